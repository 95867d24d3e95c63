namespace Ground.Functional;

/// <summary>Finds the stress and the movement of one point of a case.</summary>
internal static class PointAnalysis
{
    public static PointResult Of(DesignCase designCase, Site site, GroundPoint point, WarningLog log, CancellationToken cancellation)
    {
        var unknown = new PointResult
        {
            Point = point,
            History = new(new PointState[designCase.Times.Count]),
            TimesToDegrees = new(new Duration?[designCase.Degrees.Count]),
        };
        if (log.ResultOrWarning(() => site.Line(point.X.Meters, point.Y.Meters)) is not { } line)
        {
            return unknown;
        }

        var depth = point.Depth.Meters;
        var consolidation = log.ResultOrWarning<Length?>(() => FinalConsolidation(site.Clay(line, depth), log));
        var course = consolidation is not null && designCase.AsksAboutTime
            ? log.ResultOrWarning(() => ConsolidationCourse.Of(designCase, site, line, depth, cancellation))
            : null;

        PointState StateAt(Duration time, int index)
        {
            var state = ElasticState(line.Elastic, depth, elastic => site.At(elastic, time.Days), log);
            return state with { Consolidation = course?.Primary[index], Secondary = course?.Secondary[index] };
        }

        return unknown with
        {
            Final = ElasticState(line.Elastic, depth, atTime: null, log) with { Consolidation = consolidation },
            History = [.. designCase.Times.Select(StateAt)],
            TimesToDegrees = course?.TimesToDegrees ?? unknown.TimesToDegrees,
        };
    }

    private static Length FinalConsolidation(ClayColumn? clay, WarningLog log)
    {
        if (clay is null)
        {
            return Metric.SettlementOf(0);
        }

        // The line's stresses are those of the whole loads, so the factor on them is 1.
        var settlement = clay.Settlement(1, SettlementMethod.Exact);
        log.Add(settlement.Warnings);
        return settlement.Total;
    }

    /// <summary>The stress and the displacement in the end; or, given a way to the solution at a time, at that time.</summary>
    private static PointState ElasticState(VerticalLine line, double depth, Func<ExactSolution, ExactSolution>? atTime, WarningLog log) =>
        new()
        {
            Stress = Pressure.FromKilopascals(line.Stress(depth, atTime)),
            Displacement = log.ResultOrWarning<Length?>(() => Metric.SettlementOf(line.Displacement(depth, atTime))),
        };
}
