namespace Ground.Functional.FiniteElements;

/// <summary>
/// Horizontal load tests in a lined shaft, each on a rigid, rough plate that is cut from the lining (Ogata, Kurachi and Koseki).
/// </summary>
/// <param name="Ground">The ground, taken as drained. Its layers need unit weights.</param>
/// <param name="Plates">The tests, each in undisturbed ground.</param>
public sealed record ShaftTest(SoilProfile Ground, ValueList<ShaftPlate> Plates)
{
    internal const int MostPlates = 100;

    internal static readonly ValidRange ValidSize = new(0.01, 1000, "m");
    internal static readonly ValidRange ValidLimit = new(0.01, 0.5);
    internal static readonly ValidRange ValidStiffness = new(0, 1e9, "kN/m³");

    /// <summary>A heading for results.</summary>
    public string? Title { get; init; }

    /// <summary>The ground.</summary>
    public SoilProfile Ground { get; init => field = value ?? throw new ArgumentNullException(nameof(Ground)); } =
        Ground ?? throw new ArgumentNullException(nameof(Ground));

    /// <summary>From 1 to 100 tests.</summary>
    public ValueList<ShaftPlate> Plates { get; init => field = Valid.Items(value, 1, MostPlates); } =
        Valid.Items(Plates, 1, MostPlates, nameof(Plates));

    /// <summary>The diameter of the hole. If null, each plate is half of a shaft as wide as itself.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length? Diameter { get; init => field = value is { } given ? ValidSize.Check(given) : null; }

    /// <summary>The lining; by default the paper's, 1,600 MPa and ν = 0.13, with an assumed thickness of 0.1 m.</summary>
    public Slab Lining { get; init => field = value ?? throw new ArgumentNullException(nameof(Lining)); } =
        new(Length.FromMeters(0.1), Pressure.FromMegapascals(1600), 0.13);

    /// <summary>
    /// Cs, the shear stress between lining and ground for a unit of slip; by default the paper's 88.2 MN/m³. Zero makes the lining
    /// smooth.
    /// </summary>
    /// <value>From 0 to 1E+09 kN/m³.</value>
    public SpecificWeight ShearStiffness { get; init => field = ValidStiffness.Check(value); } =
        SpecificWeight.FromKilonewtonsPerCubicMeter(88_200);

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

    internal IEnumerable<Fault> Faults() => ShaftRules.FaultsOf(this);

    /// <summary>The displacement of a plate at the <see cref="Limit"/>.</summary>
    internal double LimitMillimetres(ShaftPlate plate) => Metric.MillimetresPerMetre * Limit * Math.Sqrt(plate.Area);
}
