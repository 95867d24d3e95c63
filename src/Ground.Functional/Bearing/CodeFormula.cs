namespace Ground.Functional;

/// <summary>
/// The bearing-capacity formula of the codes, qu = ic·α·c·Nc + iγ·β·γ1·B·Nγ + iq·σ'·Nq, on the top of one layer. It allocates nothing.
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
        var width = ground.Base.Width + spread;
        var overburden = ground.OverburdenOn(layer);
        var unitWeight = ground.MeanUnitWeight(layer, width);
        var n = BearingFactors.Of(ground.Friction(layer), formula);
        var factors = Factors(ground, layer, spread);

        var cohesionTerm = factors.Cohesion * ground.Cohesion(layer) * n.Nc;
        var weightTerm = factors.Weight * 0.5 * unitWeight * width * SizeFactor(width, formula) * n.NGamma;
        var surchargeTerm = factors.Surcharge * overburden * n.Nq;

        // The soil between the base and the layer uses up part of the capacity. Under a steeply inclined load it can use up all.
        var soilWeight = overburden - ground.Surcharge;
        var leftForFooting = Math.Max(0, cohesionTerm + weightTerm + surchargeTerm - soilWeight);
        var spreadRatio = ground.Base.SpreadRatio(spread);

        return new()
        {
            Layer = layer,
            Depth = Length.FromMeters(ground.Column.Top(layer) - ground.Column.BaseDepth),
            SpreadWidth = Length.FromMeters(width),
            SpreadRatio = spreadRatio,
            Overburden = Pressure.FromKilopascals(overburden),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(unitWeight),
            Factors = n,
            CohesionTerm = Pressure.FromKilopascals(cohesionTerm),
            WeightTerm = Pressure.FromKilopascals(weightTerm),
            SurchargeTerm = Pressure.FromKilopascals(surchargeTerm),
            FootingPressure = Pressure.FromKilopascals(leftForFooting * spreadRatio),
        };
    }

    /// <summary>The factors for the shape of the spread load, and for its inclination.</summary>
    public static TermFactors Factors(BearingGround ground, int layer, double spread)
    {
        var widthOverLength = (ground.Base.Width + spread) / (ground.Base.Length + spread);
        return TermFactors.OfCode(widthOverLength, ground.Inclination, ground.Friction(layer));
    }

    /// <summary>η, the effect of size on the Nγ term.</summary>
    public static double SizeFactor(double width, BearingFormula formula) => formula switch
    {
        BearingFormula.Aij => 1 / Math.Cbrt(width),
        BearingFormula.Notification1113 or BearingFormula.Caquot => 1,
    };
}
