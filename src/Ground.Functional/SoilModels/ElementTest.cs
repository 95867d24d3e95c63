namespace Ground.Functional;

/// <summary>A laboratory test on one element of soil.</summary>
public enum ElementTestKind
{
    /// <summary>Triaxial compression at a constant effective cell pressure.</summary>
    DrainedCompression,

    /// <summary>Triaxial compression at a constant volume.</summary>
    UndrainedCompression,

    /// <summary>Triaxial extension at a constant volume.</summary>
    UndrainedExtension,

    /// <summary>Compression with no radial strain.</summary>
    Oedometer,
}

/// <summary>A test to simulate.</summary>
/// <param name="Model">The soil.</param>
/// <param name="Kind">The test.</param>
/// <param name="CellPressure">The effective stress at the start, which is the same in every direction.</param>
/// <param name="AxialStrains">Where to report: up to 10,000 sizes of strain from 0 to 1, in any order. In extension they are of lengthening.</param>
public sealed record ElementTest(SoilModel Model, ElementTestKind Kind, Pressure CellPressure, ValueList<double> AxialStrains)
{
    /// <summary>The soil.</summary>
    public SoilModel Model { get; init => field = value ?? throw new ArgumentNullException(nameof(Model)); } = Model ?? throw new ArgumentNullException(nameof(Model));

    /// <summary>The test.</summary>
    public ElementTestKind Kind { get; init => field = Valid.Defined(value); } = Valid.Defined(Kind, nameof(Kind));

    /// <summary>The effective stress at the start.</summary>
    public Pressure CellPressure { get; init => field = Valid.Stress.Check(value); } = Valid.Stress.Check(CellPressure, nameof(CellPressure));

    /// <summary>Where to report.</summary>
    public ValueList<double> AxialStrains { get; init => field = Checked(value); } = Checked(AxialStrains);

    private static ValueList<double> Checked(ValueList<double> strains) => [.. Valid.Items(strains, 1, Valid.MostTimes, nameof(AxialStrains)).Select(strain => Valid.Share.Check(strain, nameof(AxialStrains)))];
}

/// <summary>An element at one strain, in effective stress. Compression is positive.</summary>
public readonly record struct ElementState
{
    /// <summary>The size of axial strain that was asked for.</summary>
    public double AxialStrain { get; internal init; }

    /// <summary>The loss of volume, as a fraction.</summary>
    public double VolumetricStrain { get; internal init; }

    /// <summary>The axial stress.</summary>
    public Pressure Axial { get; internal init; }

    /// <summary>The radial stress.</summary>
    public Pressure Radial { get; internal init; }

    /// <summary>Axial less radial; negative in extension.</summary>
    public Pressure Deviator => Pressure.FromKilopascals(Axial.Value - Radial.Value);
}

/// <summary>The result of an <see cref="ElementTest"/>.</summary>
public sealed record ElementCurve
{
    private const double Tolerance = 1e-9;

    private ElementCurve(ElementTest test, ValueList<ElementState> points) => (Test, Points) = (test, points);

    /// <summary>The test.</summary>
    public ElementTest Test { get; }

    /// <summary>The state at each of its strains, in their order.</summary>
    public ValueList<ElementState> Points { get; }

    /// <summary>Where the soil is in tension or past its strength, and so follows the model's floors.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Simulates a test, with steps of its own choosing.</summary>
    public static ElementCurve Of(ElementTest test)
    {
        ArgumentNullException.ThrowIfNull(test);
        var (soil, start) = ((HyperbolicSoil)test.Model, test.CellPressure.Value);
        var nu = soil.Poisson;

        // With a constant ν each test follows a straight path: these are the stresses' rates over E, and the volume's, for a unit of strain.
        var (axial, radial, volume) = test.Kind switch
        {
            ElementTestKind.DrainedCompression => (1, 0, 1 - (2 * nu)),
            ElementTestKind.UndrainedCompression => (1 / (1 + nu), -0.5 / (1 + nu), 0),
            ElementTestKind.UndrainedExtension => (-1 / (1 + nu), 0.5 / (1 + nu), 0),
            _ => ((1 - nu) / (1 + nu) / (1 - (2 * nu)), nu / (1 + nu) / (1 - (2 * nu)), 1.0),
        };
        double Least(double along) => start + (Math.Min(axial, radial) * along);
        double Rate(double along) => soil.Tangent(Least(along), Math.Abs(axial - radial) * along);

        var (points, strain, reached) = (new ElementState[test.AxialStrains.Count], 0.0, 0.0);
        foreach (var (index, wanted) in test.AxialStrains.Index().OrderBy(each => each.Item))
        {
            (reached, strain) = (Advance(Rate, reached, wanted - strain), wanted);
            points[index] = new() { AxialStrain = strain, VolumetricStrain = volume * strain, Axial = Pressure.FromKilopascals(start + (axial * reached)), Radial = Pressure.FromKilopascals(start + (radial * reached)) };
        }

        return new(test, new(points))
        {
            Warnings = Least(reached) < 0 || Math.Abs(axial - radial) * reached > soil.Strength(Least(reached))
                ? [new(WarningCodes.LargeStrain, "By the greatest strain the soil is in tension or past its strength, where the stress follows the model's least modulus and has no meaning. Ask for smaller strains.")]
                : [],
        };
    }

    /// <summary>Classical Runge–Kutta steps, each checked against two of half its length.</summary>
    private static double Advance(Func<double, double> rate, double value, double length)
    {
        double Step(double from, double h)
        {
            var a = rate(from);
            var b = rate(from + (h * a / 2));
            var c = rate(from + (h * b / 2));
            return from + (h * (a + (2 * b) + (2 * c) + rate(from + (h * c))) / 6);
        }

        for (var step = length; length > 0;)
        {
            step = Math.Min(step, length);
            var (coarse, fine) = (Step(value, step), Step(Step(value, step / 2), step / 2));
            var isGood = (Math.Abs(fine - coarse) <= Tolerance * fine && rate(fine) > rate(value) / 2) || step < 1e-15;
            (value, length, step) = isGood ? (fine, length - step, 2 * step) : (value, length, step / 4);
        }

        return value;
    }
}
