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

/// <summary>The allowable stress from a plate load test: qt + N'·γ2·Df/3 in the long term, and 2qt + N'·γ2·Df/3 in the short.</summary>
public sealed record PlateCapacity : BearingCapacity
{
    private PlateCapacity(double tested, double embedment)
        : base(3 * (tested + embedment))
    {
        (Tested, EmbedmentTerm) = (Pressure.FromKilopascals(tested), Pressure.FromKilopascals(embedment));
        (LongTerm, ShortTerm) = (Pressure.FromKilopascals(tested + embedment), Pressure.FromKilopascals((2 * tested) + embedment));
    }

    /// <summary>qt: half the yield pressure or a third of the ultimate one, whichever is less.</summary>
    public Pressure Tested { get; }

    /// <summary>N'·γ2·Df/3, where γ2·Df is the effective overburden at the base.</summary>
    public Pressure EmbedmentTerm { get; }

    /// <summary>The allowable stress under a footing that carries a central, vertical load. A plate feels only the ground just below it.</summary>
    /// <exception cref="NoResultException">The test has no pressure, a layer above the base has no unit weight, or the load is inclined or eccentric.</exception>
    public static PlateCapacity Of(SoilProfile ground, Footing footing, PlateTest test)
    {
        ArgumentNullException.ThrowIfNull(test);
        ArgumentNullException.ThrowIfNull(ground);
        var overburden = EffectiveBase.Plain(footing).Depth.Value > 0 ? ground.EffectiveStressAt(footing.Depth).Value : 0;
        var factor = test.EmbedmentFactor ?? test.Soil switch { PlateSoil.Clay => 3, PlateSoil.Sand => 6, _ => 12 };
        var tested = new[] { test.YieldPressure?.Value / 2, test.UltimatePressure?.Value / 3 }.Min()
            ?? throw new NoResultException(WarningCodes.MissingInput, "The plate test needs its yieldPressure or its ultimatePressure.");
        return new(tested, factor * overburden / 3);
    }
}
