namespace Ground.Functional;

/// <summary>What a <see cref="Correlation{T}"/> may estimate from.</summary>
public readonly record struct SoilReading
{
    /// <summary>What the layer is made of.</summary>
    public Material Material { get; init => field = Valid.Defined(value); }

    /// <summary>The layer's N, from 0.5 to 50.</summary>
    public double N { get; init; }

    /// <summary>
    /// The effective overburden at its middle, but at most 1.5 m into clay or rock. It is zero while the unit weight is being estimated.
    /// </summary>
    public Pressure Overburden { get; init; }

    /// <summary>
    /// A clay's undrained strength c, measured or estimated. It is zero while the unit weight or the strength is being estimated.
    /// </summary>
    public Pressure Strength { get; init; }
}
