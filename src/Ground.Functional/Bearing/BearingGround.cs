namespace Ground.Functional;

/// <summary>What every formula for bearing capacity needs of the ground and the load, in metres, kPa and degrees.</summary>
internal sealed class BearingGround
{
    /// <exception cref="NoResultException">A layer lacks its unit weight, or a layer below the base its strength.</exception>
    public BearingGround(SoilColumn column, Footing footing)
    {
        var missing = new MissingInputs(column);
        for (var layer = column.BearingLayer; layer < column.Count; layer++)
        {
            if (column.Values[layer] is { SoilFriction: null, SoilCohesion: null })
            {
                missing.Add(layer, Phrases.Grammar.Either(Phrases.Property.Friction, Phrases.Property.Cohesion));
            }
        }

        Column = column;
        Overburden = new(column, double.PositiveInfinity, Phrases.Result.BearingCapacity, missing);
        Base = EffectiveBase.Of(footing);
        Inclination = footing.Inclination.Degrees;
    }

    public SoilColumn Column { get; }

    public Overburden Overburden { get; }

    /// <summary>The part of the base that carries the load.</summary>
    public EffectiveBase Base { get; }

    /// <summary>θ, the load's angle from the vertical.</summary>
    public double Inclination { get; }

    /// <summary>σ' at the base.</summary>
    public double Surcharge => Overburden.InLayer(Column.BearingLayer, Column.BaseDepth);

    /// <summary>The indexes of the layers below the base, from the top down.</summary>
    public IEnumerable<int> Layers => Enumerable.Range(Column.BearingLayer, Column.Count - Column.BearingLayer);

    public ValueList<DesignWarning> Warnings =>
        Base.IsOutsideKern ? [new(WarningCodes.LargeEccentricity, Phrases.Bearing.OutsideKern)] : [];

    public double Friction(int layer) => Column.Values[layer].Friction;

    public double Cohesion(int layer) => Column.Values[layer].Cohesion;

    public void RequireStrength()
    {
        if (Layers.All(layer => Friction(layer) + Cohesion(layer) == 0))
        {
            throw new NoResultException(WarningCodes.NoStrength, Phrases.Bearing.NoStrength);
        }
    }

    /// <summary>σ' at the top of a layer, or at the base if that lies within it.</summary>
    public double OverburdenOn(int layer) => Overburden.InLayer(layer, Column.Top(layer));

    /// <summary>The mean effective unit weight over a height below a layer's top.</summary>
    public double MeanUnitWeight(int layer, double height)
    {
        var atBottom = Overburden.At(Column.Top(layer) + height);
        return Math.Max(0, (atBottom - OverburdenOn(layer)) / height);
    }
}
