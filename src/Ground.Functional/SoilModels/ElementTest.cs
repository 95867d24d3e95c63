namespace Ground.Functional;

/// <summary>A test to simulate.</summary>
/// <param name="Model">The soil.</param>
/// <param name="Kind">The test.</param>
public sealed record ElementTest(SoilModel Model, ElementTestKind Kind)
{
    internal static readonly ValidRange ValidStrain = new(-1, 1);

    /// <summary>The soil.</summary>
    public SoilModel Model
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Model));
    } = Model ?? throw new ArgumentNullException(nameof(Model));

    /// <summary>The test.</summary>
    public ElementTestKind Kind { get; init => field = Valid.Defined(value); } = Valid.Defined(Kind, nameof(Kind));

    /// <summary>
    /// The effective stress at the start, the same in every direction, as a clay's earlier consolidation then is. A clay may do
    /// without: it starts from its initial stress and Ki, or else from its yield stress and K0.
    /// </summary>
    /// <value>From 0 to 1E+07 kPa.</value>
    public Pressure? CellPressure { get; init => field = value is { } given ? Valid.Stress.Check(given) : null; }

    /// <summary>
    /// Up to 10,000 strains at which to report, in any order; by default seven from 0.001% to 2%. In extension either sign means
    /// lengthening.
    /// </summary>
    public ValueList<double> AxialStrains
    {
        get;
        init => field = [.. Valid.Items(value, 1, Valid.MostTimes).Select(strain => ValidStrain.Check(strain, nameof(AxialStrains)))];
    } = [1e-5, 1e-4, 1e-3, 0.002, 0.005, 0.01, 0.02];

    /// <summary>How fast a viscous clay is strained; by default 0.05% a minute.</summary>
    /// <value>From 1E-15 to 1E+06 /d.</value>
    public StrainRate StrainRate { get; init => field = Valid.StrainRate.Check(value); } = StrainRate.FromPerDay(0.72);

    /// <summary>In creep, the axial stress that is put on at time zero; if null, the one at the start is held.</summary>
    /// <value>From 0.001 to 1E+07 kPa.</value>
    public Pressure? AxialStress { get; init => field = value is { } given ? Valid.YieldStress.Check(given) : null; }

    /// <summary>In creep, up to 10,000 times at which to report, in any order; by default each tenfold from 1 to 100,000 days.</summary>
    public ValueList<Duration> Times
    {
        get;
        init => field = [.. Valid.Items(value, 1, Valid.MostTimes).Select(time => Valid.Time.Check(time, nameof(Times)))];
    } = [.. Enumerable.Range(0, 6).Select(power => Duration.FromDays(Math.Pow(10, power)))];

    /// <summary>Warnings that arose while the test was read. They are passed on to its result.</summary>
    public ValueList<DesignWarning> Warnings { get; init => field = Valid.Items(value, 0, int.MaxValue); }

    internal IEnumerable<Fault> Faults()
    {
        foreach (var fault in Model.Faults())
        {
            yield return fault;
        }

        var clay = Model as SekiguchiOhtaClay;
        var hasOwnStress = clay?.InitialStress is not null || clay?.YieldStress is not null;
        if (CellPressure is null && !hasOwnStress)
        {
            yield return new("cellPressure", "It is missing.", "Add it, as in 'cellPressure: 98 kPa'.");
        }

        if (clay is { InitialStress: null } && CellPressure?.Kilopascals < 1)
        {
            yield return new("cellPressure", "The clay has no stiffness without stress.", "Give at least 1 kPa.");
        }

        if (Kind == ElementTestKind.Creep && clay is not { IsViscous: true })
        {
            yield return new("test", "Only a viscous clay creeps.", "Use sekiguchiOhta with 'viscous: true'.");
        }

        if (Kind != ElementTestKind.UndrainedExtension && AxialStrains.Any(strain => strain < 0))
        {
            yield return new(
                "axialStrains",
                "A strain is negative, and compression is positive.",
                "Give positive strains, or use undrainedExtension.");
        }
    }
}
