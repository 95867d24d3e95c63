namespace Ground.Functional.Files;

/// <summary>The JSON of points in the ground: single ones, and those of lines and grids.</summary>
internal static class PointJson
{
    public static void Write(JsonOutput json, PointResult point, DesignCase designCase)
    {
        WritePosition(json, point.Point);
        WriteState(json, point.Final);
        json.Array("history", point.History.Index(), state =>
        {
            json.Number("timeDays", designCase.Times[state.Index].Days);
            WriteState(json, state.Item);
            json.Number("secondaryMm", state.Item.Secondary?.Millimeters);
        });
        WriteTimesToDegrees(json, designCase, point.TimesToDegrees);
    }

    public static void WritePosition(JsonOutput json, GroundPoint point)
    {
        json.Number("xM", point.X.Meters);
        json.Number("yM", point.Y.Meters);
        json.Number("depthM", point.Depth.Meters);
    }

    /// <summary>When each of the case's degrees of consolidation is reached. With no times, every degree is still listed.</summary>
    public static void WriteTimesToDegrees(JsonOutput json, DesignCase designCase, ValueList<Duration?> times)
    {
        json.Array("degrees", designCase.Degrees.Index(), degree =>
        {
            json.Number("degree", degree.Item);
            json.Number("timeDays", times.ElementAtOrDefault(degree.Index)?.Days);
        });
    }

    /// <summary>The points of each of the case's surveys: under <c>lines</c> if it has one row, and otherwise under <c>grids</c>.</summary>
    public static void WriteSurveys<T>(JsonOutput json, DesignCase designCase, ValueList<ValueList<T>> results, Action<T> writePoint)
    {
        var surveys = designCase.Surveys.Zip(results, (survey, points) => (survey.Name, IsLine: survey.Rows == 1, Points: points));

        void WriteAll(string key, bool areLines) => json.Array(key, surveys.Where(survey => survey.IsLine == areLines), survey =>
        {
            json.Text("name", survey.Name);
            json.Array("points", survey.Points, writePoint);
        });

        WriteAll("lines", areLines: true);
        WriteAll("grids", areLines: false);
    }

    private static void WriteState(JsonOutput json, PointState state)
    {
        json.Number("stressKPa", state.Stress?.Kilopascals);
        json.Number("displacementMm", state.Displacement?.Millimeters);
        json.Number("consolidationMm", state.Consolidation?.Millimeters);
    }
}
