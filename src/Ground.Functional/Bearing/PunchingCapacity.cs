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
        var wholeBase = ground.Load.Outline is { } outline ? EffectiveBase.Of(outline, (0, 0)) : ground.Base;

        var governing = unspread[0];
        var governingPlug = new PunchedPlug([], PressurePerUnitShear(ground, ground.Base), Shear: 0);
        for (var weak = 1; weak < unspread.Count; weak++)
        {
            // This layer governs if the plug above it adds less than this.
            var shearToBeat = governing.FootingPressure.Kilopascals + governingPlug.Shear - unspread[weak].FootingPressure.Kilopascals;
            var plug = PlugAbove(weak, ground, ground.Base, unspread, shearToBeat);

            // The charts give a narrower base more shear, but an eccentric load cannot add to what a central one finds.
            if (ground.Base.Share < 1)
            {
                var central = PlugAbove(weak, ground, wholeBase, unspread, shearToBeat);
                plug = central.Shear < plug.Shear ? central : plug;
            }

            if (plug.Shear < shearToBeat)
            {
                governing = unspread[weak];
                governingPlug = plug;
            }
        }

        return new(governing.FootingPressure.Kilopascals + governingPlug.Shear)
        {
            Governing = governing,
            SideShear = Pressure.FromKilopascals(governingPlug.Shear),
            Formula = formula,
            Plug = [.. governingPlug.Parts],
            PressurePerShear = governingPlug.PressurePerShear,
            Warnings = ground.Warnings,
        };
    }

    /// <summary>The plug under a base, down to one of the layers. It stops short once its shear reaches a limit in kPa.</summary>
    private static PunchedPlug PlugAbove(int weak, BearingGround ground, EffectiveBase under, List<LayerBearing> layers, double limit)
    {
        // q1 or q2 of the charts: the capacity of a strip on the surface of one soil alone. One unit weight serves for every soil,
        // so that splitting a layer changes nothing.
        var unitWeight = layers[0].UnitWeight.KilonewtonsPerCubicMeter;
        double OnSurface(LayerBearing layer) =>
            (layer.Inputs.Cohesion.Mean * layer.Factors.Nc) + (0.5 * unitWeight * under.Width * layer.Factors.NGamma);

        var pressurePerShear = PressurePerUnitShear(ground, under);
        var shear = 0.0;
        List<PlugPart> parts = [];
        for (var strong = 0; strong < weak && shear < limit; strong++)
        {
            var ofStrong = OnSurface(layers[strong]);
            var capacityRatio = ofStrong > 0 ? OnSurface(layers[weak]) / ofStrong : 1;
            parts.Add(PartIn(ground, layers[strong].Layer, capacityRatio));
            shear += pressurePerShear * parts[^1].Shear;
        }

        return new(parts, pressurePerShear, shear);
    }

    /// <summary>The plug's perimeter over the footing's area, reduced for inclination as the surcharge term is.</summary>
    private static double PressurePerUnitShear(BearingGround ground, EffectiveBase under)
    {
        var inclinationFactor = TermFactors.OfCodeInclination(ground.Inclination, friction: 0).Surcharge;
        return inclinationFactor * under.Share * 2 * ((1 / under.Width) + (1 / under.Length));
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
        var adhesion = PunchingCharts.AdhesionShare(capacityRatio) * ground.CohesionAt(layer, (top + bottom) / 2);
        var ks = PunchingCharts.ShearCoefficient(friction, capacityRatio);
        return new(layer, bottom - top, capacityRatio, adhesion, ks, friction, overburdenIntegral);
    }

    /// <summary>A plug's parts, and the pressure on the footing that their shear carries, in kPa.</summary>
    private sealed record PunchedPlug(List<PlugPart> Parts, double PressurePerShear, double Shear);
}
