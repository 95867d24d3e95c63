namespace Ground.Functional;

/// <summary>The final one-dimensional consolidation of the clay under a footing's centre (Hirai and Kamei, eq. 24).</summary>
public sealed record ConsolidationSettlement
{
    internal ConsolidationSettlement()
    {
    }

    /// <summary>The method that gave the stresses.</summary>
    public SettlementMethod Method { get; internal init; }

    /// <summary>The settlement, in mm. It is zero on ground with no clay.</summary>
    public Length Total { get; internal init; }

    /// <summary>Each consolidating layer or sublayer below the base, from the top down.</summary>
    public ValueList<LayerConsolidation> Layers { get; internal init; }

    /// <summary>What was assumed, and where the theory is stretched.</summary>
    public ValueList<DesignWarning> Warnings { get; internal init; }

    /// <summary>The settlement under a uniform pressure, which is used as given, with no relief for excavation.</summary>
    /// <exception cref="NoResultException">A value that a clay layer needs is missing.</exception>
    public static ConsolidationSettlement Of(SoilProfile ground, Footing footing, Pressure pressure, SettlementMethod method, DesignOptions? options = null) =>
        new ClayColumn(ElasticResponse.Of(SoilColumn.Under(ground, footing), footing, method), options?.Sublayers)
            .Settlement(Valid.Stress.Check(pressure, nameof(pressure)).Value, method);
}

/// <summary>Which branch of its compression curve a clay follows.</summary>
public enum ClayState
{
    /// <summary>The layer is described by mv.</summary>
    Linear,

    /// <summary>It stays below the yield stress: Cs alone.</summary>
    Overconsolidated,

    /// <summary>It passes the yield stress: Cs, then Cc.</summary>
    Yielding,

    /// <summary>It starts at the yield stress: Cc alone.</summary>
    NormallyConsolidated,

    /// <summary>It starts from a yield stress below the overburden: Cc alone.</summary>
    Underconsolidated,
}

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
