namespace Ground.Functional;

/// <summary>Finds the stress and the movement of one point of a case.</summary>
internal static class PointAnalysis
{
    public static PointResult Of(DesignCase designCase, Site site, GroundPoint point, WarningLog log, CancellationToken cancellation)
    {
        var depth = point.Depth.Value;
        var line = log.ResultOrWarning(() => site.Line(point.X.Value, point.Y.Value));
        if (line is null)
        {
            return new() { Point = point, History = new(new PointState[designCase.Times.Count]), TimesToDegrees = new(new Duration?[designCase.Degrees.Count]) };
        }

        var consolidation = log.ResultOrWarning<Length?>(() =>
        {
            var settlement = site.Clay(line, depth)?.Settlement(1, SettlementMethod.Exact);
            log.Add(settlement?.Warnings);
            return settlement?.Total ?? Length.FromMillimeters(0);
        });
        var course = consolidation is not null && designCase.Times.Count + designCase.Degrees.Count > 0
            ? log.ResultOrWarning(() => ConsolidationCourse.Of(designCase, site, line, depth, cancellation))
            : null;

        PointState State(Func<ExactSolution, ExactSolution>? atTime) => new()
        {
            Stress = Pressure.FromKilopascals(line.Stress(depth, atTime)),
            Displacement = log.ResultOrWarning<Length?>(() => Length.FromMillimeters(1000 * line.Displacement(depth, atTime))),
        };

        return new()
        {
            Point = point,
            Final = State(null) with { Consolidation = consolidation },
            History = [.. designCase.Times.Select((time, i) => State(elastic => site.At(elastic, time.Value)) with { Consolidation = course?.Primary[i], Secondary = course?.Secondary[i] })],
            TimesToDegrees = course?.TimesToDegrees ?? new(new Duration?[designCase.Degrees.Count]),
        };
    }
}
