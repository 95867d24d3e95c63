namespace Ground.Functional;

/// <summary>
/// One layer's or sublayer's part of a <see cref="ConsolidationSettlement"/>. The stresses and the state are those at
/// its middle, or one metre below the top of a half-space.
/// </summary>
public readonly record struct LayerConsolidation
{
    /// <summary>The layer's index in <see cref="SoilProfile.Layers"/>.</summary>
    public int Layer { get; internal init; }

    /// <summary>The depth of its top below the surface.</summary>
    public Length Top { get; internal init; }

    /// <summary>The depth of its bottom; null for a half-space.</summary>
    public Length? Bottom { get; internal init; }

    /// <summary>The effective stress before loading; null for a layer described by mv.</summary>
    public Pressure? Overburden { get; internal init; }

    /// <summary>The yield stress used; null for a layer described by mv.</summary>
    public Pressure? YieldStress { get; internal init; }

    /// <summary>The stress that the footing adds.</summary>
    public Pressure StressIncrease { get; internal init; }

    /// <summary>The branch followed.</summary>
    public ClayState State { get; internal init; }

    /// <summary>How much it shortens, in mm.</summary>
    public Length Settlement { get; internal init; }
}
