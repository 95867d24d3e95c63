namespace Ground.Functional;

/// <summary>A point of an e–log p curve. Its stress is in kPa.</summary>
internal readonly record struct OedometerPoint(double Stress, double VoidRatio);

/// <summary>A straight line between two points of an e–log p curve.</summary>
/// <param name="End">The point at the higher stress.</param>
/// <param name="Slope">The fall in void ratio for a tenfold stress.</param>
internal readonly record struct OedometerChord(OedometerPoint End, double Slope)
{
    /// <summary>A chord spans nearly a doubling of the stress, so that closely spaced readings do not turn noise into slope.</summary>
    private const double LeastStressRatio = 1.8;

    /// <summary>Whether two points are far enough apart for a chord.</summary>
    public static bool CanJoin(OedometerPoint low, OedometerPoint high) => low.Stress * LeastStressRatio <= high.Stress;

    public static OedometerChord Between(OedometerPoint low, OedometerPoint high) =>
        new(high, (low.VoidRatio - high.VoidRatio) / Math.Log10(high.Stress / low.Stress));

    /// <summary>The stress, in kPa, at which the line, extended if need be, has a void ratio.</summary>
    public double StressAt(double voidRatio) => End.Stress * Math.Pow(10, (End.VoidRatio - voidRatio) / Slope);
}
