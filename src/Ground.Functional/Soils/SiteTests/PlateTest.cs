namespace Ground.Functional;

/// <summary>The ground under a plate load test, which sets how much embedment adds.</summary>
public enum PlateSoil
{
    /// <summary>N' = 3.</summary>
    Clay,

    /// <summary>N' = 6.</summary>
    Sand,

    /// <summary>N' = 12.</summary>
    DenseSand,
}

/// <summary>What a plate load test at the level of the base found. At least one of the two pressures is needed.</summary>
/// <param name="Soil">The ground that was tested.</param>
public sealed record PlateTest(PlateSoil Soil)
{
    /// <summary>The ground that was tested.</summary>
    public PlateSoil Soil { get; init => field = Valid.Defined(value); } = Valid.Defined(Soil, nameof(Soil));

    /// <summary>The pressure at which the ground yielded.</summary>
    /// <value>From 0.001 to 1E+07 kPa.</value>
    public Pressure? YieldPressure { get; init => field = value is { } given ? Valid.YieldStress.Check(given) : null; }

    /// <summary>The pressure at which it failed, or the greatest that was applied.</summary>
    /// <value>From 0.001 to 1E+07 kPa.</value>
    public Pressure? UltimatePressure { get; init => field = value is { } given ? Valid.YieldStress.Check(given) : null; }

    /// <summary>N', from 0 to 100, in place of the usual value for the ground.</summary>
    /// <value>From 0 to 100.</value>
    public double? EmbedmentFactor { get; init => field = value is { } given ? Valid.EmbedmentFactor.Check(given) : null; }
}
