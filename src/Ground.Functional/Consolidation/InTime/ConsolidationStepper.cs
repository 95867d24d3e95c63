namespace Ground.Functional;

/// <summary>Steps strata forward in time through a load history. Times are in days, and settlements in metres.</summary>
/// <remarks>
/// Steps grow geometrically from each change of the load. A time that is asked for is reached by a trial step, which is then
/// thrown away, so no result depends on which others were asked for.
/// </remarks>
internal sealed class ConsolidationStepper(IReadOnlyList<StratumSolver> strata, LoadHistory loading)
{
    // A step is this share of the time since the load history last had a corner.
    private const double StepShare = 0.1;

    // No step is shorter than this many days, or than this share of the time, where it would be lost in rounding.
    private const double LeastStep = 1e-12;
    private const double LeastShareOfTime = 1e-12;

    // A load history ends by 1e9 days; whatever has not happened by this time never will.
    private const double EndOfTime = 1e13;

    // The time to a settlement is found to within this share of that settlement.
    private const double SettlementTolerance = 1e-9;

    private readonly StratumState[] states = [.. strata.Select(stratum => stratum.InitialState())];
    private readonly StratumState[] trialStates = [.. strata.Select(stratum => stratum.InitialState())];
    private readonly double firstStep = Math.Max(LeastStep, strata.Min(stratum => stratum.ShortestDiffusionTime));

    private double now;

    // The load history is a polyline. The present time lies between the last corner that was passed and the next.
    private int nextCorner;
    private double lastCornerTime;

    private double NextCornerTime => nextCorner < loading.Steps.Count ? loading.Steps[nextCorner].Time.Days : double.PositiveInfinity;

    /// <summary>The settlement at a time, which must not be before any that was asked for earlier.</summary>
    public double SettlementAt(double days)
    {
        while (EndOfNextStep() < days)
        {
            Step();
        }

        return TrialSettlement(days);
    }

    /// <summary>The first time from the present on at which the settlement reaches a value; null if it never does.</summary>
    public double? TimeToReach(double settlement)
    {
        double Excess(double days) => TrialSettlement(days) - settlement;

        while (now < EndOfTime)
        {
            var end = EndOfNextStep();
            var excessAtEnd = Excess(end);
            if (excessAtEnd >= 0)
            {
                var excessNow = Excess(now);
                return excessNow < 0 ? Roots.Between(Excess, (now, excessNow), (end, excessAtEnd), SettlementTolerance * settlement) : now;
            }

            Step();
        }

        return null;
    }

    /// <summary>A step never passes a corner. Where the load jumps, it has no length.</summary>
    private double EndOfNextStep()
    {
        var leastStep = Math.Max(firstStep, LeastShareOfTime * now);
        var step = Math.Max(leastStep, StepShare * (now - lastCornerTime));
        return Math.Min(NextCornerTime, now + step);
    }

    private void Step()
    {
        var end = EndOfNextStep();
        if (end > now)
        {
            Advance(end, states);
        }

        now = end;
        if (now == NextCornerTime)
        {
            lastCornerTime = now;
            nextCorner++;
        }
    }

    /// <summary>The settlement at a time within the next step. The present state is left as it is.</summary>
    private double TrialSettlement(double days)
    {
        if (days <= now)
        {
            return Settlement(states);
        }

        Advance(days, trialStates);
        return Settlement(trialStates);
    }

    private void Advance(double end, StratumState[] into)
    {
        var startFactor = LoadFactor(now);
        var endFactor = LoadFactor(end);
        for (var i = 0; i < strata.Count; i++)
        {
            strata[i].Advance(states[i], into[i], end - now, startFactor, endFactor);
        }
    }

    private double Settlement(StratumState[] stateOfEach)
    {
        var sum = 0.0;
        for (var i = 0; i < strata.Count; i++)
        {
            sum += strata[i].Settlement(stateOfEach[i]);
        }

        return sum;
    }

    /// <summary>The load factor on the line between the last corner and the next, so before any jump at the next.</summary>
    private double LoadFactor(double days)
    {
        if (nextCorner == 0)
        {
            return 0;
        }

        var lastFactor = loading.Steps[nextCorner - 1].Factor;
        if (nextCorner == loading.Steps.Count)
        {
            return lastFactor;
        }

        var change = loading.Steps[nextCorner].Factor - lastFactor;
        return lastFactor + (change * (days - lastCornerTime) / (NextCornerTime - lastCornerTime));
    }
}
