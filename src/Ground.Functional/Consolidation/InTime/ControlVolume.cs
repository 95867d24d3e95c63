namespace Ground.Functional;

/// <summary>A thin horizontal slice of clay: one cell of the finite-volume grid for consolidation in time.</summary>
internal sealed record ControlVolume
{
    /// <summary>Its layer's compression curve.</summary>
    public required ClayLaw Curve { get; init; }

    /// <summary>In metres.</summary>
    public required double Height { get; init; }

    /// <summary>The part of its height that lies below the point whose settlement is wanted.</summary>
    public required double HeightBelowPoint { get; init; }

    /// <summary>σ' at its middle, in kPa; 0 if the layer follows mv and does not creep, and so has no use for it.</summary>
    public required double Overburden { get; init; }

    /// <summary>The stress that the loads add to the soil at its middle at a load factor of 1, in kPa.</summary>
    public required double Increase { get; init; }

    /// <summary>The coefficient of consolidation, in m²/d.</summary>
    public required double Cv { get; init; }

    /// <summary>Cα/(1 + e0), the secondary strain for each tenfold of time; null if the layer does not creep.</summary>
    public required double? CreepStrainPerLogCycle { get; init; }
}
