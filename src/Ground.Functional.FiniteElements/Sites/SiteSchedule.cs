namespace Ground.Functional.FiniteElements;

/// <summary>A case's load history and times as the stops of a <see cref="StepSchedule"/>.</summary>
internal static class SiteSchedule
{
    /// <summary>The whole state is kept at each.</summary>
    private const int MostTimes = 1_000;

    /// <exception cref="NoResultException">The case has too many times, or has viscous clay and none.</exception>
    public static List<ScheduleStop> StopsOf(DesignCase designCase, ConsolidationScales scales)
    {
        var times = designCase.Times.Select(time => time.Days).Distinct().ToList();
        var creeps = designCase.Ground.Layers.Any(layer => layer.Model is SekiguchiOhtaClay { IsViscous: true });
        if (creeps && times.Count == 0)
        {
            throw new NoResultException(WarningCodes.MissingInput, Phrases.FemModel.NeedsTimes);
        }

        if (times.Count > MostTimes)
        {
            throw new NoResultException(WarningCodes.MissingInput, Phrases.FemModel.TooManyTimes(MostTimes));
        }

        var stops = Merge(designCase.Loading, times);
        if (!creeps && scales.DaysToEnd != 0)
        {
            var last = stops[^1];
            stops.Add(new(last.Days + scales.DaysToEnd, last.Factor, IsEndOfConsolidation: true));
        }

        return stops;
    }

    /// <summary>The breakpoints of the loading and the times to report, in order. A time at a jump of the load comes after it.</summary>
    private static List<ScheduleStop> Merge(LoadHistory loading, List<double> times)
    {
        ScheduleStop[] unordered =
        [
            new(loading.Steps[0].Time.Days, Factor: 0, IsBreakpoint: true),
            .. loading.Steps.Select(step => new ScheduleStop(step.Time.Days, step.Factor, IsBreakpoint: true)),
            .. times.Select(days => new ScheduleStop(days, loading.FactorAt(days), IsKept: true)),
        ];
        var stops = unordered.OrderBy(stop => stop.Days).ThenBy(stop => stop.IsKept).ToList();

        // A time on a breakpoint takes exactly its factor, so that no step is spent on rounding error.
        for (var i = 1; i < stops.Count; i++)
        {
            if (stops[i].IsKept && stops[i].Days == stops[i - 1].Days)
            {
                stops[i] = stops[i] with { Factor = stops[i - 1].Factor };
            }
        }

        return stops;
    }
}
