namespace Ground.Functional.FiniteElements;

/// <summary>p = pu·(1 − exp(−(δ/δy)^m)), fitted to a load test. Yield is at δy, where p is 63% of pu.</summary>
public sealed record WeibullCurve
{
    /// <summary>The curve is sampled evenly, so that the fit does not depend on where the steps fell.</summary>
    private const int Samples = 20;

    /// <summary>A curve that hardly bends has its yield at infinity; this many times its length counts as that.</summary>
    private const double Furthest = 1000;

    internal WeibullCurve(Pressure ultimate, Length yieldDisplacement, double exponent)
    {
        Ultimate = ultimate;
        YieldDisplacement = yieldDisplacement;
        Exponent = exponent;
    }

    /// <summary>pu.</summary>
    public Pressure Ultimate { get; }

    /// <summary>δy, in mm.</summary>
    public Length YieldDisplacement { get; }

    /// <summary>m.</summary>
    public double Exponent { get; }

    /// <summary>Least squares on the pressure, at even steps of displacement; null if the curve shows no yield.</summary>
    /// <param name="pressureAt">The pressure in kPa at a displacement in mm.</param>
    /// <param name="lastMillimetres">Where the curve ends.</param>
    internal static WeibullCurve? Fit(Func<double, double> pressureAt, double lastMillimetres)
    {
        // Both axes are scaled to 1 at the end of the curve.
        var lastPressure = pressureAt(lastMillimetres);
        double[] displacements = [.. Enumerable.Range(1, Samples).Select(i => (double)i / Samples)];
        double[] pressures = [.. Enumerable.Range(1, Samples).Select(i => pressureAt(lastMillimetres * i / Samples) / lastPressure)];

        // Variable projection: the search is for the logarithms of δy and m, and the best pu for them follows linearly.
        double[] UnitCurve(double[] logs) => Array.ConvertAll(displacements, at => Mobilised(at / Math.Exp(logs[0]), Math.Exp(logs[1])));
        double BestUltimate(double[] unitCurve) => Dense.Dot(unitCurve, pressures) / Dense.Dot(unitCurve, unitCurve);
        double[] Residuals(double[] logs)
        {
            var unitCurve = UnitCurve(logs);
            var ultimate = BestUltimate(unitCurve);
            return [.. unitCurve.Zip(pressures, (share, pressure) => (ultimate * share) - pressure)];
        }

        var best = LeastSquares.Fit(Residuals, start: [0, 0]).Values;
        var yieldInLengths = Math.Exp(best[0]);
        if (!(yieldInLengths < Furthest))
        {
            return null;
        }

        return new(
            Pressure.FromKilopascals(BestUltimate(UnitCurve(best)) * lastPressure),
            Length.FromMillimeters(yieldInLengths * lastMillimetres),
            exponent: Math.Exp(best[1]));
    }

    /// <summary>p/pu = 1 − exp(−(δ/δy)^m), in a form that keeps its digits where δ is small.</summary>
    private static double Mobilised(double overYield, double exponent)
    {
        var power = Math.Pow(overYield, exponent);
        return power * Exponential.Mean(-power);
    }
}
