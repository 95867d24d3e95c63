namespace Ground.Functional;

/// <summary>One point of a <see cref="LoadSettlementCurve"/>.</summary>
public readonly record struct LoadSettlementPoint
{
    /// <summary>The pressure on the footing.</summary>
    public Pressure Pressure { get; internal init; }

    /// <summary>The immediate settlement, in mm.</summary>
    public Length Immediate { get; internal init; }

    /// <summary>The consolidation settlement, in mm.</summary>
    public Length Consolidation { get; internal init; }

    /// <summary>Their sum, in mm.</summary>
    public Length Total => Length.FromMillimeters(Immediate.Millimeters + Consolidation.Millimeters);
}
