namespace Ground.Functional.Files;

/// <summary>Writes results as the JSON of the <c>ground</c> tool, in UTF-8 and at full precision.</summary>
public static class ResultJson
{
    /// <summary>The JSON of <c>ground run</c>.</summary>
    public static void Write(Analysis analysis, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        Json.Document(stream, json => SiteJson.Write(json, analysis));
    }

    /// <summary>The JSON of <c>ground size</c>: whether sizes were found, and then that of <c>ground run</c> for them.</summary>
    public static void Write(Sizing sizing, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(sizing);
        Json.Document(stream, json =>
        {
            json.Flag("found", sizing.IsFound);
            json.Text("reason", sizing.Reason);
            SiteJson.Write(json, sizing.Analysis);
        });
    }

    /// <summary>The JSON of <c>ground batch</c>, written as the rows come.</summary>
    public static void Write(IEnumerable<TableRow> rows, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(rows);
        Json.Document(stream, json => json.List("rows", rows, row =>
        {
            json.Number("line", row.Line);
            json.Text("name", row.Name);
            json.List("problems", row.Problems, problem =>
            {
                json.Text("field", problem.Field);
                json.Text("cause", problem.Cause);
                json.Text("remedy", problem.Remedy);
            });
            json.Warnings(row.Analysis?.Warnings ?? []);
            json.Map("footing", row.Analysis, analysis => FootingJson.Write(json, analysis.Footings[0], analysis.Case));
        }));
    }

    /// <summary>The JSON of <c>ground element</c>.</summary>
    public static void Write(ElementCurve curve, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Json.Document(stream, json => ElementJson.Write(json, curve));
    }

    /// <summary>The JSON of <c>ground fem</c>.</summary>
    public static void Write(FemAnalysis analysis, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        Json.Document(stream, json => FemJson.Write(json, analysis));
    }

    /// <summary>The JSON of <c>ground shaft</c>.</summary>
    public static void Write(ShaftAnalysis analysis, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        Json.Document(stream, json => ShaftJson.Write(json, analysis));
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
            json.Number("penetrationMm", Rounding.To15Digits(1000 * test.Penetration.Value));
            json.Number("n", test.N);
        });
        json.List("samples", hole.Samples, sample =>
        {
            var values = sample.AsLayer();
            json.Number("depthM", sample.Depth.Value < HoleDraft.DeepestHole ? sample.Depth.Value : null);
            json.Number("unitWeightKNM3", values.UnitWeight?.Value);
            json.Number("modulusKPa", values.Modulus?.Value);
            json.Number("frictionDeg", values.Friction?.Value);
            json.Number("cohesionKPa", values.Cohesion?.Value);
            json.Number("voidRatio", values.VoidRatio);
            json.Number("compressionIndex", values.CompressionIndex);
            json.Number("swellingIndex", values.SwellingIndex);
            json.Number("yieldStressKPa", values.YieldStress?.Value);
            json.Number("mvM2PerKN", sample.Values.VolumeCompressibility?.Value);
            json.Number("cvM2PerDay", values.Cv?.SquareMetersPerDay);
        });
        json.List("sounding", hole.Sounding?.Readings ?? [], step =>
        {
            json.Number("depthM", step.Depth.Value);
            json.Number("loadKN", step.Load.Value);
            json.Number("halfTurns", step.HalfTurns);
        });
        json.List("readings", hole.Monitoring?.Readings ?? [], reading =>
        {
            json.Number("timeDays", reading.Time.Value);
            json.Number("settlementMm", Rounding.To15Digits(1000 * reading.Settlement.Value));
        });
        json.Warnings(hole.Warnings);
    }));
}
