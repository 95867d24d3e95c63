namespace Ground.Functional;

/// <summary>
/// Sekiguchi and Ohta's anisotropic clay, as Huang, Yamamoto and Takeuchi use it. Give Cc or the plasticity index, e0, and the
/// yield stress or the overconsolidation ratio; <see cref="ClayParameters.Of"/> derives whatever else is not given.
/// </summary>
public sealed record SekiguchiOhtaClay : SoilModel
{
    internal static readonly ValidRange ValidPlasticity = new(1, 1000);
    internal static readonly ValidRange ValidM = new(0.1, 2.9);
    internal static readonly ValidRange ValidIrreversibility = new(0.01, 0.99);
    internal static readonly ValidRange ValidPoisson = new(0, 0.49);
    internal static readonly ValidRange ValidAlpha = new(1e-6, 0.2);
    internal static readonly ValidRange ValidOcr = new(1, 1000);

    /// <summary>The stress ratio of K0 consolidation may reach this share of M. At M the clay would fail under its own weight.</summary>
    private const double GreatestShareOfCritical = 0.99;

    /// <summary>Cc, of which λ = 0.434·Cc.</summary>
    /// <value>From 1E-06 to 50.</value>
    public double? CompressionIndex { get; init => field = value is { } given ? Valid.CompressionIndex.Check(given) : null; }

    /// <summary>The plasticity index in percent. Either it or Cc gives the other, by λ = 0.015 + 0.007·PI.</summary>
    /// <value>From 1 to 1000.</value>
    public double? PlasticityIndex { get; init => field = value is { } given ? ValidPlasticity.Check(given) : null; }

    /// <summary>e0, the void ratio at the yield stress.</summary>
    /// <value>From 0.01 to 50.</value>
    public required double VoidRatio { get; init => field = Valid.VoidRatio.Check(value); }

    /// <summary>
    /// σ'v0, the vertical stress at the end of K0 consolidation. Where the initial stress is higher, the clay is normally consolidated.
    /// </summary>
    /// <value>From 0.001 to 1E+07 kPa.</value>
    public Pressure? YieldStress { get; init => field = value is { } given ? Valid.YieldStress.Check(given) : null; }

    /// <summary>The yield stress over the initial stress, in place of <see cref="YieldStress"/>.</summary>
    /// <value>From 1 to 1000.</value>
    public double? Ocr { get; init => field = value is { } given ? ValidOcr.Check(given) : null; }

    /// <summary>
    /// σ'vi, a vertical stress before loading that is the same throughout a layer. If null, a layer starts from the overburden.
    /// </summary>
    /// <value>From 0.001 to 1E+07 kPa.</value>
    public Pressure? InitialStress { get; init => field = value is { } given ? Valid.YieldStress.Check(given) : null; }

    /// <summary>Whether the clay creeps (eq. 2).</summary>
    public bool IsViscous { get; init; }

    /// <summary>
    /// The initial volumetric strain rate of a viscous clay: α over the time to the end of primary consolidation. If null, the paper's
    /// 1.2e-6 a day, with a warning.
    /// </summary>
    /// <value>From 1E-15 to 1E+06 /d.</value>
    public StrainRate? InitialStrainRate { get; init => field = value is { } given ? Valid.StrainRate.Check(given) : null; }

    /// <summary>The critical stress ratio M, in place of the chart's.</summary>
    /// <value>From 0.1 to 2.9.</value>
    public double? M { get; init => field = value is { } given ? ValidM.Check(given) : null; }

    /// <summary>Λ = 1 − κ/λ, in place of the chart's. With M it sets κ and D.</summary>
    /// <value>From 0.01 to 0.99.</value>
    public double? Irreversibility { get; init => field = value is { } given ? ValidIrreversibility.Check(given) : null; }

    /// <summary>The effective Poisson's ratio, in place of the chart's.</summary>
    /// <value>From 0 to 0.49.</value>
    public double? Poisson { get; init => field = value is { } given ? ValidPoisson.Check(given) : null; }

    /// <summary>K0 in normal consolidation, in place of the chart's.</summary>
    /// <value>From 0.1 to 10.</value>
    public double? K0 { get; init => field = value is { } given ? Valid.K0.Check(given) : null; }

    /// <summary>The ratio of horizontal to vertical stress before loading, in place of the chart's.</summary>
    /// <value>From 0.1 to 10.</value>
    public double? Ki { get; init => field = value is { } given ? Valid.K0.Check(given) : null; }

    /// <summary>α, the volumetric strain of creep for a unit of ln t, in place of the chart's.</summary>
    /// <value>From 1E-06 to 0.2.</value>
    public double? Alpha { get; init => field = value is { } given ? ValidAlpha.Check(given) : null; }

    internal override bool IsClay => true;

    /// <summary>Only the first fault, because each value of the chart follows from those before it.</summary>
    internal override IEnumerable<Fault> Faults() => (FaultInGivenValues() ?? FaultInChart()) is { } fault ? [fault] : [];

    /// <summary>The law at a point with a vertical effective stress in kPa, which <see cref="InitialStress"/> replaces.</summary>
    internal Law LawAt(double vertical, double? k0) => new ClayParameters(this).LawAt(InitialStress?.Kilopascals ?? vertical, k0);

    private static Fault FaultAt(string key, string cause, string remedy) => new($"sekiguchiOhta.{key}", cause, remedy);

    private Fault? FaultInGivenValues()
    {
        if (CompressionIndex is null && PlasticityIndex is null)
        {
            return FaultAt("compressionIndex", "It is missing.", "Give it, or plasticityIndex.");
        }

        const string GiveOne = "Give one of yieldStress and ocr; 'ocr: 1' is normally consolidated.";
        if (YieldStress is null && Ocr is null)
        {
            return FaultAt("yieldStress", "It is missing.", GiveOne);
        }

        if (YieldStress is not null && Ocr is not null)
        {
            return FaultAt("yieldStress", "Both ocr and yieldStress are given.", GiveOne);
        }

        return null;
    }

    private Fault? FaultInChart()
    {
        var chart = new ClayParameters(this);
        if (chart.PlasticityIndex < ValidPlasticity.Minimum)
        {
            return FaultAt("compressionIndex", "It is too small for the chart to give a plasticity index.", "Give plasticityIndex too.");
        }

        if (!ValidIrreversibility.Contains(chart.Irreversibility))
        {
            return FaultAt("irreversibility", "The chart's Λ = M/1.75 is not below 1.", "Give it, as 1 − Cs/Cc.");
        }

        if (!ValidPoisson.Contains(chart.Poisson))
        {
            return FaultAt("poisson", "The chart's ν = K0/(1 + K0) is above 0.49.", "Give it, or a smaller k0.");
        }

        var stressRatioAtRest = 3 * Math.Abs(1 - chart.K0) / (1 + (2 * chart.K0));
        if (stressRatioAtRest > GreatestShareOfCritical * chart.M)
        {
            const string Cause = "The clay would be past its critical state in K0 consolidation.";
            return FaultAt("k0", Cause, "Give a k0 nearer to 1, or a larger m.");
        }

        return null;
    }
}
