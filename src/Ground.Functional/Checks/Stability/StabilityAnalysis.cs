namespace Ground.Functional;

/// <summary>Tries every combination of one footing's loads, and keeps the worst for each check.</summary>
/// <param name="column">The ground below its base.</param>
/// <param name="input">The footing and its loads.</param>
/// <param name="index">Its index in its case.</param>
/// <param name="options">The code, its factors and the bearing method.</param>
/// <param name="solved">Where limit analysis keeps its sections.</param>
internal sealed class StabilityAnalysis(SoilColumn column, LoadedFooting input, int index, DesignOptions options, SolvedSections solved)
{
    private readonly Footing footing = input.Footing;
    private readonly ValueList<LoadSource> sources = input.Sources();
    private readonly double waterForce = DesignLoad.WaterForceOn(input.Footing, column.Ground);
    private readonly WarningLog log = new();

    public FootingStability Run(LoadHistory loading)
    {
        if (sources.Count == 0)
        {
            return new();
        }

        var bySituation = LoadsBySituation(DesignSituation.Of(options), loading);
        var situations = input.HasLoads || footing.Leans ? ChecksOfSituations(bySituation) : [];
        DesignCheck?[] checks =
        [
            WorstBearing(situations),
            WorstSliding(situations),
            WorstEccentricity([.. bySituation.SelectMany(loads => loads)]),
            WorstUplift(loading),
        ];
        return new()
        {
            Situations = situations,
            Checks = [.. checks.OfType<DesignCheck>()],
            Warnings = [.. log.Warnings],
            Envelopes = [.. bySituation.Select(EnvelopeOf)],
        };
    }

    private static LoadEnvelope EnvelopeOf(List<DesignLoad> loads) =>
        new(loads[0].Situation, loads.Max(load => load.Forces.Vertical), loads.Max(load => load.Forces.Horizontal))
        {
            HorizontalOverVertical = loads.Max(load => load.Forces.Vertical > 0 ? load.Forces.Horizontal / load.Forces.Vertical : 0),
        };

    private static DesignCheck? WorstSliding(ValueList<SituationChecks> situations) => situations
        .Select(situation => situation.Sliding)
        .Where(check => check.DemandValue > 0)
        .MaxBy(check => check.Severity);

    /// <summary>The first of the worst.</summary>
    private static (DesignLoad Load, Rating Rating) Worst(IEnumerable<DesignLoad> loads, Func<DesignLoad, Rating> rate) =>
        loads.Select(load => (Load: load, Rating: rate(load))).MaxBy(rated => rated.Rating.Severity);

    /// <summary>The loads of each situation that has any. A combination in which nothing acts is left out.</summary>
    private List<List<DesignLoad>> LoadsBySituation(DesignSituation[] situations, LoadHistory loading)
    {
        // A lighter load is worse only against the water, which does not follow the history.
        var greatest = loading.GreatestCheckedFactor;
        double[] factors = waterForce > 0 ? [.. new[] { greatest, loading.LeastCheckedFactor }.Distinct()] : [greatest];

        List<DesignLoad> LoadsOf(DesignSituation situation) =>
        [
            .. from combination in situation.Combinations(sources)
               from factor in factors
               let load = new DesignLoad(situation, combination.Times(factor), waterForce)
               where waterForce > 0 || load.Forces != default
               select load,
        ];

        return [.. situations.Select(LoadsOf).Where(loads => loads.Count > 0)];
    }

    private ValueList<SituationChecks> ChecksOfSituations(List<List<DesignLoad>> bySituation)
    {
        var bearing = new BearingResistance(column, footing, options, solved);
        Rating RateBearing(DesignLoad load) => UnlessUnknown(load.Forces.Vertical, () => bearing.Rate(load));
        Rating RateSliding(DesignLoad load) => UnlessUnknown(load.Forces.Horizontal, () => SlidingResistance.Rate(column, footing, load));

        List<SituationChecks> situations = [];
        foreach (var loads in bySituation)
        {
            // With no horizontal load, any combination shows the resistance to sliding.
            var pushing = loads.FindAll(load => load.Forces.Horizontal > 0);
            var worstBearing = WorstForce(CheckKind.Bearing, bearing.Contenders(loads), RateBearing);
            var worstSliding = WorstForce(CheckKind.Sliding, pushing.Count > 0 ? pushing : [loads[0]], RateSliding);
            DesignCapacity? capacity = worstBearing.LimitValue is null ? null : bearing.CapacityUnder((DesignLoad)worstBearing.Workings!);
            WarnOf(capacity?.Capacity, worstBearing);
            situations.Add(new(worstBearing, worstSliding) { Capacity = capacity });
        }

        return [.. situations];
    }

    /// <summary>The doubts about the capacity in the worst combination that the service load does not raise.</summary>
    private void WarnOf(BearingCapacity? capacity, DesignCheck check)
    {
        log.Add(capacity?.Warnings.Where(warning => WarningCodes.QualifiesBounds(warning.Code)));

        var inclination = ((DesignLoad)check.Workings!).Effective.Inclination;
        if (input.HasLoads && capacity is not null && CapacityDoubt.OfInclination(capacity, inclination) is { } reason)
        {
            log.Add([CapacityDoubt.Warning(reason, check.Utilisation)]);
        }
    }

    /// <summary>On dry ground, the allowable stress says all that there is to say of a footing that has a pressure.</summary>
    private DesignCheck? WorstBearing(ValueList<SituationChecks> situations) => input.HasLoads || column.Ground.WaterTable is not null
        ? situations.Select(situation => situation.Bearing).MaxBy(check => check.Severity)
        : null;

    private DesignCheck? WorstEccentricity(List<DesignLoad> loads)
    {
        if (!loads.Exists(load => load.Forces.HasMoment))
        {
            return null;
        }

        var (worst, rating) = Worst(loads, load => EccentricityRule.Rate(footing.Outline, load, options));
        var check = DesignCheck.OfRatio(CheckKind.Eccentricity, [index], rating.Demand, rating.Limit!.Value);
        return check with { FailurePhrase = rating.Failure, Workings = worst };
    }

    private DesignCheck? WorstUplift(LoadHistory loading)
    {
        var anyLoadLifts = sources.Any(load => load.Forces.Vertical < 0 || (load.IsReversible && load.Forces.Vertical > 0));
        if (waterForce == 0 && !anyLoadLifts)
        {
            return null;
        }

        var loads = LoadsBySituation(DesignSituation.OfUplift(options), loading).SelectMany(each => each).ToList();
        return WorstForce(CheckKind.Uplift, loads, load => new(load.Situation.DesignUplift(waterForce, load.Lifting), load.Holding));
    }

    private DesignCheck WorstForce(CheckKind kind, List<DesignLoad> loads, Func<DesignLoad, Rating> rate)
    {
        var (worst, rating) = Worst(loads, rate);
        return DesignCheck.OfForce(kind, index, footing.Shape, rating) with { Workings = worst };
    }

    /// <summary>A rating; or, if its limit cannot be found, the demand alone, with the reason added to the log.</summary>
    private Rating UnlessUnknown(double demand, Func<Rating> rate) =>
        log.ResultOrWarning<Rating?>(() => rate()) ?? new(demand, Limit: null);
}
