namespace Ground.Functional;

/// <summary>The cross-section of a long, symmetric fill with side slopes, which stands on the surface.</summary>
/// <remarks>
/// <see cref="LoadedFooting.Of"/> makes it a load on the ground. Its slopes must not cross, which is checked where it is used.
/// </remarks>
public sealed record Embankment
{
    /// <summary>A crest within this share of the width of nothing is a ridge, with the error of rounding.</summary>
    private const double RidgeTolerance = 1e-12;

    /// <summary>An embankment whose strength is not given, and which carries nothing.</summary>
    public Embankment(Length width, Length height, double slope, SpecificWeight unitWeight)
    {
        Width = width;
        Height = height;
        Slope = slope;
        UnitWeight = unitWeight;
    }

    /// <summary>From toe to toe.</summary>
    /// <value>From 0.0001 to 1E+08 m.</value>
    public Length Width { get; init => field = Valid.Size.Check(value); }

    /// <summary>Of the crest above the ground.</summary>
    /// <value>From 0.001 to 10000 m.</value>
    public Length Height { get; init => field = Valid.EmbankmentHeight.Check(value); }

    /// <summary>The run of each side over its rise. Zero is a vertical side.</summary>
    /// <value>From 0 to 100.</value>
    public double Slope { get; init => field = Valid.SideSlope.Check(value); }

    /// <summary>Of the fill.</summary>
    /// <value>From 0.01 to 100 kN/m³.</value>
    public SpecificWeight UnitWeight { get; init => field = Valid.EmbankmentUnitWeight.Check(value); }

    /// <summary>The fill's φ. Given only its <see cref="Cohesion"/>, this is taken as zero.</summary>
    /// <value>From 0 to 60 deg.</value>
    public Angle? Friction { get; init => field = value is { } given ? Valid.Friction.Check(given) : null; }

    /// <summary>The fill's c. Given only its <see cref="Friction"/>, this is taken as zero.</summary>
    /// <value>From 0 to 1E+07 kPa.</value>
    public Pressure? Cohesion { get; init => field = value is { } given ? Valid.Stress.Check(given) : null; }

    /// <summary>A pressure on the whole crest, such as that of traffic; by default zero. It counts in settlement too.</summary>
    /// <value>From 0 to 1E+07 kPa.</value>
    public Pressure CrestPressure { get; init => field = Valid.Stress.Check(value); } = Pressure.FromKilopascals(0);

    /// <summary>The width of one side slope, in metres.</summary>
    internal double Run => Math.Min(Slope * Height.Meters, Width.Meters / 2);

    /// <summary>In metres.</summary>
    internal double CrestWidth => Width.Meters - (2 * Run);

    /// <summary>The pressure on the ground under the crest.</summary>
    internal Pressure GreatestPressure => Pressure.FromKilopascals(Rounding.To15Digits(WeightUnderCrest + CrestPressure.Kilopascals));

    /// <summary>In kPa.</summary>
    private double WeightUnderCrest => UnitWeight.KilonewtonsPerCubicMeter * Height.Meters;

    /// <summary>The loads that add up to its load, in kPa: its own weight, which tapers off to the toe, and any on the crest.</summary>
    /// <param name="toe">Its outline on the site.</param>
    internal ValueList<(Footing Footing, double Pressure)> LoadsOn(Footing toe)
    {
        var body = toe with { Outline = toe.Outline with { Taper = Run } };
        var crest = toe with { Outline = Outline.Strip(CrestWidth) };
        var onCrest = CrestPressure.Kilopascals;
        return onCrest == 0 ? [(body, WeightUnderCrest)] : [(body, WeightUnderCrest), (crest, onCrest)];
    }

    /// <summary>The broken rules between its parts.</summary>
    internal IEnumerable<Fault> Faults()
    {
        var widthOfSlopes = 2 * Slope * Height.Meters;
        var tolerance = RidgeTolerance * Width.Meters;
        if (widthOfSlopes > Width.Meters + tolerance)
        {
            yield return new(
                "slope",
                Invariant($"The two slopes cross: they need {widthOfSlopes:G6} m, and the width at the toe is {Width.Meters:G6} m."),
                "Give the width from toe to toe, or make the fill lower or steeper; the slope is run over rise.");
        }
        else if (CrestWidth <= tolerance && CrestPressure.Kilopascals > 0)
        {
            yield return new("crestPressure", "The slopes meet, so there is no crest to carry it.", "Remove it, or widen the fill.");
        }

        if (GreatestPressure.Kilopascals > Valid.MostStress)
        {
            var remedy = $"Check its unit; the sum must be {Valid.Stress.Description}.";
            yield return new("crestPressure", "With the fill's own weight, it is too great.", remedy);
        }
    }
}
