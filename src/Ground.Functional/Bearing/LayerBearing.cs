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

    /// <summary>σ', the effective overburden at its top. By Annex D and Vesić it is the total one if the layer has no friction.</summary>
    public Pressure Overburden { get; internal init; }

    /// <summary>γ1, the mean effective unit weight over the depth Bj below its top.</summary>
    public SpecificWeight UnitWeight { get; internal init; }

    /// <summary>The factors for its friction angle.</summary>
    public BearingFactors Factors { get; internal init; }

    /// <summary>The design value of c in the formula. Where cohesion rises with depth, it is a mean over the depth that fails.</summary>
    public Pressure Cohesion => Pressure.FromKilopascals(Inputs.Cohesion.Mean);

    /// <summary>c·Nc, with its factors for shape, depth and inclination.</summary>
    public Pressure CohesionTerm { get; internal init; }

    /// <summary>½·γ1·Bj·Nγ, with its factors.</summary>
    public Pressure WeightTerm { get; internal init; }

    /// <summary>σ'·Nq, with its factors.</summary>
    public Pressure SurchargeTerm { get; internal init; }

    /// <summary>
    /// The pressure on the footing that makes this layer fail: the three terms, less the weight of the soil on the layer, times the
    /// spread ratio.
    /// </summary>
    public Pressure FootingPressure { get; internal init; }

    internal CodeFormulaInputs Inputs { get; init; }

    /// <summary>Whether the layer is thinner than the load's width on it, as Hirai and Kamei's thin-layer rule asks.</summary>
    internal bool IsThinIn(SoilColumn column) => column.Thickness(Layer) < SpreadWidth.Meters;
}

/// <summary>The further values in one layer's formula, which a report shows.</summary>
/// <param name="Cohesion">The design value of c, allowing for any improvement and any rise with depth.</param>
/// <param name="Friction">The design value of φ in degrees, likewise.</param>
/// <param name="OverburdenAtBase">In kPa; effective or total, as the layer's own overburden is.</param>
/// <param name="DugShare">The share of the spread area that is relieved of that overburden.</param>
/// <param name="Corrections">The factors on the three terms.</param>
internal readonly record struct CodeFormulaInputs(
    EquivalentCohesion Cohesion, double Friction, double OverburdenAtBase, double DugShare, LayerCorrections Corrections);
