namespace Ground.Functional;

/// <summary>Functions of eˣ whose plain formulas lose digits or overflow.</summary>
/// <remarks>They run in the soil models' inner loops, where the <c>Expm1</c> of MathNet.Numerics would allocate on each call.</remarks>
internal static class Exponential
{
    /// <summary>Nearer zero than this, eˣ − 1 loses three digits or more, so a Taylor series takes over.</summary>
    private const double SeriesLimit = 1e-3;

    /// <summary>Below this, ln(1 + y) loses five digits or more, so y − y²/2 takes over.</summary>
    private const double LogSeriesLimit = 1e-5;

    /// <summary>The relative exponential (eˣ − 1)/x, or exprel. It is the mean of the exponential from 0 to x.</summary>
    public static double Mean(double x) => Math.Abs(x) < SeriesLimit
        ? 1 + (x * (0.5 + (x * ((1.0 / 6) + (x / 24)))))
        : (Math.Exp(x) - 1) / x;

    /// <summary>The derivative of <see cref="Mean"/>.</summary>
    public static double MeanSlope(double x) => Math.Abs(x) < SeriesLimit
        ? 0.5 + (x * ((1.0 / 3) + (x / 8)))
        : (Math.Exp(x) - Mean(x)) / x;

    /// <summary>The softplus function ln(1 + eˣ) and its derivative, the logistic function, for any x.</summary>
    public static (double Value, double Slope) Soft(double x)
    {
        // ln(1 + eˣ) = max(x, 0) + ln(1 + y), where y = e^−|x| cannot overflow.
        var y = Math.Exp(-Math.Abs(x));
        var logOfOnePlusY = y < LogSeriesLimit ? y * (1 - (y / 2)) : Math.Log(1 + y);
        var logistic = (x > 0 ? 1 : y) / (1 + y);
        return (Math.Max(x, 0) + logOfOnePlusY, logistic);
    }
}
