namespace Ground.Functional;

/// <summary>What a <see cref="Correlation{T}"/> may estimate from.</summary>
public readonly record struct SoilReading
{
    /// <summary>What the layer is made of.</summary>
    public Material Material { get; init; }

    /// <summary>The layer's N, from 0.5 to 50.</summary>
    public double N { get; init; }

    /// <summary>The effective overburden at its middle, but at most 1.5 m into clay or rock. It is zero while the unit weight is being estimated.</summary>
    public Pressure Overburden { get; init; }

    /// <summary>A clay's undrained strength c, measured or estimated. It is zero while the unit weight or the strength is being estimated.</summary>
    public Pressure Strength { get; init; }
}

/// <summary>A named rule that estimates one value.</summary>
/// <param name="Source">The rule in a few words; it is shown beside each value that it gives.</param>
/// <param name="Estimate">The rule.</param>
public sealed record Correlation<T>(string Source, Func<SoilReading, T> Estimate);

/// <summary>The rules that stand in for missing measurements. Replace any of them with <c>with</c>.</summary>
/// <remarks>These are rules of thumb from Japanese practice, not quotations of a standard.</remarks>
public sealed record Correlations
{
    private static readonly Correlation<SpecificWeight> TypicalWeight = new("typical of the material", static soil => SpecificWeight.FromKilonewtonsPerCubicMeter(soil.Material switch
    {
        Material.Rock => 21,
        Material.Gravel => soil.N < 30 ? 19 : 20,
        Material.Sand => soil.N < 10 ? 17 : soil.N < 30 ? 18 : 19,
        Material.Peat => 11.5,
        Material.Organic => 14,
        Material.Clay => soil.N < 4 ? 15 : soil.N < 15 ? 16.5 : 18,
        _ => soil.N < 4 ? 16 : soil.N < 15 ? 17 : 18,
    }));

    private static readonly Correlation<double> TypicalPoisson =
        new("typical of the material", static soil => soil.Material is Material.Gravel or Material.Sand or Material.Rock ? 0.3 : 0.45);

    private static readonly Correlation<Pressure> LooseModulus = new("E = 1400N kPa", static soil => Pressure.FromKilopascals(1400 * soil.N));

    private static readonly Correlation<Pressure> StrengthFromN = new(
        "c = qu/2 with qu = 12.5N kPa, at least 0.22σ'", static soil => Pressure.FromKilopascals(Math.Max(6.25 * soil.N, 0.22 * soil.Overburden.Kilopascals)));

    private static readonly Correlation<Pressure> ModulusFromStrength = new("E = 210c", static soil => 210 * soil.Strength);

    private static readonly Correlation<Compressibility> MvFromStrength =
        new("mv = 1/(80c)", static soil => Compressibility.FromInverseKilopascals(1 / (80 * soil.Strength.Kilopascals)));

    private static readonly Correlation<Pressure> YieldFromStrength = new("1.2qu with qu = 2c", static soil => 2.4 * soil.Strength);

    /// <summary>φ = √(20N) + 15, at most 40°.</summary>
    public static Correlation<Angle> OsakiFriction { get; } =
        new("Osaki, φ = √(20N) + 15 ≤ 40°", static soil => Angle.FromDegrees(Math.Min(40, Math.Sqrt(20 * soil.N) + 15)));

    /// <summary>φ = √(20·N1) + 20, at most 40°, with N1 = N/√(σ'/100 kPa).</summary>
    public static Correlation<Angle> HatanakaFriction { get; } = new(
        "Hatanaka, φ = √(20N1) + 20 ≤ 40°", static soil => Angle.FromDegrees(Math.Min(40, Math.Sqrt(20 * soil.N / Math.Sqrt(soil.Overburden.Kilopascals / 100)) + 20)));

    /// <summary>E = 2800N kPa, as a plate load test would give.</summary>
    public static Correlation<Pressure> PlateModulus { get; } = new("E = 2800N kPa (plate)", static soil => Pressure.FromKilopascals(2800 * soil.N));

    /// <summary>E = 700N kPa, as a load test in the borehole would give.</summary>
    public static Correlation<Pressure> BoreholeModulus { get; } = new("E = 700N kPa (borehole)", static soil => Pressure.FromKilopascals(700 * soil.N));

    /// <summary>Total unit weight; by default from 11.5 kN/m³ for peat to 21 for rock.</summary>
    public Correlation<SpecificWeight> UnitWeight { get; init => field = value ?? throw new ArgumentNullException(nameof(UnitWeight)); } = TypicalWeight;

    /// <summary>Poisson's ratio; by default 0.45 for clay and 0.3 otherwise.</summary>
    public Correlation<double> Poisson { get; init => field = value ?? throw new ArgumentNullException(nameof(Poisson)); } = TypicalPoisson;

    /// <summary>The friction angle of sand; by default <see cref="OsakiFriction"/>.</summary>
    public Correlation<Angle> SandFriction { get; init => field = value ?? throw new ArgumentNullException(nameof(SandFriction)); } = OsakiFriction;

    /// <summary>The modulus of sand and rock; by default 1400N kPa, for normally consolidated sand.</summary>
    public Correlation<Pressure> SandModulus { get; init => field = value ?? throw new ArgumentNullException(nameof(SandModulus)); } = LooseModulus;

    /// <summary>The undrained strength of clay and rock; by default 6.25N kPa, and at least 0.22σ' because N says little about very soft clay.</summary>
    public Correlation<Pressure> ClayStrength { get; init => field = value ?? throw new ArgumentNullException(nameof(ClayStrength)); } = StrengthFromN;

    /// <summary>The modulus of clay; by default 210c.</summary>
    public Correlation<Pressure> ClayModulus { get; init => field = value ?? throw new ArgumentNullException(nameof(ClayModulus)); } = ModulusFromStrength;

    /// <summary>mv of a clay with no oedometer test; by default 1/(80c).</summary>
    public Correlation<Compressibility> VolumeCompressibility { get; init => field = value ?? throw new ArgumentNullException(nameof(VolumeCompressibility)); } = MvFromStrength;

    /// <summary>The yield stress of a clay whose Cc was measured; by default 1.2qu.</summary>
    public Correlation<Pressure> YieldStress { get; init => field = value ?? throw new ArgumentNullException(nameof(YieldStress)); } = YieldFromStrength;
}
