namespace Ground.Functional.Files;

/// <summary>The JSON of a site's finite-element analysis.</summary>
internal static class FemJson
{
    public static void Write(JsonOutput json, FemAnalysis analysis)
    {
        var designCase = analysis.Case;
        var times = designCase.Times;

        json.Text("title", designCase.Title);
        json.Boolean("complete", analysis.IsComplete);
        json.Object("reached", () =>
        {
            json.Number("timeDays", analysis.Reached.Time.Days);
            json.Number("factor", analysis.Reached.Factor);
        });
        WarningJson.Write(json, analysis.Warnings.Concat(ClosedFormWarnings(analysis)));
        WriteMeshSize(json, analysis.Field.Size);

        json.Array("footings", analysis.Footings.Index(), footing =>
        {
            var closedForm = analysis.ClosedForm.Footings[footing.Index];
            FootingJson.WriteUnderOwnLoad(json, closedForm);
            json.Number("closedFormTotalMm", closedForm.Total?.Millimeters);
            WriteLoadedArea(json, footing.Item, times);
        });
        json.Array("fills", analysis.Fills, fill =>
        {
            json.Text("name", fill.Name);
            WriteLoadedArea(json, fill, times);
        });

        json.Array("gauges", analysis.Gauges, gauge => WriteGauge(json, gauge, times));
        json.Array("points", analysis.Points, point => WritePoint(json, point, times));
        PointJson.WriteSurveys(json, designCase, analysis.Surveys, point => WritePoint(json, point, times));
    }

    public static void WriteMeshSize(JsonOutput json, MeshSize size) => json.Object("mesh", () =>
    {
        json.Number("nodes", size.Nodes);
        json.Number("elements", size.Elements);
        json.Number("unknowns", size.Unknowns);
    });

    /// <summary>The warnings that say why a closed-form value, written beside those of the finite elements, is null.</summary>
    private static IEnumerable<DesignWarning> ClosedFormWarnings(FemAnalysis analysis) => analysis.ClosedForm.Warnings
        .Except(analysis.Warnings)
        .Where(warning => WarningCodes.LeavesNoResult(warning.Code))
        .Select(warning => warning.At(Phrases.ClosedFormComparison.OnlyThere));

    /// <summary>A footing or a fill.</summary>
    private static void WriteLoadedArea(JsonOutput json, FemFooting area, ValueList<Duration> times)
    {
        WriteSettlement(json, area.Centre.Final, area.Final);
        json.Array("history", times.Index(), time =>
        {
            json.Number("timeDays", time.Item.Days);
            WriteSettlement(json, area.Centre.History[time.Index], area.History[time.Index]);
        });
        WriteSteps(json, area.Centre);
    }

    private static void WriteSettlement(JsonOutput json, FemState? centre, BaseSettlement? wholeBase)
    {
        json.Number("totalMm", centre?.Displacement.Millimeters);
        json.Number("greatestMm", wholeBase?.Greatest.Millimeters);
        json.Number("leastMm", wholeBase?.Least.Millimeters);
        json.Number("differentialMm", wholeBase?.Differential.Millimeters);
        json.Number("tilt", wholeBase?.Tilt);
        json.Number("tiltX", wholeBase?.TiltX);
        json.Number("tiltY", wholeBase?.TiltY);
    }

    private static void WriteGauge(JsonOutput json, FemGauge gauge, ValueList<Duration> times)
    {
        json.Text("name", gauge.Gauge.Name);
        WritePoint(json, gauge.Point, times);
        json.Array("readings", gauge.Readings, reading =>
        {
            json.Number("timeDays", reading.Time.Days);
            json.Number("settlementMm", Metric.MillimetresPerMetre * reading.Settlement.Meters);
        });
    }

    private static void WritePoint(JsonOutput json, FemPoint point, ValueList<Duration> times)
    {
        PointJson.WritePosition(json, point.Point);
        WriteState(json, point.Final);
        json.Array("history", point.History.Index(), state =>
        {
            json.Number("timeDays", times[state.Index].Days);
            WriteState(json, state.Item);
        });
        WriteSteps(json, point);
    }

    private static void WriteState(JsonOutput json, FemState? state)
    {
        json.Number("stressKPa", state?.Stress?.Kilopascals);
        json.Number("displacementMm", state?.Displacement.Millimeters);
        json.Number("consolidationMm", state?.Consolidation?.Millimeters);
        json.Number("porePressureKPa", state?.PorePressure.Kilopascals);
    }

    private static void WriteSteps(JsonOutput json, FemPoint point) => json.Array("steps", point.Steps, step =>
    {
        json.Number("timeDays", step.Time.Days);
        json.Number("factor", step.Factor);
        json.Number("displacementMm", step.Displacement.Millimeters);
        json.Number("porePressureKPa", step.PorePressure.Kilopascals);
    });
}
