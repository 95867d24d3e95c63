namespace Ground.Functional.FiniteElements;

/// <summary>A case's load history and times as the stops of a march.</summary>
internal static class SiteRoute
{
    private const int MostTimes = 1_000;

    public static List<Stop> Of(DesignCase designCase, SiteGrid grid)
    {
        var (times, steps) = (designCase.Times.Select(time => time.Value).Distinct().ToList(), designCase.Loading.Steps);
        var creeps = designCase.Ground.Layers.Any(layer => layer.Model is SekiguchiOhtaClay { IsViscous: true });
        if (creeps ? times.Count is 0 or > MostTimes : times.Count > MostTimes)
        {
            throw new NoResultException(WarningCodes.MissingInput, times.Count == 0
                ? "times: Viscous clay creeps without end, so the case must say when to stop. Add times, as in 'times: [1 yr, 10 yr]'."
                : "times: Finite elements report at up to 1,000 times. Ask for fewer; every step is reported too.");
        }

        // A time at a jump of the load is reported after it.
        List<Stop> stops = [.. steps.Select(step => new Stop(step.Time.Value, step.Factor, Turns: true)).Prepend(new(steps[0].Time.Value, 0, Turns: true))
            .Concat(times.Select(days => new Stop(days, designCase.Loading.FactorAt(days), IsKept: true))).OrderBy(stop => stop.Days).ThenBy(stop => stop.IsKept)];
        for (var i = 1; i < stops.Count; i++)
        {
            stops[i] = stops[i].IsKept && stops[i].Days == stops[i - 1].Days ? stops[i] with { Factor = stops[i - 1].Factor } : stops[i];
        }

        return creeps || grid.LastDays == 0 ? stops : [.. stops, new(stops[^1].Days + grid.LastDays, stops[^1].Factor, IsOpen: true)];
    }
}
