namespace Ground.Functional;

/// <summary>Bessel functions of the first kind, for building the weights of digital filters.</summary>
/// <remarks>MathNet.Numerics gives the same values, but allocates about 1 KB for each, and a filter needs some 40,000.</remarks>
internal static class Bessel
{
    /// <summary>Below this, the terms of the power series only shrink, so no digits cancel.</summary>
    private const double SeriesLimit = 2;

    /// <summary>Enough for the last digit at <see cref="SeriesLimit"/>.</summary>
    private const int SeriesTerms = 14;

    /// <summary>From this on, the terms of the asymptotic expansion become negligible before they start to grow.</summary>
    private const double AsymptoticLimit = 25;

    private const double NegligibleTerm = 1e-17;

    /// <summary>Enough for the last digit at <see cref="AsymptoticLimit"/>.</summary>
    private const int QuadraturePoints = 32;

    /// <summary>J0 or J1 of x ≥ 0, to about 1e-15.</summary>
    public static double J(int order, double x) => x switch
    {
        < SeriesLimit => PowerSeries(order, x),
        < AsymptoticLimit => BesselsIntegral(order, x),
        _ => HankelsExpansion(order, x),
    };

    /// <summary>Σ (−1)^k·(x/2)^(2k + n)/(k!·(k + n)!).</summary>
    private static double PowerSeries(int order, double x)
    {
        var term = order == 0 ? 1 : x / 2;
        var sum = term;
        for (var k = 1; k < SeriesTerms; k++)
        {
            term *= -x * x / (4 * k * (k + order));
            sum += term;
        }

        return sum;
    }

    /// <summary>The mean of cos(nθ − x·sin θ) from 0 to π. It is periodic, so the midpoint rule converges geometrically.</summary>
    private static double BesselsIntegral(int order, double x)
    {
        var sum = 0.0;
        for (var i = 0; i < QuadraturePoints; i++)
        {
            var angle = Math.PI * (i + 0.5) / QuadraturePoints;
            sum += Math.Cos((order * angle) - (x * Math.Sin(angle)));
        }

        return sum / QuadraturePoints;
    }

    /// <summary>√(2/πx)·(P cos χ − Q sin χ), where χ = x − (2n + 1)π/4, and P and Q are series in 1/x with μ = 4n².</summary>
    private static double HankelsExpansion(int order, double x)
    {
        var mu = 4 * order * order;
        var p = 1.0;
        var q = 0.0;
        var term = 1.0;
        for (var k = 1; Math.Abs(term) > NegligibleTerm; k += 2)
        {
            term *= (mu - Math.Pow((2 * k) - 1, 2)) / (8 * k * x);
            q += term;
            term *= -(mu - Math.Pow((2 * k) + 1, 2)) / (8 * (k + 1) * x);
            p += term;
        }

        // √2·cos χ and √2·sin χ, by the addition formulas, since subtracting from a large x would round it.
        var (sin, cos) = Math.SinCos(x);
        var cosChi = order == 0 ? cos + sin : sin - cos;
        var sinChi = order == 0 ? sin - cos : -sin - cos;
        return ((p * cosChi) - (q * sinChi)) / Math.Sqrt(Math.PI * x);
    }
}
