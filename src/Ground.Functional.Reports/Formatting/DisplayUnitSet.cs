namespace Ground.Functional.Reports;

/// <summary>The unit in which a report shows each kind of value. Each member says which unit it converts from.</summary>
internal sealed class DisplayUnitSet
{
    private const double InchesPerFoot = 12;
    private const double MillimetresPerInch = 25.4;
    private const string CompressibilityFormat = "0.000#######";

    private static readonly double FeetPerMetre = UnitsNet.Length.FromMeters(1).Feet;
    private static readonly double PoundsPerKilonewton = UnitsNet.Force.FromKilonewtons(1).PoundsForce;
    private static readonly double PsfPerKilopascal = PoundsPerKilonewton / FeetPerMetre / FeetPerMetre;
    private static readonly double PcfPerKilonewtonPerCubicMetre = PsfPerKilopascal / FeetPerMetre;

    private static readonly DisplayUnit PlainNumber = new("", 1, ReportFormat.UpToFourDecimals);

    private static readonly DisplayUnitSet Si = new()
    {
        Length = new("m", 1, "0.00#"),
        Settlement = new("mm", 1, "0.0"),
        Stress = new("kPa", 1, "0.0"),
        Force = new("kN", 1, "0.0"),
        UnitWeight = new("kN/m³", 1, "0.0#"),
        Compressibility = new("m²/kN", 1, CompressibilityFormat),
        SubgradeModulus = new("MN/m³", 1e-3, "0.0"),
        SettlementUnitsPerLength = Metric.MillimetresPerMetre,
    };

    private static readonly DisplayUnitSet UsCustomary = new()
    {
        Length = new("ft", FeetPerMetre, "0.00#"),
        Settlement = new("in", 1 / MillimetresPerInch, "0.000"),
        Stress = new("psf", PsfPerKilopascal, "0.0"),
        Force = new("lb", PoundsPerKilonewton, "0"),
        UnitWeight = new("pcf", PcfPerKilonewtonPerCubicMetre, "0.0#"),
        Compressibility = new("ft²/lb", 1 / PsfPerKilopascal, CompressibilityFormat),
        SubgradeModulus = new("pci", PcfPerKilonewtonPerCubicMetre / (InchesPerFoot * InchesPerFoot * InchesPerFoot), "0.0"),
        SettlementUnitsPerLength = InchesPerFoot,
    };

    /// <summary>From metres.</summary>
    public required DisplayUnit Length { get; init; }

    /// <summary>From millimetres.</summary>
    public required DisplayUnit Settlement { get; init; }

    /// <summary>From kPa.</summary>
    public required DisplayUnit Stress { get; init; }

    /// <summary>From kN.</summary>
    public required DisplayUnit Force { get; init; }

    /// <summary>From kN/m³.</summary>
    public required DisplayUnit UnitWeight { get; init; }

    /// <summary>From m²/kN.</summary>
    public required DisplayUnit Compressibility { get; init; }

    /// <summary>From kN/m³.</summary>
    public required DisplayUnit SubgradeModulus { get; init; }

    /// <summary>The factor by which a step of a calculation turns a length into a settlement.</summary>
    public required double SettlementUnitsPerLength { get; init; }

    /// <summary>From millimetres. The terms of a sum carry one more digit, so that they add up.</summary>
    public DisplayUnit SummedSettlement => Settlement with { NumberFormat = Settlement.NumberFormat + "0" };

    /// <summary>From kPa. What is allowed is never rounded up.</summary>
    public DisplayUnit AllowableStress => Stress with { RoundsDown = true };

    /// <summary>From kPa.</summary>
    public DisplayUnit Modulus => Stress with { NumberFormat = "0.#" };

    /// <summary>From m².</summary>
    public DisplayUnit Area => new($"{Length.Symbol}²", Length.Factor * Length.Factor, "0.00#");

    /// <summary>From kN·m.</summary>
    public DisplayUnit Moment => new($"{Force.Symbol}·{Length.Symbol}", Force.Factor * Length.Factor, Force.NumberFormat);

    /// <summary>From kN/m.</summary>
    public DisplayUnit LineLoad => PerLength(Force);

    /// <summary>From kPa/m.</summary>
    public DisplayUnit StressGradient => PerLength(Stress) with { NumberFormat = "0.0##" };

    /// <summary>From m²/day.</summary>
    public DisplayUnit Diffusivity => new($"{Length.Symbol}²/d", Length.Factor * Length.Factor, "0.0####");

    public static DisplayUnitSet Of(DisplayUnits units) => units switch
    {
        DisplayUnits.Si => Si,
        DisplayUnits.UsCustomary => UsCustomary,
    };

    /// <summary>The unit of a force, a moment or an area on a footing. On a strip it is per length.</summary>
    public DisplayUnit On(FootingShape shape, DisplayUnit unit) => shape == FootingShape.Strip ? PerLength(unit) : unit;

    /// <summary>The unit of a layer's property, which follows from its dimension.</summary>
    public DisplayUnit For(LayerProperty property)
    {
        // A modulus has the dimension of a stress, but is too large to need a decimal.
        if (property == LayerProperties.Modulus)
        {
            return Modulus;
        }

        return property.Dimension is { } dimension ? For(dimension) : PlainNumber;
    }

    private DisplayUnit PerLength(DisplayUnit unit) =>
        unit with { Symbol = $"{unit.Symbol}/{Length.Symbol}", Factor = unit.Factor / Length.Factor };

    private DisplayUnit For(Dimension dimension)
    {
        Dictionary<Dimension, DisplayUnit> known = new()
        {
            [Dimension.Length] = Length,
            [Dimension.Stress] = Stress,
            [Dimension.StressGradient] = StressGradient,
            [Dimension.UnitWeight] = UnitWeight,
            [Dimension.Compressibility] = Compressibility,
            [Dimension.SubgradeModulus] = SubgradeModulus,
            [Dimension.Diffusivity] = Diffusivity,
            [Dimension.Velocity] = new($"{Length.Symbol}/d", Length.Factor, "0.0##E+0"),
            [Dimension.Angle] = new("°", 1, "0.#"),
        };

        // Any other is shown in the library's own unit, to significant digits because its size is not known.
        return known.GetValueOrDefault(dimension) ?? new(dimension.Unit, 1, "G6");
    }
}
