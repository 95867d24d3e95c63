namespace Ground.Functional.FiniteElements;

/// <summary>Horizontal load tests in a lined shaft, each on a rigid, rough plate that is cut from the lining (Ogata, Kurachi and Koseki).</summary>
/// <param name="Ground">The ground, taken as drained. Its layers need unit weights.</param>
/// <param name="Plates">The tests, each in undisturbed ground.</param>
public sealed record ShaftTest(SoilProfile Ground, ValueList<ShaftPlate> Plates)
{
    internal const int MostPlates = 100;

    internal static readonly ValidRange ValidSize = new(0.01, 1000, "m"), ValidLimit = new(0.01, 0.5), ValidStiffness = new(0, 1e9, "kN/m³");

    /// <summary>A heading for results.</summary>
    public string? Title { get; init; }

    /// <summary>The ground.</summary>
    public SoilProfile Ground { get; init => field = value ?? throw new ArgumentNullException(nameof(Ground)); } = Ground ?? throw new ArgumentNullException(nameof(Ground));

    /// <summary>From 1 to 100 tests.</summary>
    public ValueList<ShaftPlate> Plates { get; init => field = Valid.Items(value, 1, MostPlates); } = Valid.Items(Plates, 1, MostPlates, nameof(Plates));

    /// <summary>The diameter of the hole. If null, each plate is half of a shaft as wide as itself.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length? Diameter { get; init => field = value is { } given ? ValidSize.Check(given) : null; }

    /// <summary>The lining; by default the paper's, 1,600 MPa and ν = 0.13, with an assumed thickness of 0.1 m.</summary>
    public Slab Lining { get; init => field = value ?? throw new ArgumentNullException(nameof(Lining)); } = new(Length.FromMeters(0.1), Pressure.FromMegapascals(1600), 0.13);

    /// <summary>Cs, the shear stress between lining and ground for a unit of slip; by default the paper's 88.2 MN/m³. Zero makes the lining smooth.</summary>
    /// <value>From 0 to 1E+09 kN/m³.</value>
    public SpecificWeight ShearStiffness { get; init => field = ValidStiffness.Check(value); } = SpecificWeight.FromKilonewtonsPerCubicMeter(88_200);

    /// <summary>The angle of friction that limits that stress; by default an assumed 40°.</summary>
    /// <value>From 0 to 60 deg.</value>
    public Angle Friction { get; init => field = Valid.Friction.Check(value); } = Angle.FromDegrees(40);

    /// <summary>The δ/√(BL) to which each plate is pushed; by default 0.03. It goes on to 10 mm if that is further.</summary>
    /// <value>From 0.01 to 0.5.</value>
    public double Limit { get; init => field = ValidLimit.Check(value); } = 0.03;

    /// <summary>What divides the size of every element and step; by default 1.</summary>
    /// <value>From 0.1 to 20.</value>
    public double Refine { get; init => field = Valid.Refine.Check(value); } = 1;

    /// <summary>Warnings that arose while the test was read. They are passed on to its results.</summary>
    public ValueList<DesignWarning> Warnings { get; init => field = Valid.Items(value, 0, int.MaxValue); }

    internal IEnumerable<Fault> Faults() => Plates.SelectMany((plate, i) => new (bool Applies, string Key, string Cause, string Remedy)[]
    {
        (plate.Width.Value > Diameter?.Value, "width", "The plate is wider than the shaft.", "Make it narrower, or leave out the diameter."),
        (plate.Width.Value < Diameter?.Value / 50, "width", "The plate is under a fiftieth of the shaft's diameter.", "Check the units of both."),
        (Lining.Thickness.Value > 0.3 * (Diameter ?? plate.Width).Value, "width", "The lining would fill most of the shaft.", "Give a thinner lining."),
        (plate.Depth.Value < plate.HalfHeight, "depth", "The plate reaches above the surface.", "Give the depth of its centre."),
        (plate.Depth.Value + plate.HalfHeight + (plate.Floor?.Value ?? 0) >= Ground.RigidBaseDepth?.Value, "depth", "The plate or the floor reaches the rigid base.", "Make it shallower."),
        (plate.Poisson is not null && Ground.Layers.Any(layer => layer.Model is SekiguchiOhtaClay), "poisson", "A clay's ν is not tried in this way.", "Set it in the clay."),
    }
    .Where(rule => rule.Applies).Select(rule => new Fault($"shaft.plates[{i}].{rule.Key}", rule.Cause, rule.Remedy)))
    .Concat(Ground.Layers.Any(layer => layer.Model is SekiguchiOhtaClay { IsViscous: true }) ? [new("ground.layers", "A shaft test takes no time, so its clay cannot be viscous.", "Set 'viscous: false'.")] : []);
}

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
        init => field = [.. Valid.Items(value, 0, ShaftTest.MostPlates).Select(each => (Valid.Defined(each.Test, nameof(Moduli)), Valid.Modulus.Check(each.Modulus, nameof(Moduli))))];
    }

    internal double HalfHeight => (Height?.Value ?? Width.Value / 2) / 2;

    /// <summary>B·L.</summary>
    internal double Area => 2 * Width.Value * HalfHeight;
}
