namespace Ground.Functional;

/// <summary>One layer's constants of integration, for a unit surface pressure at each of a vector of wavenumbers.</summary>
/// <remarks>
/// They are held times e^(k·thickness). With the scale of <see cref="ScaledHyperbolics"/>, that leaves a factor of e^(−k·d) to be
/// applied at a depth d below the layer's top.
/// </remarks>
internal struct LayerCoefficients
{
    /// <summary>Of the vertical stress, with compression positive.</summary>
    public HyperbolicCoefficients Stress;

    /// <summary>Of the downward displacement times k, in 1/kPa.</summary>
    public HyperbolicCoefficients Displacement;
}
