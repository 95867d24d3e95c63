namespace Ground.Functional;

/// <summary>
/// The non-linear elastic soil of Ogata, Kurachi and Koseki (eqs 1 to 3), whose tangent modulus rises with the least principal
/// stress σ3 and falls with the deviator stress q. Start from <see cref="OgataGravel"/>, or give the required values.
/// </summary>
/// <remarks>
/// The equations vanish at σ3 = 0 and at failure, so σ3 counts as at least 1 kPa and the tangent modulus as at least 1e-4 of the
/// greatest.
/// </remarks>
public sealed record HyperbolicSoil : SoilModel
{
    /// <summary>The stress, in kPa, at which <see cref="Modulus"/> and <see cref="KneeRise"/> are given.</summary>
    internal const double ReferenceStress = 100;

    internal static readonly ValidRange ValidSlope = new(0, 100);
    internal static readonly ValidRange ValidShape = new(-1000, 1000);
    internal static readonly ValidRange ValidSoftening = new(0, 100_000);
    internal static readonly ValidRange ValidPoisson = new(0, 0.499);

    // The floors that keep the tangent modulus above zero: of σ3 in kPa, and of Etan/Emax.
    private const double LeastConfinement = 1;
    private const double LeastModulusShare = 1e-4;

    /// <summary>The paper's clayey gravel.</summary>
    public static HyperbolicSoil OgataGravel { get; } = new()
    {
        Modulus = Pressure.FromMegapascals(25.6 * Math.Pow(ReferenceStress, 0.54)),
        ModulusExponent = 0.54,
        Poisson = 0.35,
        UnconfinedStrength = Pressure.FromKilopascals(211),
        StrengthSlope = 3.85,
        Knee = Pressure.FromKilopascals(196),
        KneeRise = Pressure.FromKilopascals(7.62 * Math.Pow(ReferenceStress, 0.79)),
        KneeExponent = 0.79,
        A = -0.4,
        B = -6.76,
        C = 66.87,
    };

    /// <summary>Emax at σ3 = 100 kPa.</summary>
    /// <value>From 0.001 to 1E+13 kPa.</value>
    public required Pressure Modulus { get; init => field = Valid.Modulus.Check(value); }

    /// <summary>The power of σ3 in Emax (eq. 2).</summary>
    /// <value>From 0 to 1.</value>
    public double ModulusExponent { get; init => field = Valid.Share.Check(value); }

    /// <summary>Poisson's ratio.</summary>
    /// <value>From 0 to 0.499.</value>
    public required double Poisson { get; init => field = ValidPoisson.Check(value); }

    /// <summary>qmax at σ3 = 0 (eq. 1-b), above zero.</summary>
    /// <value>From 0.001 to 1E+07 kPa.</value>
    public required Pressure UnconfinedStrength { get; init => field = Valid.YieldStress.Check(value); }

    /// <summary>The rise of qmax for each unit of σ3, up to the knee: 2·sin φ/(1 − sin φ).</summary>
    /// <value>From 0 to 100.</value>
    public double StrengthSlope { get; init => field = ValidSlope.Check(value); }

    /// <summary>The σ3 from which qmax follows a power instead (eq. 1-c); null if it never does.</summary>
    /// <value>From 0 to 1E+07 kPa.</value>
    public Pressure? Knee { get; init => field = value is { } given ? Valid.Stress.Check(given) : null; }

    /// <summary>The rise of qmax over the first 100 kPa past the knee.</summary>
    /// <value>From 0 to 1E+07 kPa.</value>
    public Pressure KneeRise { get; init => field = Valid.Stress.Check(value); } = Pressure.FromKilopascals(0);

    /// <summary>That power.</summary>
    /// <value>From 0 to 1.</value>
    public double KneeExponent { get; init => field = Valid.Share.Check(value); } = 1;

    /// <summary>a of eq. 3. With a = 1 and b = c = 0 the curve is Kondner's hyperbola.</summary>
    /// <value>From -1000 to 1000.</value>
    public double A { get; init => field = ValidShape.Check(value); } = 1;

    /// <summary>b of eq. 3.</summary>
    /// <value>From -1000 to 1000.</value>
    public double B { get; init => field = ValidShape.Check(value); }

    /// <summary>c of eq. 3, which sets how fast the soil softens at small strain.</summary>
    /// <value>From 0 to 100000.</value>
    public double C { get; init => field = ValidSoftening.Check(value); }

    /// <summary>
    /// De Beer's friction angle as the paper has it for its gravel: 41.2°, less 16.62° for each tenfold of the mean stress (σ1 + σ3)/2
    /// above 679 kPa.
    /// </summary>
    public static Angle DeBeerFriction(Pressure meanStress)
    {
        var kilopascals = Valid.Stress.Check(meanStress, nameof(meanStress)).Kilopascals;
        var tenfolds = Math.Log10(Math.Max(1, kilopascals / 679));
        return Angle.FromDegrees(Math.Max(0, 41.2 - (16.62 * tenfolds)));
    }

    /// <summary>qmax (eq. 1).</summary>
    public Pressure StrengthAt(Pressure confinement)
    {
        var sigma3 = Valid.Stress.Check(confinement, nameof(confinement)).Kilopascals;
        return Pressure.FromKilopascals(Strength(sigma3));
    }

    /// <summary>Etan (eqs 2 and 3).</summary>
    public Pressure TangentAt(Pressure confinement, Pressure deviator)
    {
        var sigma3 = Valid.Stress.Check(confinement, nameof(confinement)).Kilopascals;
        var q = Valid.Stress.Check(deviator, nameof(deviator)).Kilopascals;
        return Pressure.FromKilopascals(Tangent(sigma3, q));
    }

    /// <summary>The law at a point with a vertical effective stress in kPa. Without K0 the stress is isotropic.</summary>
    internal Law LawAt(double vertical, double? k0)
    {
        var horizontalRatio = k0 ?? 1;
        return new HyperbolicLaw(this, vertical * new Tensor(horizontalRatio, horizontalRatio, 1));
    }

    /// <summary><see cref="StrengthAt"/> in kPa. Tension counts as no confinement.</summary>
    internal double Strength(double confinement)
    {
        var knee = Knee?.Kilopascals ?? double.PositiveInfinity;
        var upToKnee = UnconfinedStrength.Kilopascals + (StrengthSlope * Math.Clamp(confinement, 0, knee));
        if (confinement > knee)
        {
            return upToKnee + (KneeRise.Kilopascals * Math.Pow((confinement - knee) / ReferenceStress, KneeExponent));
        }

        return upToKnee;
    }

    /// <summary><see cref="TangentAt"/> in kPa.</summary>
    internal double Tangent(double confinement, double deviator)
    {
        // Eq. 2.
        var greatest = Modulus.Kilopascals * Math.Pow(Math.Max(LeastConfinement, confinement) / ReferenceStress, ModulusExponent);

        // Eq. 3, in the stress level y = q/qmax.
        var y = Math.Min(1, deviator / Strength(confinement));
        var share = (1 - y) * (1 - (A * y) - (B * y * (1 + y))) / (1 + (C * y));
        return greatest * Math.Max(LeastModulusShare, share);
    }
}
