namespace Ground.Functional;

/// <summary>
/// Follows strata through a load history. Steps grow from each change of the load, and a time that is asked for is reached
/// by a side step, so no result depends on which others were asked for.
/// </summary>
internal sealed class FlowMarch(IReadOnlyList<StratumFlow> strata, LoadHistory loading)
{
    private const double Growth = 0.1;

    // A load history ends by 1e9 days; whatever has not happened by this time never will.
    private const double Never = 1e13;

    private readonly FlowState[] states = [.. strata.Select(stratum => stratum.Start())];
    private readonly FlowState[] spare = [.. strata.Select(stratum => stratum.Start())];
    private readonly double firstStep = Math.Max(1e-12, strata.Min(stratum => stratum.ShortestTime));
    private double now;
    private double since;
    private int next;

    private double StepEnd => Math.Min(next < loading.Steps.Count ? loading.Steps[next].Time.Value : double.PositiveInfinity, now + Math.Max(firstStep, Math.Max(1e-12 * now, Growth * (now - since))));

    /// <summary>The settlement in metres. Times must not go back.</summary>
    public double At(double days)
    {
        while (StepEnd < days)
        {
            Step();
        }

        return Try(days, spare);
    }

    /// <summary>The first time from now on at which the settlement reaches a value; null if it never does.</summary>
    public double? When(double settlement)
    {
        for (; now < Never; Step())
        {
            var end = (X: StepEnd, Y: Try(StepEnd, spare) - settlement);
            if (end.Y >= 0)
            {
                return Try(now, spare) - settlement is < 0 and var start ? Roots.Between(days => Try(days, spare) - settlement, (now, start), end, 1e-9 * settlement) : now;
            }
        }

        return null;
    }

    private void Step()
    {
        var end = StepEnd;
        Try(end, states);
        now = end;
        if (next < loading.Steps.Count && loading.Steps[next].Time.Value == now)
        {
            (since, next) = (now, next + 1);
        }
    }

    private double Try(double days, FlowState[] into)
    {
        var sum = 0.0;
        for (var i = 0; i < strata.Count; i++)
        {
            if (days > now)
            {
                strata[i].Advance(states[i], into[i], days - now, Factor(now), Factor(days));
            }

            sum += strata[i].Settlement(days > now ? into[i] : states[i]);
        }

        return sum;
    }

    /// <summary>The load factor within the present stretch of the history.</summary>
    private double Factor(double days)
    {
        var steps = loading.Steps;
        return next == 0 ? 0
            : next == steps.Count ? steps[^1].Factor
            : steps[next - 1].Factor + ((steps[next].Factor - steps[next - 1].Factor) * (days - since) / (steps[next].Time.Value - since));
    }
}
