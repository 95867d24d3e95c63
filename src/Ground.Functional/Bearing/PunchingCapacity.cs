namespace Ground.Functional;

/// <summary>
/// The footing punches a plug through strong layers into a weaker one (Meyerhof and Hanna, "Ultimate bearing capacity of
/// foundations on layered soils under inclined load"). It is never more than the bearing layer would carry if it were thick.
/// </summary>
public sealed record PunchingCapacity : BearingCapacity
{
    private PunchingCapacity(double ultimate)
        : base(ultimate)
    {
    }

    /// <summary>The code formula on the layer that fails, with no spreading. It is the bearing layer if punching does not govern.</summary>
    public LayerBearing Governing { get; private init; }

    /// <summary>What the shear on the plug's sides adds to that layer's <see cref="LayerBearing.FootingPressure"/>.</summary>
    public Pressure SideShear { get; private init; }

    internal BearingFormula Formula { get; private init; }

    /// <summary>The layers that the plug passes through; none if punching does not govern.</summary>
    internal ValueList<PlugPart> Plug { get; private init; }

    /// <summary>The pressure on the footing that each kN on a metre of the plug's perimeter carries, in 1/m.</summary>
    internal double PressurePerShear { get; private init; }

    /// <summary>The least capacity over all the layers that could be punched into.</summary>
    /// <exception cref="NoResultException">
    /// A layer lacks its unit weight, or a layer below the base its strength, or nothing has any strength.
    /// </exception>
    public static PunchingCapacity Of(SoilProfile ground, Footing footing, BearingFormula formula) =>
        Of(new BearingGround(SoilColumn.Under(ground, footing), footing), Valid.Defined(formula, nameof(formula)));

    internal static PunchingCapacity Of(BearingGround ground, BearingFormula formula)
    {
        ground.RequireStrength();
        var unspread = ground.Layers.Select(layer => CodeFormula.OnLayer(ground, layer, spread: 0, formula)).ToList();

        // One unit weight serves for every soil, so that splitting a layer changes nothing.
        var unitWeight = unspread[0].UnitWeight.KilonewtonsPerCubicMeter;
        var onSurface = unspread.ConvertAll(layer => SurfaceStripCapacity(ground, layer, unitWeight));
        var pressurePerShear = PressurePerUnitShear(ground);

        var governing = unspread[0];
        var governingShear = 0.0;
        List<PlugPart> governingPlug = [];
        for (var weak = 1; weak < unspread.Count; weak++)
        {
            // This layer governs if the plug above it adds less than this.
            var shearToBeat = governing.FootingPressure.Kilopascals + governingShear - unspread[weak].FootingPressure.Kilopascals;
            var shear = 0.0;
            List<PlugPart> plug = [];
            for (var strong = 0; strong < weak && shear < shearToBeat; strong++)
            {
                var capacityRatio = onSurface[strong] > 0 ? onSurface[weak] / onSurface[strong] : 1;
                plug.Add(PartIn(ground, unspread[strong].Layer, capacityRatio));
                shear += pressurePerShear * plug[^1].Shear;
            }

            if (shear < shearToBeat)
            {
                governing = unspread[weak];
                governingShear = shear;
                governingPlug = plug;
            }
        }

        return new(governing.FootingPressure.Kilopascals + governingShear)
        {
            Governing = governing,
            SideShear = Pressure.FromKilopascals(governingShear),
            Formula = formula,
            Plug = [.. governingPlug],
            PressurePerShear = pressurePerShear,
            Warnings = ground.Warnings,
        };
    }

    /// <summary>q1 or q2 of the charts: the capacity of a strip on the surface of this soil alone.</summary>
    private static double SurfaceStripCapacity(BearingGround ground, LayerBearing layer, double unitWeight) =>
        (ground.Cohesion(layer.Layer) * layer.Factors.Nc) + (0.5 * unitWeight * ground.Base.Width * layer.Factors.NGamma);

    /// <summary>The plug's perimeter over the footing's area, reduced for inclination as the surcharge term is.</summary>
    private static double PressurePerUnitShear(BearingGround ground)
    {
        var inclinationFactor = TermFactors.OfCodeInclination(ground.Inclination, friction: 0).Surcharge;
        return inclinationFactor * ground.Base.Share * 2 * ((1 / ground.Base.Width) + (1 / ground.Base.Length));
    }

    private static PlugPart PartIn(BearingGround ground, int layer, double capacityRatio)
    {
        var top = ground.Column.Top(layer);
        var bottom = ground.Column.Bottom(layer);

        // σ' is linear above the water table and below it, so the midpoint rule is exact in each part.
        double OverburdenIntegral(double from, double to) => ground.Overburden.InLayer(layer, (from + to) / 2) * (to - from);
        var waterTable = Math.Clamp(ground.Overburden.WaterTable, top, bottom);
        var overburdenIntegral = OverburdenIntegral(top, waterTable) + OverburdenIntegral(waterTable, bottom);

        var friction = ground.Friction(layer);
        var adhesion = PunchingCharts.AdhesionShare(capacityRatio) * ground.Cohesion(layer);
        var ks = PunchingCharts.ShearCoefficient(friction, capacityRatio);
        return new(layer, bottom - top, capacityRatio, adhesion, ks, friction, overburdenIntegral);
    }
}
