namespace Ground.Functional;

/// <summary>Nonlinear least squares by the Levenberg–Marquardt method, with a Jacobian from forward differences.</summary>
/// <remarks>That of MathNet.Numerics stops at another point near the minimum, which moves fitted values in their eighth digit.</remarks>
internal static class LeastSquares
{
    /// <summary>The step of the forward differences. It is absolute, which is why the parameters must be of a size near 1.</summary>
    private const double DifferenceStep = 1e-6;

    private const int MostIterations = 300;

    /// <summary>The fit ends when a step takes less than this share off the sum of squares.</summary>
    private const double LeastImprovement = 1e-9;

    // The damping λ rises after a step that fails and falls after one that succeeds. At its limit no step helps, and the fit ends.
    private const double FirstDamping = 1e-2;
    private const double DampingRise = 5;
    private const double DampingFall = 0.2;
    private const double DampingLimit = 1e9;

    /// <summary>Damps a parameter on which the residuals do not depend, whose equation would otherwise be singular.</summary>
    private const double DiagonalFloor = 1e-6;

    /// <summary>The few parameters, each of a size near 1, that make the residuals least; and the residuals' root mean square.</summary>
    public static (double[] Values, double Misfit) Fit(Func<double[], double[]> residuals, double[] start)
    {
        var current = new Estimate(start, residuals(start));
        var damping = FirstDamping;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var jacobian = JacobianColumns(residuals, current);
            if (FindBetter(residuals, current, jacobian, ref damping) is not { } better)
            {
                break;
            }

            var improvement = 1 - (better.SumOfSquares / current.SumOfSquares);
            current = better;
            if (improvement <= LeastImprovement)
            {
                break;
            }
        }

        return (current.Parameters, Math.Sqrt(current.SumOfSquares / current.Residuals.Length));
    }

    /// <summary>For each parameter, the derivative of every residual.</summary>
    private static double[][] JacobianColumns(Func<double[], double[]> residuals, Estimate at)
    {
        var columns = new double[at.Parameters.Length][];
        for (var j = 0; j < columns.Length; j++)
        {
            double[] moved = [.. at.Parameters];
            moved[j] += DifferenceStep;
            columns[j] = [.. residuals(moved).Zip(at.Residuals, (after, before) => (after - before) / DifferenceStep)];
        }

        return columns;
    }

    /// <summary>Raises the damping until a step lowers the sum of squares; null if none does.</summary>
    private static Estimate? FindBetter(Func<double[], double[]> residuals, Estimate current, double[][] jacobian, ref double damping)
    {
        while (damping < DampingLimit)
        {
            var parameters = DampedStep(current, jacobian, damping);
            if (Array.TrueForAll(parameters, double.IsFinite))
            {
                var trial = new Estimate(parameters, residuals(parameters));
                if (trial.SumOfSquares / current.SumOfSquares < 1)
                {
                    damping *= DampingFall;
                    return trial;
                }
            }

            damping *= DampingRise;
        }

        return null;
    }

    /// <summary>The parameters less δ, where (JᵀJ + λ·diag JᵀJ)·δ = Jᵀr are the damped normal equations.</summary>
    private static double[] DampedStep(Estimate from, double[][] jacobian, double damping)
    {
        var count = jacobian.Length;
        var equations = new double[count, count + 1];
        for (var i = 0; i < count; i++)
        {
            for (var j = 0; j < count; j++)
            {
                equations[i, j] = Dense.Dot(jacobian[i], jacobian[j]);
            }

            equations[i, i] += damping * (equations[i, i] + DiagonalFloor);
            equations[i, count] = Dense.Dot(jacobian[i], from.Residuals);
        }

        Dense.Solve(equations);
        return [.. from.Parameters.Select((parameter, i) => parameter - equations[i, count])];
    }

    /// <summary>A set of parameters, with the residuals that it leaves.</summary>
    private sealed record Estimate(double[] Parameters, double[] Residuals)
    {
        public double SumOfSquares { get; } = Dense.Dot(Residuals, Residuals);
    }
}
