namespace Ground.Functional;

/// <summary>Finds the stress and the movement of one point of a case.</summary>
internal static class PointAnalysis
{
    public static PointResult Of(DesignCase designCase, Site site, GroundPoint point, WarningLog log)
    {
        var depth = point.Depth.Value;
        var line = log.Try(() => site.Line(point.X.Value, point.Y.Value));
        if (line is null)
        {
            return new() { Point = point, History = new(new PointState[designCase.Times.Count]) };
        }

        var clay = log.Try<(ConsolidationSettlement? Settlement, bool IsKnown)>(() => (site.Clay(line, depth)?.Settlement(1, SettlementMethod.Exact), true));
        log.Add(clay.Settlement?.Warnings);
        var consolidation = clay.IsKnown ? Length.FromMillimeters(clay.Settlement?.Total.Value ?? 0) : (Length?)null;
        var hasClay = clay.Settlement?.Layers.Count > 0;
        if (hasClay && designCase.Times.Count > 0)
        {
            log.Add(new DesignWarning(WarningCodes.NotApplicable, "Only the final consolidation is found, not its course in time."));
        }

        PointState State(Func<ExactSolution, ExactSolution>? atTime) => new()
        {
            Stress = Pressure.FromKilopascals(line.Stress(depth, atTime)),
            Displacement = log.Try<Length?>(() => Length.FromMillimeters(1000 * line.Displacement(depth, atTime))),
            Consolidation = atTime is not null && hasClay ? null : consolidation,
        };

        return new() { Point = point, Final = State(null), History = [.. designCase.Times.Select(time => State(elastic => site.At(elastic, time.Value)))] };
    }
}
