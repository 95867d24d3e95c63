namespace Ground.Functional;

/// <summary>
/// Turns the unknowns of a <see cref="HyperbolicFit"/> into a soil. They are scaled by estimates from the curves, so that each is near 1,
/// and transformed, so that any values give a valid soil: a positive parameter is an exponential, and a power from 0 to 1 is a logistic.
/// </summary>
internal sealed class HyperbolicUnknowns
{
    /// <summary>Cell pressures within this ratio of each other are too close to show the effect of confinement.</summary>
    private const double LeastCellPressureRatio = 1.1;

    // An estimate is only a scale that an unknown multiplies. These keep it above zero, and plausible, however the curves scatter.
    private const double LeastSlope = 0.1;
    private const double GreatestSlope = 50;
    private const double LeastUnconfinedShare = 0.1;

    private readonly HyperbolicSoil basis;
    private readonly double modulusScale;
    private readonly double strengthScale;

    /// <summary>0 if the curves have one cell pressure.</summary>
    private readonly double slopeScale;

    /// <param name="basis">A soil with the values that are not fitted: Poisson's ratio and the knee.</param>
    /// <param name="lowest">The curve at the lowest cell pressure.</param>
    /// <param name="highest">The curve at the highest.</param>
    public HyperbolicUnknowns(HyperbolicSoil basis, RisingCurve lowest, RisingCurve highest)
    {
        this.basis = basis;
        DependsOnConfinement = highest.CellPressure > LeastCellPressureRatio * lowest.CellPressure;
        if (DependsOnConfinement)
        {
            var slope = (highest.PeakDeviator - lowest.PeakDeviator) / (highest.CellPressure - lowest.CellPressure);
            slopeScale = Math.Clamp(slope, LeastSlope, GreatestSlope);
        }

        var unconfinedStrength = lowest.PeakDeviator - (slopeScale * lowest.CellPressure);
        strengthScale = Math.Max(LeastUnconfinedShare * lowest.PeakDeviator, unconfinedStrength);
        modulusScale = lowest.InitialModulus;
    }

    /// <summary>
    /// Where to start, in the order of <see cref="ToSoil"/>. The misfit has local minima, so one start softens little at small strain
    /// and one much. Both take Emax a little above the first secant modulus.
    /// </summary>
    public static double[][] Starts =>
    [
        [0.2, 0, 0, 0, 0, 0, 0.5, 0, 1],
        [0.2, 0, 0, 0, 0, 0, 3, 0, 1],
    ];

    public bool DependsOnConfinement { get; }

    /// <param name="x">The unknowns.</param>
    /// <param name="digits">The significant digits to round each value to; null leaves them as they are.</param>
    public HyperbolicSoil ToSoil(double[] x, int? digits = null)
    {
        var modulus = modulusScale * Math.Exp(x[0]);
        var modulusExponent = Logistic(x[1]);
        var unconfinedStrength = strengthScale * Math.Exp(x[2]);
        var strengthSlope = slopeScale * Math.Exp(x[3]);
        var a = x[4];
        var b = x[5];
        var c = Math.Exp(x[6]) - 1;
        var kneeRise = HyperbolicSoil.ReferenceStress * Math.Max(slopeScale, LeastSlope) * Math.Exp(x[7]);
        var kneeExponent = Logistic(x[8]);

        double Within(ValidRange range, double value)
        {
            var valid = Math.Clamp(value, range.Minimum, range.Maximum);
            return digits is { } count ? Rounding.ToDigits(valid, count) : valid;
        }

        var hasKnee = basis.Knee is not null;
        return basis with
        {
            Modulus = Pressure.FromKilopascals(Within(Valid.Modulus, modulus)),
            ModulusExponent = DependsOnConfinement ? Within(Valid.Share, modulusExponent) : 0,
            UnconfinedStrength = Pressure.FromKilopascals(Within(Valid.YieldStress, unconfinedStrength)),
            StrengthSlope = Within(HyperbolicSoil.ValidSlope, strengthSlope),
            A = Within(HyperbolicSoil.ValidShape, a),
            B = Within(HyperbolicSoil.ValidShape, b),
            C = Within(HyperbolicSoil.ValidSoftening, c),
            KneeRise = Pressure.FromKilopascals(hasKnee ? Within(Valid.Stress, kneeRise) : 0),
            KneeExponent = hasKnee ? Within(Valid.Share, kneeExponent) : 1,
        };
    }

    private static double Logistic(double x) => 1 / (1 + Math.Exp(-x));
}
