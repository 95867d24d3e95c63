namespace Ground.Functional.Files;

/// <summary>The JSON of a site's finite-element analysis.</summary>
internal static class FemJson
{
    public static void Write(Json json, FemAnalysis analysis)
    {
        var designCase = analysis.Case;
        json.Text("title", designCase.Title);
        json.Flag("complete", analysis.IsComplete);
        json.Map("reached", () =>
        {
            json.Number("timeDays", analysis.Reached.Time.Value);
            json.Number("factor", analysis.Reached.Factor);
        });
        json.Warnings(analysis.Warnings.Concat(analysis.ClosedForm.Warnings.Except(analysis.Warnings).Where(warning => WarningCodes.LeavesNoResult(warning.Code))
            .Select(warning => warning.At(Phrases.ClosedFormComparison.OnlyThere))));
        Size(json, analysis.Field.Size);
        json.List("footings", analysis.Footings.Zip(analysis.ClosedForm.Footings), each =>
        {
            FootingJson.Alone(json, each.Second);
            json.Number("closedFormTotalMm", each.Second.Total?.Value);
            Footing(json, each.First, designCase);
        });
        json.List("fills", analysis.Fills, fill =>
        {
            json.Text("name", fill.Name);
            Footing(json, fill, designCase);
        });
        json.List("gauges", analysis.Gauges, gauge =>
        {
            json.Text("name", gauge.Gauge.Name);
            Point(json, gauge.Point, designCase);
            json.List("readings", gauge.Readings, reading =>
            {
                json.Number("timeDays", reading.Time.Value);
                json.Number("settlementMm", 1000 * reading.Settlement.Value);
            });
        });
        json.List("points", analysis.Points, point => Point(json, point, designCase));
        SiteJson.Surveys(json, designCase, analysis.Surveys, point => Point(json, point, designCase));
    }

    public static void Size(Json json, MeshSize size) => json.Map("mesh", () =>
    {
        json.Number("nodes", size.Nodes);
        json.Number("elements", size.Elements);
        json.Number("unknowns", size.Unknowns);
    });

    private static void Footing(Json json, FemFooting footing, DesignCase designCase)
    {
        void Settlement(FemState? centre, BaseSettlement? whole)
        {
            json.Number("totalMm", centre?.Displacement.Value);
            json.Number("greatestMm", whole?.Greatest.Value);
            json.Number("leastMm", whole?.Least.Value);
            json.Number("differentialMm", whole?.Differential.Value);
            json.Number("tilt", whole?.Tilt);
            json.Number("tiltX", whole?.TiltX);
            json.Number("tiltY", whole?.TiltY);
        }

        Settlement(footing.Centre.Final, footing.Final);
        json.List("history", designCase.Times.Index(), each =>
        {
            json.Number("timeDays", each.Item.Value);
            Settlement(footing.Centre.History[each.Index], footing.History[each.Index]);
        });
        Steps(json, footing.Centre);
    }

    private static void Point(Json json, FemPoint point, DesignCase designCase)
    {
        void State(FemState? state)
        {
            json.Number("stressKPa", state?.Stress?.Value);
            json.Number("displacementMm", state?.Displacement.Value);
            json.Number("consolidationMm", state?.Consolidation?.Value);
            json.Number("porePressureKPa", state?.PorePressure.Value);
        }

        SiteJson.Place(json, point.Point);
        State(point.Final);
        json.List("history", designCase.Times.Zip(point.History), each =>
        {
            json.Number("timeDays", each.First.Value);
            State(each.Second);
        });
        Steps(json, point);
    }

    private static void Steps(Json json, FemPoint point) => json.List("steps", point.Steps, step =>
    {
        json.Number("timeDays", step.Time.Value);
        json.Number("factor", step.Factor);
        json.Number("displacementMm", step.Displacement.Value);
        json.Number("porePressureKPa", step.PorePressure.Value);
    });
}
