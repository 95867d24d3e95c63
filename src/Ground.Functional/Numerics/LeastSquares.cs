using CommunityToolkit.HighPerformance;

namespace Ground.Functional;

internal static class LeastSquares
{
    /// <summary>The few values, each of a size near 1, that make the residuals least, by Levenberg and Marquardt's method; and the residuals' root mean square.</summary>
    public static (double[] Values, double Misfit) Fit(Func<double[], double[]> residuals, double[] start)
    {
        const double Nudge = 1e-6;
        var (values, errors, damping) = (start, residuals(start), 1e-2);
        for (var (round, gain) = (0, 1.0); round < 300 && gain > 1e-9; round++)
        {
            var slopes = values.Select((_, j) => residuals([.. values.Select((value, i) => i == j ? value + Nudge : value)]).Zip(errors, (moved, error) => (moved - error) / Nudge).ToArray()).ToArray();
            for (gain = 0; gain == 0 && damping < 1e9; damping *= gain == 0 ? 5 : 0.2)
            {
                var rows = new double[values.Length, values.Length + 1];
                for (var i = 0; i < values.Length; i++)
                {
                    for (var j = 0; j <= values.Length; j++)
                    {
                        rows[i, j] = Dense.Dot(slopes[i], j < values.Length ? slopes[j] : errors);
                    }

                    rows[i, i] += damping * (rows[i, i] + 1e-6);
                }

                Dense.Solve(rows.AsSpan2D());
                var tried = values.Select((value, i) => value - rows[i, values.Length]).ToArray();
                if (Array.TrueForAll(tried, double.IsFinite) && residuals(tried) is var found && Dense.Dot(found, found) / Dense.Dot(errors, errors) is < 1 and var share)
                {
                    (values, errors, gain) = (tried, found, 1 - share);
                }
            }
        }

        return (values, Math.Sqrt(Dense.Dot(errors, errors) / errors.Length));
    }
}
