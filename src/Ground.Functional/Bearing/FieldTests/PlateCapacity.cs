namespace Ground.Functional;

/// <summary>The allowable stress from a plate load test: qt + N'·γ2·Df/3 in the long term, and 2qt + N'·γ2·Df/3 in the short.</summary>
public sealed record PlateCapacity : BearingCapacity
{
    private PlateCapacity(double tested, double embedment)
        : base(3 * (tested + embedment))
    {
        Tested = Pressure.FromKilopascals(tested);
        EmbedmentTerm = Pressure.FromKilopascals(embedment);
        LongTerm = Pressure.FromKilopascals(tested + embedment);
        ShortTerm = Pressure.FromKilopascals((2 * tested) + embedment);
    }

    /// <summary>qt: half the yield pressure or a third of the ultimate one, whichever is less.</summary>
    public Pressure Tested { get; }

    /// <summary>N'·γ2·Df/3, where γ2·Df is the effective overburden at the base.</summary>
    public Pressure EmbedmentTerm { get; }

    /// <summary>
    /// The allowable stress under a footing that carries a central, vertical load. A plate feels only the ground just below it.
    /// </summary>
    /// <exception cref="NoResultException">
    /// The test has no pressure, a layer above the base has no unit weight, or the load is inclined or eccentric.
    /// </exception>
    public static PlateCapacity Of(SoilProfile ground, Footing footing, PlateTest test)
    {
        ArgumentNullException.ThrowIfNull(test);
        ArgumentNullException.ThrowIfNull(ground);
        FieldTestLoad.RequireVerticalAndCentral(footing);

        var overburden = footing.Depth.Meters > 0 ? ground.EffectiveStressAt(footing.Depth).Kilopascals : 0;
        var embedmentFactor = test.EmbedmentFactor ?? UsualEmbedmentFactor(test.Soil);

        // The least of those that are given.
        double?[] allowedByTest = [test.YieldPressure?.Kilopascals / 2, test.UltimatePressure?.Kilopascals / 3];
        var tested = allowedByTest.Min() ?? throw new NoResultException(WarningCodes.MissingInput, Phrases.FieldTest.PlateNeedsPressure);
        return new(tested, embedmentFactor * overburden / 3);
    }

    /// <summary>N'.</summary>
    private static double UsualEmbedmentFactor(PlateSoil soil) => soil switch
    {
        PlateSoil.Clay => 3,
        PlateSoil.Sand => 6,
        PlateSoil.DenseSand => 12,
    };
}
