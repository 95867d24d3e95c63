namespace Ground.Functional;

/// <summary>The most that a foundation may settle. Limits given in different units are equal.</summary>
/// <remarks>The presets are usual values for reinforced concrete, not quotations of a standard: set your own where one applies.</remarks>
public sealed record SettlementLimits
{
    /// <summary>Limits on the immediate and on the consolidation settlement, each above zero.</summary>
    public SettlementLimits(Length immediate, Length consolidation)
    {
        Immediate = immediate;
        Consolidation = consolidation;
    }

    /// <summary>20 mm immediate, 50 mm consolidation.</summary>
    public static SettlementLimits Pad { get; } = new(Length.FromMillimeters(20), Length.FromMillimeters(50));

    /// <summary>25 mm immediate, 100 mm consolidation.</summary>
    public static SettlementLimits Strip { get; } = new(Length.FromMillimeters(25), Length.FromMillimeters(100));

    /// <summary>35 mm immediate, 100 mm consolidation.</summary>
    public static SettlementLimits Raft { get; } = new(Length.FromMillimeters(35), Length.FromMillimeters(100));

    /// <summary>The limit on immediate settlement.</summary>
    /// <value>From 1E-06 to 10000 m.</value>
    public Length Immediate { get; init => field = Valid.SettlementLimit.Check(value); }

    /// <summary>The limit on consolidation settlement.</summary>
    /// <value>From 1E-06 to 10000 m.</value>
    public Length Consolidation { get; init => field = Valid.SettlementLimit.Check(value); }

    /// <summary>
    /// The limit on the slope of immediate settlement between two footings; by default 1/1000. This and the limits below are read from
    /// a case's own limits.
    /// </summary>
    /// <value>From 1E-06 to 1.</value>
    public double ImmediateDistortion { get; init => field = Valid.Slope.Check(value); } = 0.001;

    /// <summary>The same for consolidation; by default 2/1000.</summary>
    /// <value>From 1E-06 to 1.</value>
    public double ConsolidationDistortion { get; init => field = Valid.Slope.Check(value); } = 0.002;

    /// <summary>
    /// A limit on the slope of total settlement between two footings, which is checked in place of those two; by default none.
    /// </summary>
    /// <value>From 1E-06 to 1.</value>
    public double? Distortion { get; init => field = value is { } given ? Valid.Slope.Check(given) : null; }

    /// <summary>The limit on the tilt of all the footings together; by default 3/1000.</summary>
    /// <value>From 1E-06 to 1.</value>
    public double Tilt { get; init => field = Valid.Slope.Check(value); } = 0.003;

    /// <summary>The limit on the greatest less the least total settlement; by default none.</summary>
    /// <value>From 1E-06 to 10000 m.</value>
    public Length? Differential { get; init => field = value is { } given ? Valid.SettlementLimit.Check(given) : null; }

    internal static SettlementLimits For(FootingShape shape) => shape == FootingShape.Strip ? Strip : Pad;
}
