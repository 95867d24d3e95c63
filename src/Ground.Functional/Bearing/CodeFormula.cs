namespace Ground.Functional;

/// <summary>
/// The bearing-capacity formula of the codes on the top of one layer: c·Nc + ½·γ·B·Nγ + σ'·Nq, with each term corrected for shape,
/// depth and inclination. In the Japanese forms it allocates nothing.
/// </summary>
internal static class CodeFormula
{
    /// <summary>The layer that fails first, when the load spreads 1 horizontal to 2 vertical down to each.</summary>
    /// <param name="ground">The ground and the load.</param>
    /// <param name="formula">The form of the formula.</param>
    /// <param name="checks">Receives each layer's check, unless it is empty.</param>
    public static LayerBearing WeakestLayer(BearingGround ground, BearingFormula formula, Span<LayerBearing> checks)
    {
        var column = ground.Column;
        var weakest = default(LayerBearing);
        for (var layer = column.BearingLayer; layer < column.Count; layer++)
        {
            var depthBelowBase = column.Top(layer) - column.BaseDepth;
            var check = OnLayer(ground, layer, spread: depthBelowBase, formula);
            if (layer == column.BearingLayer || check.FootingPressure.Kilopascals < weakest.FootingPressure.Kilopascals)
            {
                weakest = check;
            }

            if (!checks.IsEmpty)
            {
                checks[layer - column.BearingLayer] = check;
            }
        }

        return weakest;
    }

    /// <summary>The formula on a layer's top, for a base whose width and length have each grown by <paramref name="spread"/>.</summary>
    public static LayerBearing OnLayer(BearingGround ground, int layer, double spread, BearingFormula formula)
    {
        var load = new SpreadLoad(ground, layer, spread, formula);
        var top = ground.Column.Top(layer);
        var overburden = ground.OverburdenOn(layer);
        var overburdenAtBase = ground.Surcharge;
        if (formula.TakesForces() && load.Friction == 0)
        {
            overburden += ground.Overburden.PorePressure(top);
            overburdenAtBase += ground.Overburden.PorePressure(ground.Column.BaseDepth);
        }

        var dugShare = DugShare(ground, load, formula);
        var unitWeight = ground.MeanUnitWeight(layer, load.Width);
        var strip = new StripTerms(
            Cohesion: load.Cohesion.Mean * load.N.Nc,
            Weight: 0.5 * unitWeight * load.Width * load.N.NGamma,
            Surcharge: overburden * load.N.Nq,
            SoilWeight: overburden - (dugShare * overburdenAtBase));

        var corrections = Corrections(ground, load, strip, formula);
        var factors = corrections.Product;
        var stressOnLayer = Math.Min(strip.LeftForFooting(factors), corrections.StressAtSliding);
        return new()
        {
            Layer = layer,
            Depth = Length.FromMeters(top - ground.Column.BaseDepth),
            SpreadWidth = Length.FromMeters(load.Width),
            SpreadRatio = load.AreaRatio,
            Overburden = Pressure.FromKilopascals(overburden),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(unitWeight),
            Factors = load.N,
            CohesionTerm = Pressure.FromKilopascals(factors.Cohesion * strip.Cohesion),
            WeightTerm = Pressure.FromKilopascals(factors.Weight * strip.Weight),
            SurchargeTerm = Pressure.FromKilopascals(factors.Surcharge * strip.Surcharge),
            FootingPressure = Pressure.FromKilopascals(stressOnLayer * load.AreaRatio),
            Inputs = new(load.Cohesion, load.Friction, overburdenAtBase, dugShare, corrections),
        };
    }

    /// <summary>
    /// The share of the spread area that is relieved of the soil above the base. In truth only the footing's own area is. The Japanese
    /// forms take the whole, which their factor of safety of 3 covers and a partial factor would not.
    /// </summary>
    private static double DugShare(BearingGround ground, in SpreadLoad load, BearingFormula formula)
    {
        var isJapanesePractice = !formula.TakesForces() && ground.Load.DesignPressure is null;
        return isJapanesePractice ? 1 : ground.Load.CoveredShare * ground.Base.Share / load.AreaRatio;
    }

    private static LayerCorrections Corrections(BearingGround ground, in SpreadLoad load, in StripTerms strip, BearingFormula formula) =>
        formula switch
        {
            BearingFormula.Notification1113 or BearingFormula.Aij or BearingFormula.Caquot =>
                LayerCorrections.OfCode(ground, load, formula),
            BearingFormula.AnnexD => LayerCorrections.OfGeneralEquation(ground, load, strip, isAnnexD: true),
            BearingFormula.Vesic => LayerCorrections.OfGeneralEquation(ground, load, strip, isAnnexD: false),
        };
}
