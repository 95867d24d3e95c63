namespace Ground.Functional;

/// <summary>The ground's resistance in bearing to one combination.</summary>
/// <param name="Capacity">The capacity by the method in use, with design strengths.</param>
/// <param name="Allowed">The mean pressure that the base may have, in kPa.</param>
/// <param name="IsOfDryGround">Whether it is that of the ground without its water table, which gives less.</param>
internal readonly record struct DesignCapacity(BearingCapacity Capacity, double Allowed, bool IsOfDryGround);

/// <summary>
/// Checks a footing's combinations in bearing. The inclination and the eccentricity are those of the effective load, but the demand is
/// the whole vertical load, with no relief for the water under the base.
/// </summary>
internal sealed class BearingResistance(SoilColumn column, Footing footing, DesignOptions options)
{
    private readonly BearingGrounds grounds = new(column);

    /// <exception cref="NoResultException">A value that the method needs is missing, or the method does not apply.</exception>
    public Rating Rate(DesignLoad load)
    {
        var demand = load.Forces.Vertical;
        if (footing.WhyCannotCarry(load.Effective) is { } cause)
        {
            return new(demand, Limit: null, cause);
        }

        var found = CapacityUnder(load);
        return IsInadmissible(found.Capacity)
            ? new(demand, Limit: null, Phrases.BadLoad.TooInclined)
            : new(demand, found.Allowed * footing.Outline.LoadedArea);
    }

    /// <summary>The capacity under a load that the base can carry.</summary>
    public DesignCapacity CapacityUnder(DesignLoad load)
    {
        var asGiven = CapacityUnder(load, isDry: false);
        if (!grounds.NeedsDry(load.Forces, options.BearingMethod, options.FormulaInUse))
        {
            return asGiven;
        }

        var dry = CapacityUnder(load, isDry: true);
        return dry.Allowed < asGiven.Allowed ? dry : asGiven;
    }

    private static bool IsInadmissible(BearingCapacity capacity) => capacity switch
    {
        CodeCapacity code => code.Governing.Inputs.Corrections.IsInadmissible,
        PunchingCapacity punching => punching.Governing.Inputs.Corrections.IsInadmissible,
        _ => false,
    };

    private DesignCapacity CapacityUnder(DesignLoad load, bool isDry)
    {
        var effective = load.Effective;
        var pressure = effective.Vertical / footing.Outline.LoadedArea;
        BearingGround Ground() => grounds.Under(BaseLoad.Of(footing.Outline, effective), pressure, load.Situation, isDry);

        var capacity = BearingCapacity.Of(column.Ground, footing.Under(effective), Ground, options.BearingMethod, options);
        return new(capacity, Allowed(capacity, load.Situation), isDry);
    }

    private double Allowed(BearingCapacity capacity, DesignSituation situation)
    {
        if (situation is not AllowableStressSituation { Term: var term })
        {
            return capacity.Ultimate.Kilopascals / situation.BearingFactor;
        }

        var byThinLayerRule = options.UseThinLayerRule && capacity is CodeCapacity code && code.Governing.IsThinIn(column);
        return (byThinLayerRule ? capacity.Ultimate : capacity.AllowedIn(term)).Kilopascals;
    }
}
