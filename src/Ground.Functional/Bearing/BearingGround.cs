namespace Ground.Functional;

/// <summary>What every formula for bearing capacity needs of the ground and the load, in metres, kPa and degrees.</summary>
internal sealed record BearingGround
{
    /// <summary>The ground under a footing's own inclination and eccentricity.</summary>
    public BearingGround(SoilColumn column, Footing footing)
        : this(column) => Load = BaseLoad.Of(footing);

    /// <summary>The ground alone. Set the <see cref="Load"/> before a capacity is asked for.</summary>
    /// <param name="column">The ground.</param>
    /// <param name="result">What needs it, for the message if a value is missing; by default the bearing capacity.</param>
    /// <exception cref="NoResultException">A layer lacks its unit weight, or a layer below the base its strength.</exception>
    public BearingGround(SoilColumn column, Phrase? result = null)
    {
        var missing = new MissingInputs(column);
        for (var layer = column.BearingLayer; layer < column.Count; layer++)
        {
            missing.RequireStrength(layer);
        }

        Column = column;
        Overburden = new(column, double.PositiveInfinity, result ?? Phrases.Result.BearingCapacity, missing);
    }

    public SoilColumn Column { get; }

    public Overburden Overburden { get; }

    public BaseLoad Load { get; init; }

    public StrengthFactors StrengthFactors { get; init; } = StrengthFactors.None;

    /// <summary>The part of the base that carries the load.</summary>
    public EffectiveBase Base => Load.Base;

    /// <summary>θ, the load's angle from the vertical.</summary>
    public double Inclination => Load.Inclination;

    /// <summary>σ' at the base.</summary>
    public double Surcharge => Overburden.InLayer(Column.BearingLayer, Column.BaseDepth);

    /// <summary>The indexes of the layers below the base, from the top down.</summary>
    public IEnumerable<int> Layers => Enumerable.Range(Column.BearingLayer, Column.Count - Column.BearingLayer);

    public ValueList<DesignWarning> Warnings =>
        Base.IsOutsideKern ? [new(WarningCodes.LargeEccentricity, Phrases.Bearing.OutsideKern)] : [];

    public bool HasStrength => Layers.Any(layer => Friction(layer) + Cohesion(layer) + CohesionGradient(layer) > 0);

    /// <summary>The design value of φ.</summary>
    public double Friction(int layer) => StrengthFactors.DesignFriction(Column.Values[layer].Friction);

    /// <summary>The design value of c at a layer's top, or at the base if that lies within it.</summary>
    public double Cohesion(int layer) => CohesionAt(layer, Column.Top(layer));

    /// <summary>The design value of c in a layer, at a finite depth below the surface.</summary>
    public double CohesionAt(int layer, double depth) =>
        StrengthFactors.DesignCohesion(Column.CohesionAt(layer, depth), Column.Values[layer].Friction);

    /// <summary>The design value of the rise of c with depth, in kPa/m.</summary>
    public double CohesionGradient(int layer) =>
        StrengthFactors.DesignCohesion(Column.Values[layer].CohesionGradient, Column.Values[layer].Friction);

    public void RequireStrength()
    {
        if (!HasStrength)
        {
            throw new NoResultException(WarningCodes.NoStrength, Phrases.Bearing.NoStrength);
        }
    }

    /// <summary>σ' at the top of a layer, or at the base if that lies within it.</summary>
    public double OverburdenOn(int layer) => Overburden.InLayer(layer, Column.Top(layer));

    /// <summary>A layer's part above the water table and its part below, where it has them, each with its effective unit weight.</summary>
    public IEnumerable<(double Top, double Bottom, double UnitWeight)> PartsOf(int layer)
    {
        var top = Column.Top(layer);
        var bottom = Column.Bottom(layer);
        var waterTable = Math.Clamp(Overburden.WaterTable, top, bottom);
        var totalUnitWeight = Column.Values[layer].UnitWeight!.Value;

        // A water table that is at an interface but for rounding leaves no sliver.
        var tolerance = SoilColumn.DepthTolerance(double.IsFinite(waterTable) ? waterTable : 0);
        var hasDryPart = waterTable - top > tolerance;
        var hasWetPart = bottom > waterTable + tolerance || !hasDryPart;
        if (hasDryPart)
        {
            yield return (top, hasWetPart ? waterTable : bottom, totalUnitWeight);
        }

        if (hasWetPart)
        {
            yield return (hasDryPart ? waterTable : top, bottom, totalUnitWeight - Overburden.WaterUnitWeight);
        }
    }

    /// <summary>The mean effective unit weight over a height below a layer's top.</summary>
    public double MeanUnitWeight(int layer, double height)
    {
        var atBottom = Overburden.At(Column.Top(layer) + height);
        return Math.Max(0, (atBottom - OverburdenOn(layer)) / height);
    }
}
