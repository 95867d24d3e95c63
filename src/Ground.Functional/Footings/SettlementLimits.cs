namespace Ground.Functional;

/// <summary>The most that a foundation may settle. Limits given in different units are equal.</summary>
/// <remarks>The presets are usual values for reinforced concrete, not quotations of a standard: set your own where one applies.</remarks>
public sealed record SettlementLimits
{
    /// <summary>Limits on the immediate and on the consolidation settlement, each above zero.</summary>
    public SettlementLimits(Length immediate, Length consolidation) => (Immediate, Consolidation) = (immediate, consolidation);

    /// <summary>20 mm immediate, 50 mm consolidation.</summary>
    public static SettlementLimits Pad { get; } = new(Length.FromMillimeters(20), Length.FromMillimeters(50));

    /// <summary>25 mm immediate, 100 mm consolidation.</summary>
    public static SettlementLimits Strip { get; } = new(Length.FromMillimeters(25), Length.FromMillimeters(100));

    /// <summary>35 mm immediate, 100 mm consolidation.</summary>
    public static SettlementLimits Raft { get; } = new(Length.FromMillimeters(35), Length.FromMillimeters(100));

    /// <summary>The limit on immediate settlement.</summary>
    public Length Immediate { get; init => field = Valid.SettlementLimit.Check(value); }

    /// <summary>The limit on consolidation settlement.</summary>
    public Length Consolidation { get; init => field = Valid.SettlementLimit.Check(value); }

    internal static SettlementLimits For(FootingShape shape) => shape == FootingShape.Strip ? Strip : Pad;
}
