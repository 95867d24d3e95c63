namespace Ground.Functional;

/// <summary>What every formula for bearing capacity needs of the ground and the load, in metres, kPa and degrees.</summary>
internal sealed class BearingGround
{
    /// <exception cref="NoResultException">A layer lacks its unit weight, or a layer below the base its strength.</exception>
    public BearingGround(SoilColumn column, Footing footing)
    {
        var needs = new MissingInputs(column);
        for (var i = column.BearingLayer; i < column.Count; i++)
        {
            needs.Require(column[i].Friction?.Value ?? column[i].Cohesion?.Value, i, "friction or cohesion");
        }

        (Column, Overburden) = (column, new(column, double.PositiveInfinity, Phrases.Result.BearingCapacity, needs));
        (Loaded, Inclination) = (EffectiveBase.Of(footing), footing.Inclination.Value);
    }

    public SoilColumn Column { get; }

    public Overburden Overburden { get; }

    public EffectiveBase Loaded { get; }

    public double Inclination { get; }

    /// <summary>σ' at the base.</summary>
    public double Surcharge => Overburden.InLayer(Column.BearingLayer, Column.BaseDepth);

    public ValueList<DesignWarning> Warnings =>
        Loaded.Lifts ? [new(WarningCodes.LargeEccentricity, "The load acts outside the kern, so part of the base lifts. Check overturning, or enlarge the footing.")] : [];

    /// <summary>η, which only the AIJ form has.</summary>
    public static double SizeFactor(double width, BearingFormula formula) => formula == BearingFormula.Aij ? 1 / Math.Cbrt(width) : 1;

    public double Friction(int layer) => Column.Values[layer].Friction;

    public double Cohesion(int layer) => Column.Values[layer].Cohesion;

    public void RequireStrength()
    {
        if (Enumerable.Range(Column.BearingLayer, Column.Count - Column.BearingLayer).All(layer => Friction(layer) + Cohesion(layer) == 0))
        {
            throw new NoResultException(WarningCodes.NoStrength, "No layer below the base has any friction or cohesion, so there is no failure mechanism to find. Check their strengths.");
        }
    }

    /// <summary>The mean effective unit weight over a height below a layer's top.</summary>
    public double MeanWeight(int layer, double height) => Math.Max(0, (Overburden.At(Column.Top(layer) + height) - Overburden.InLayer(layer, Column.Top(layer))) / height);

    /// <summary>What shape and inclination multiply the three terms of a vertically loaded strip by: ic·α, iγ·2β and iq.</summary>
    public (double Cohesion, double Weight, double Surcharge) Corrections(double widthOverLength, double friction)
    {
        var (ic, iGamma) = (1 - (Inclination / 90), Inclination == 0 ? 1 : Inclination < friction ? 1 - (Inclination / friction) : 0);
        return (ic * ic * (1 + (0.2 * widthOverLength)), iGamma * iGamma * (1 - (0.4 * widthOverLength)), ic * ic);
    }

    /// <summary>The layer that governs the code formula with load spreading. Each layer's check is kept if there is room for it.</summary>
    public LayerBearing Weakest(BearingFormula formula, Span<LayerBearing> each)
    {
        var weakest = default(LayerBearing);
        for (var layer = Column.BearingLayer; layer < Column.Count; layer++)
        {
            var check = Formula(layer, Column.Top(layer) - Column.BaseDepth, formula);
            weakest = layer == Column.BearingLayer || check.FootingPressure.Value < weakest.FootingPressure.Value ? check : weakest;
            if (!each.IsEmpty)
            {
                each[layer - Column.BearingLayer] = check;
            }
        }

        return weakest;
    }

    /// <summary>The code formula on a layer's top, for a base that has grown by <paramref name="spread"/> each way.</summary>
    public LayerBearing Formula(int layer, double spread, BearingFormula formula)
    {
        var width = Loaded.Width + spread;
        var (sigma, gamma) = (Overburden.InLayer(layer, Column.Top(layer)), MeanWeight(layer, width));
        var n = BearingFactors.Of(Friction(layer), formula);
        var correction = Corrections(width / (Loaded.Length + spread), Friction(layer));
        var eta = SizeFactor(width, formula);
        var (cohesion, weight, surcharge) = (correction.Cohesion * Cohesion(layer) * n.Nc, correction.Weight * 0.5 * gamma * width * eta * n.NGamma, correction.Surcharge * sigma * n.Nq);
        return new()
        {
            Layer = layer,
            Depth = Length.FromMeters(Column.Top(layer) - Column.BaseDepth),
            SpreadWidth = Length.FromMeters(width),
            SpreadRatio = Loaded.SpreadRatio(spread),
            Overburden = Pressure.FromKilopascals(sigma),
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(gamma),
            Factors = n,
            CohesionTerm = Pressure.FromKilopascals(cohesion),
            WeightTerm = Pressure.FromKilopascals(weight),
            SurchargeTerm = Pressure.FromKilopascals(surcharge),

            // A steeply inclined load can leave a deep layer less than its own overburden.
            FootingPressure = Pressure.FromKilopascals(Math.Max(0, cohesion + weight + surcharge - (sigma - Surcharge)) * Loaded.SpreadRatio(spread)),
        };
    }
}
