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
internal sealed class BearingResistance(SoilColumn column, Footing footing, DesignOptions options, SolvedSections solved)
{
    /// <summary>The gaps of the quick limit analyses that sift the combinations.</summary>
    private static readonly double[] SiftingGaps = [0.6, 0.2];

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

    /// <summary>
    /// The combinations that may be the worst. Limit analysis is slow, so rough bounds first rule out each one that is surely safer than
    /// another.
    /// </summary>
    public List<DesignLoad> Contenders(List<DesignLoad> loads)
    {
        if (options.BearingMethod != BearingMethod.LimitAnalysis)
        {
            return loads;
        }

        foreach (var gap in SiftingGaps.Where(gap => gap > options.LimitAnalysis.Gap))
        {
            var roughOptions = options with { LimitAnalysis = options.LimitAnalysis with { Gap = gap } };
            loads = loads.Count > 1 ? new BearingResistance(column, footing, roughOptions, solved).Sift(loads) : loads;
        }

        return loads;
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

    private List<DesignLoad> Sift(List<DesignLoad> loads)
    {
        var utilisations = loads.ConvertAll(BoundsOfUtilisation);
        var surelyReached = utilisations.Max(bounds => bounds.Least);
        return [.. loads.Where((_, i) => utilisations[i].Greatest >= surelyReached)];
    }

    /// <summary>A combination that cannot be bounded stays in, and its full rating says why.</summary>
    private (double Least, double Greatest) BoundsOfUtilisation(DesignLoad load)
    {
        var canCarry = footing.WhyCannotCarry(load.Effective) is null;
        var found = canCarry ? new WarningLog().ResultOrWarning<DesignCapacity?>(() => CapacityUnder(load)) : null;
        if (found is not { Capacity: LimitCapacity bounds, Allowed: var allowed })
        {
            return (0, double.PositiveInfinity);
        }

        var greatest = load.Forces.Vertical / allowed;
        return (greatest * bounds.LowerBound.Kilopascals / bounds.UpperBound.Kilopascals, greatest);
    }

    private DesignCapacity CapacityUnder(DesignLoad load, bool isDry)
    {
        var effective = load.Effective;
        var pressure = effective.Vertical / footing.Outline.LoadedArea;
        BearingGround Ground() => grounds.Under(BaseLoad.Of(footing.Outline, effective), pressure, load.Situation, isDry);

        var capacity = BearingCapacity.Of(column.Ground, footing.Under(effective), Ground, options.BearingMethod, options, solved);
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
