namespace Ground.Functional;

/// <summary>
/// The resistance of a base to sliding under one combination, in kN, m and kPa. It is the greater of the friction and the adhesion of
/// the layer that slides first: the one that the base rests on, or one just below. Passive earth pressure is not counted.
/// </summary>
internal readonly record struct SlidingResistance
{
    /// <summary>Concrete on rock holds by friction, of which this much is the usual most.</summary>
    private const double MostFrictionOnRock = 0.6;

    /// <summary>Soil thinner than this share of the base's width may slide along with the footing, on the layer below it.</summary>
    private const double ThinCoverOverWidth = 0.25;

    /// <summary>The index of the layer that it slides on.</summary>
    public int Layer { get; private init; }

    /// <summary>V', the vertical load less the water's force.</summary>
    public double EffectiveVertical { get; private init; }

    /// <summary>μ, the design value of tan φ, as far as it is counted on.</summary>
    public double FrictionCoefficient { get; private init; }

    /// <summary>A', the effective area, spread down to the layer; zero where no adhesion is counted.</summary>
    public double EffectiveArea { get; private init; }

    /// <summary>The design value of c on the plane of sliding; zero in sand.</summary>
    public double Cohesion { get; private init; }

    public double Friction => EffectiveVertical * FrictionCoefficient;

    public double Adhesion => EffectiveArea * Cohesion;

    public double Ultimate => Math.Max(Friction, Adhesion);

    /// <exception cref="NoResultException">The layer has no strength given, or the effective area of a polygon is needed.</exception>
    public static Rating Rate(SoilColumn column, Footing footing, DesignLoad load)
    {
        var demand = load.Forces.Horizontal;
        var effective = load.Effective;

        // Inclination is what this check is about, so only a base that has lost contact has no resistance to compare.
        if (footing.WhyCannotCarry(effective with { HorizontalX = 0, HorizontalY = 0 }) is { } cause)
        {
            return new(demand, Limit: null, demand > 0 ? cause : null);
        }

        return new(demand, Of(column, footing, load).Ultimate / load.Situation.SlidingFactor);
    }

    /// <summary>The resistance to a load that presses down within the base.</summary>
    public static SlidingResistance Of(SoilColumn column, Footing footing, DesignLoad load)
    {
        var deepest = column.BaseDepth + (ThinCoverOverWidth * footing.Outline.ShortSide);
        var least = OnLayer(column, column.BearingLayer, footing, load);
        for (var layer = column.BearingLayer + 1; layer < column.Count && column.Top(layer) < deepest; layer++)
        {
            var below = OnLayer(column, layer, footing, load);
            least = below.Ultimate < least.Ultimate ? below : least;
        }

        return least;
    }

    private static SlidingResistance OnLayer(SoilColumn column, int layer, Footing footing, DesignLoad load)
    {
        var missing = new MissingInputs(column);
        missing.RequireStrength(layer);
        missing.ThrowIfAny(Phrases.Result.SlidingResistance);

        var soil = column.Values[layer];
        var factors = load.Situation.StrengthFactors;
        var tanPhi = Math.Tan(double.DegreesToRadians(soil.Friction)) / factors.Friction;
        var byFriction = new SlidingResistance
        {
            Layer = layer,
            EffectiveVertical = load.Effective.Vertical,
            FrictionCoefficient = Math.Min(tanPhi, load.Situation.GreatestBaseFriction),
        };
        var cohesion = column.CohesionAt(layer, column.Top(layer));
        var isRock = column[layer].Soil == SoilKind.Rock;
        var isCohesionNeglected = soil.Friction > 0 && !isRock && !load.Situation.CountsDrainedCohesion;
        if (column[layer].Soil == SoilKind.Sand || cohesion == 0 || isCohesionNeglected)
        {
            return byFriction;
        }

        var outline = footing.Outline;
        var depthBelowBase = column.Top(layer) - column.BaseDepth;
        var withAdhesion = byFriction with
        {
            EffectiveArea = EffectiveBase.Of(outline, load.Effective.Eccentricity).SpreadRatio(depthBelowBase) * outline.LoadedArea,
            Cohesion = factors.DesignCohesion(cohesion, soil.Friction),
        };
        return isRock ? withAdhesion.OnRock(load.Situation) : withAdhesion;
    }

    /// <summary>Rock's cohesion is not that of the joint with the concrete, so it counts only as far as friction could.</summary>
    private SlidingResistance OnRock(DesignSituation situation)
    {
        var mostFriction = Math.Min(MostFrictionOnRock / situation.StrengthFactors.Friction, situation.GreatestBaseFriction);
        var fromCohesion = Math.Min(Adhesion / EffectiveVertical, mostFriction);
        return this with { FrictionCoefficient = Math.Max(FrictionCoefficient, fromCohesion), EffectiveArea = 0, Cohesion = 0 };
    }
}
