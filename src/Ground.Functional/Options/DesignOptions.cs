namespace Ground.Functional;

/// <summary>Which methods are reported beside the chosen ones.</summary>
public enum Comparisons
{
    /// <summary>Every settlement method, and every bearing method but limit analysis.</summary>
    Usual,

    /// <summary>None, which is several times faster. The warnings that come from comparing are lost too.</summary>
    None,

    /// <summary>The usual ones, the two circular slips, and limit analysis, which takes seconds.</summary>
    All,
}

/// <summary>The choices that a design may make. The defaults suit a long-term check to Notification 1113.</summary>
public sealed record DesignOptions
{
    private static readonly SafetyFactors UsualSafety = new();

    /// <summary>Which bearing capacity feeds the allowable stress.</summary>
    public BearingMethod BearingMethod { get; init => field = Valid.Defined(value); }

    /// <summary>
    /// For a hand calculation on a slip line: how many slices (2 to 200) to a footing's width, each taken at its middle. Null
    /// integrates along the arc.
    /// </summary>
    /// <value>From 2 to 200.</value>
    public int? SlicesPerWidth { get; init => field = value is { } given ? (int)Valid.SlicesPerWidth.Check(given) : null; }

    /// <summary>The settings of <see cref="BearingMethod.LimitAnalysis"/>, which also bounds an embankment's factor of safety.</summary>
    public LimitAnalysisOptions LimitAnalysis
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(LimitAnalysis));
    } = LimitAnalysisOptions.Default;

    /// <summary>Which other methods an <see cref="Analysis"/> reports beside the chosen ones.</summary>
    public Comparisons Compare { get; init => field = Valid.Defined(value); }

    /// <summary>The form of the bearing-capacity formula. Under <see cref="Eurocode"/>, the default stands for Annex D.</summary>
    public BearingFormula BearingFormula { get; init => field = Valid.Defined(value); }

    /// <summary>How long the load acts.</summary>
    public LoadTerm Term { get; init => field = Valid.Defined(value); }

    /// <summary>
    /// Whether <see cref="AllowableStress.ThinLayerRuleStress"/> becomes the answer. It can leave no margin against failure.
    /// </summary>
    public bool UseThinLayerRule { get; init; }

    /// <summary>
    /// For a hand calculation of consolidation: the number of equal parts (1 to 1,000) of each layer, taken at their
    /// middles. Null integrates through the layer, as is always done in a half-space.
    /// </summary>
    /// <value>From 1 to 1000.</value>
    public int? Sublayers { get; init => field = value is { } given ? (int)Valid.Sublayers.Check(given) : null; }

    /// <summary>Which stresses make the clay consolidate, in the design. Each method is still compared with its own.</summary>
    public ConsolidationStresses ConsolidationStresses { get; init => field = Valid.Defined(value); }

    /// <summary>Design by the partial factors of Eurocode 7; null for allowable stresses in the long and the short term.</summary>
    public Eurocode7? Eurocode { get; init; }

    /// <summary>The factors of safety and the limits of the checks on stability.</summary>
    public SafetyFactors Safety { get; init => field = value ?? throw new ArgumentNullException(nameof(Safety)); } = UsualSafety;

    internal static DesignOptions Default { get; } = new();

    /// <summary>Whether an analysis bounds each footing's capacity, to design on or to compare with.</summary>
    internal bool WantsBounds => BearingMethod == BearingMethod.LimitAnalysis || Compare == Comparisons.All;

    /// <summary>Whether it bounds each embankment's factor of safety.</summary>
    internal bool BoundsEmbankments => WantsBounds || Compare != Comparisons.None;

    internal BearingFormula FormulaInUse =>
        Eurocode is not null && BearingFormula == BearingFormula.Notification1113 ? BearingFormula.AnnexD : BearingFormula;
}
