namespace Ground.Functional.FiniteElements;

/// <summary>One plate of a <see cref="ShaftTest"/>.</summary>
/// <param name="Width">B, its chord.</param>
/// <param name="Depth">The depth of its centre.</param>
public sealed record ShaftPlate(Length Width, Length Depth)
{
    /// <summary>A name for results.</summary>
    public string? Name { get; init; }

    /// <summary>B, its chord.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length Width { get; init => field = ShaftTest.ValidSize.Check(value); } = ShaftTest.ValidSize.Check(Width, nameof(Width));

    /// <summary>The depth of its centre.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length Depth { get; init => field = ShaftTest.ValidSize.Check(value); } = ShaftTest.ValidSize.Check(Depth, nameof(Depth));

    /// <summary>L; if null, half the width.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length? Height { get; init => field = value is { } given ? ShaftTest.ValidSize.Check(given) : null; }

    /// <summary>How far the shaft's floor lies below the plate's lower edge. If null, the shaft goes on through the whole model.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length? Floor { get; init => field = value is { } given ? ShaftTest.ValidSize.Check(given) : null; }

    /// <summary>A K0 to try in every layer.</summary>
    /// <value>From 0.1 to 10.</value>
    public double? K0 { get; init => field = value is { } given ? Valid.K0.Check(given) : null; }

    /// <summary>A Poisson's ratio to try in every layer.</summary>
    /// <value>From 0 to 0.499.</value>
    public double? Poisson { get; init => field = value is { } given ? HyperbolicSoil.ValidPoisson.Check(given) : null; }

    /// <summary>A shear stiffness to try in place of the test's.</summary>
    /// <value>From 0 to 1E+09 kN/m³.</value>
    public SpecificWeight? ShearStiffness { get; init => field = value is { } given ? ShaftTest.ValidStiffness.Check(given) : null; }

    /// <summary>Up to 100 moduli at its depth, for each of which the road-bridge rule is set beside the analysis.</summary>
    public ValueList<(ModulusTest Test, Pressure Modulus)> Moduli
    {
        get;
        init => field = [.. Valid.Items(value, 0, ShaftTest.MostPlates).Select(Checked)];
    }

    /// <summary>L/2, in metres.</summary>
    internal double HalfHeight => (Height?.Meters ?? Width.Meters / 2) / 2;

    /// <summary>B·L, in m².</summary>
    internal double Area => 2 * Width.Meters * HalfHeight;

    private static (ModulusTest Test, Pressure Modulus) Checked((ModulusTest Test, Pressure Modulus) given) =>
        (Valid.Defined(given.Test, nameof(Moduli)), Valid.Modulus.Check(given.Modulus, nameof(Moduli)));
}
