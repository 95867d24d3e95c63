namespace Ground.Functional;

/// <summary>The check of one layer in a <see cref="CodeCapacity"/>.</summary>
public readonly record struct LayerBearing
{
    /// <summary>The layer's index in <see cref="SoilProfile.Layers"/>.</summary>
    public int Layer { get; internal init; }

    /// <summary>t, the depth of its top below the footing's base.</summary>
    public Length Depth { get; internal init; }

    /// <summary>Bj = B + t, the shorter side of the spread load.</summary>
    public Length SpreadWidth { get; internal init; }

    /// <summary>The spread area over the footing's.</summary>
    public double SpreadRatio { get; internal init; }

    /// <summary>σ', the effective overburden at its top.</summary>
    public Pressure Overburden { get; internal init; }

    /// <summary>γ1, the mean effective unit weight over the depth Bj below its top.</summary>
    public SpecificWeight UnitWeight { get; internal init; }

    /// <summary>The factors for its friction angle.</summary>
    public BearingFactors Factors { get; internal init; }

    /// <summary>ic·α·c·Nc.</summary>
    public Pressure CohesionTerm { get; internal init; }

    /// <summary>iγ·β·γ1·Bj·Nγ, with the size factor in the AIJ form.</summary>
    public Pressure WeightTerm { get; internal init; }

    /// <summary>iq·σ'·Nq.</summary>
    public Pressure SurchargeTerm { get; internal init; }

    /// <summary>
    /// The pressure on the footing that makes this layer fail: the three terms, less the soil's weight since the base, times the spread
    /// ratio.
    /// </summary>
    public Pressure FootingPressure { get; internal init; }
}
