namespace Ground.Functional.Files;

/// <summary>Writes results as the JSON of the <c>ground</c> tool, in UTF-8 and at full precision.</summary>
public static class ResultJson
{
    /// <summary>The JSON of <c>ground run</c>.</summary>
    public static void Write(Analysis analysis, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        Json.Document(stream, json =>
        {
            json.Text("title", analysis.Case.Title);
            json.Word<SettlementMethod>("method", analysis.Case.Method);
            json.Word<BearingMethod>("bearingMethod", analysis.Case.Options.BearingMethod);
            json.Warnings(analysis.Warnings);
            json.List("footings", analysis.Footings, footing => FootingJson.Write(json, footing, analysis.Case.Method));
            json.List("points", analysis.Points, point =>
            {
                json.Number("xM", point.Point.X.Value);
                json.Number("yM", point.Point.Y.Value);
                json.Number("depthM", point.Point.Depth.Value);
                State(json, point.Final);
                json.List("history", analysis.Case.Times.Zip(point.History), each =>
                {
                    json.Number("timeDays", each.First.Value);
                    State(json, each.Second);
                });
            });
        });
    }

    /// <summary>The JSON of <c>ground import</c>.</summary>
    public static void Write(ValueList<Borehole> holes, Stream stream) => Json.Document(stream, json => json.List("holes", holes, hole =>
    {
        json.Text("id", hole.Id);
        json.Number("waterDepthM", hole.WaterDepth?.Value);
        json.List("layers", hole.Layers, layer =>
        {
            json.Number("topM", layer.Top.Value);
            json.Number("bottomM", layer.Bottom.Value);
            json.Text("name", layer.Name);
            json.Word<SoilKind>("soil", layer.Soil);
            json.Word<Material>("material", layer.Material);
        });
        json.List("spt", hole.PenetrationTests, test =>
        {
            json.Number("depthM", test.Depth.Value);
            json.Number("blows", test.Blows);
            json.Number("penetrationMm", ValidRange.Tidy(1000 * test.Penetration.Value));
            json.Number("n", test.N);
        });
        json.Warnings(hole.Warnings);
    }));

    private static void State(Json json, PointState state)
    {
        json.Number("stressKPa", state.Stress?.Value);
        json.Number("displacementMm", state.Displacement?.Value);
        json.Number("consolidationMm", state.Consolidation?.Value);
    }
}
