namespace Ground.Functional;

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
