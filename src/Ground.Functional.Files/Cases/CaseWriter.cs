using System.Text;
using static Ground.Functional.Files.Yaml;

namespace Ground.Functional.Files;

/// <summary>Writes a case as YAML for people to edit.</summary>
internal sealed class CaseWriter(DesignCase designCase)
{
    private const int CommentColumn = 44;

    private readonly StringBuilder yaml = new();

    public string Write()
    {
        foreach (var warning in designCase.Warnings)
        {
            Line("", $"{warning.Code}: {warning.Message}");
        }

        Line($"format: {CaseFile.Format}");
        Key("title", Quoted(designCase.Title));
        Ground();
        Key("method", Field.Word(designCase.Method));

        var options = designCase.Options;
        Key("bearing", Flow(("method", Unusual(options.BearingMethod)), ("formula", Unusual(options.BearingFormula)), ("slices", Value(options.SlicesPerWidth, null))));
        Key("compare", Unusual(options.Compare));
        Key("term", options.Term == LoadTerm.ShortTerm ? "short" : null);
        Key("thinLayerRule", options.UseThinLayerRule ? "true" : null);
        Key("sublayers", Value(options.Sublayers, null));
        Key("limits", Limits(designCase.Limits, ofCase: true));
        Key("size", designCase.Sizes is var sizes && sizes == new SizeRange() ? null : Flow(("step", Metres(sizes.Step)), ("minimum", Metres(sizes.Minimum)), ("maximum", Metres(sizes.Maximum))));
        Key("uncertainty", Flow(("samples", Value(designCase.Uncertainty?.Samples, null)), ("seed", Value(designCase.Uncertainty?.Seed, null))));
        Key("drainage", Unusual(designCase.Ground.Drainage));
        Key("surcharge", Value(designCase.Surcharge?.Value, Dimension.Stress));
        Key("loading", designCase.Loading == LoadHistory.AtOnce ? null : List(designCase.Loading.Steps.Select(step => Flow(("time", Days(step.Time)), ("factor", Value(step.Factor, null))))));
        Key("times", List(designCase.Times.Select(time => Days(time))));
        Key("degrees", List(designCase.Degrees.Select(degree => Value(degree, null))));
        Key("points", List(designCase.Points.Select(point => Point(point))));
        Key("lines", List(designCase.Surveys.Where(survey => survey.Rows == 1).Select(line =>
            Flow(("name", Quoted(line.Name)), ("from", Point(line.From)), ("to", Point(line.To)), ("count", Value(line.Columns, null))))));
        Key("grids", List(designCase.Surveys.Where(survey => survey.Rows > 1).Select(grid => Flow(("name", Quoted(grid.Name)), ("from", Point(grid.From, withDepth: false)),
            ("to", Point(grid.To, withDepth: false)), ("depth", Metres(grid.From.Depth)), ("columns", Value(grid.Columns, null)), ("rows", Value(grid.Rows, null))))));
        Key("monitoring", designCase.Monitoring is not { } monitoring ? null : Flow(("from", Days(monitoring.From)), ("interval", Days(monitoring.Interval)),
            ("drainagePath", Metres(monitoring.DrainagePath)), ("readings", Readings(monitoring))));
        Key("fem", FemWriter.Settings(designCase.Fem));
        Loads("fills", designCase.Fills.Select(fill => new LoadedFooting(fill.Footing with { Inclination = Angle.Zero, EccentricityX = Length.Zero, EccentricityY = Length.Zero }, fill.Pressure)));
        Loads("footings", designCase.Footings);
        if (designCase.Footings.Count == 0)
        {
            Line("", "footings:");
            Line("", "  - { shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, pressure: 50 kPa }");
        }

        return yaml.ToString();
    }

    private static string? Limits(SettlementLimits? limits, bool ofCase)
    {
        string? Slope(Func<SettlementLimits, double?> get) => ofCase && limits is not null && get(limits) != get(SettlementLimits.Pad) ? Value(get(limits), null) : null;

        return limits is null ? null : Flow(
            ("immediate", Metres(limits.Immediate)),
            ("consolidation", Metres(limits.Consolidation)),
            ("immediateDistortion", limits.Distortion is null ? Slope(each => each.ImmediateDistortion) : null),
            ("consolidationDistortion", limits.Distortion is null ? Slope(each => each.ConsolidationDistortion) : null),
            ("distortion", Slope(each => each.Distortion)),
            ("tilt", Slope(each => each.Tilt)),
            ("differential", ofCase ? Metres(limits.Differential) : null));
    }

    private void Ground()
    {
        var ground = designCase.Ground;
        Line("ground:");
        Key("  waterTable", Metres(ground.WaterTable), designCase.Origins.FirstOrDefault(origin => origin.Layer is null) is { } level ? $"measured: {level.Source}" : null);
        Key("  exploredDepth", Metres(designCase.ExploredDepth), "the ground below this depth is assumed");
        Key("  sounding", List((ground.Sounding?.Readings ?? []).Select(step =>
            Flow(("depth", Metres(step.Depth)), ("load", Value(step.Load.Value, Dimension.Force)), ("halfTurns", Value(step.HalfTurns, null))))));
        Key("  penetrationTests", List(designCase.PenetrationTests.Select(test =>
            Flow(("depth", Metres(test.Depth)), ("blows", Value(test.Blows, null)), ("penetration", test.Penetration.Value == 0.3 ? null : Metres(test.Penetration))))), "only drawn in the report");
        Key("  plateTest", ground.PlateTest is not { } plate ? null : Flow(("soil", Field.Word(plate.Soil)), ("yieldPressure", Value(plate.YieldPressure?.Value, Dimension.Stress)),
            ("ultimatePressure", Value(plate.UltimatePressure?.Value, Dimension.Stress)), ("embedmentFactor", Value(plate.EmbedmentFactor, null))));
        Line("  layers:", designCase.Origins.Any(origin => origin.IsEstimate) ? "when you replace an estimate, take its key out of `estimated`" : null);
        var origins = designCase.Origins.ToLookup(origin => origin.Layer);
        foreach (var (index, layer) in ground.Layers.Index())
        {
            Line($"    - name: {Quoted(layer.Name) ?? "null"}", layer.Thickness is null ? "no thickness: it goes on without end" : null);
            Key("      soil", layer.Soil is { } soil ? Field.Word(soil) : null);
            foreach (var key in LayerProperties.All)
            {
                var origin = origins[index].FirstOrDefault(each => each.Field == key.Key);
                Key($"      {key.Key}", Value(key.Get(layer), key.Dimension), origin is null ? null : $"{(origin.IsEstimate ? "estimated" : "measured")}: {origin.Source}");
            }

            Key("      hyperbolic", FemWriter.Hyperbolic(layer.Model as HyperbolicSoil));
            Key("      sekiguchiOhta", FemWriter.Clay(layer.Model as SekiguchiOhtaClay));
            Key("      interface", Unusual(layer.Interface));
            Key("      underconsolidated", layer.IsUnderconsolidated ? "true" : null);
            Key("      improvement", Flow(("ratio", Value(layer.Improvement?.Ratio, null)),
                ("modulus", Value(layer.Improvement?.Modulus.Value, Dimension.Stress)), ("cohesion", Value(layer.Improvement?.Cohesion?.Value, Dimension.Stress))));
            Key("      scatter", Flow([.. (designCase.Uncertainty?.Scatters ?? []).Where(scatter => scatter.Layer == index).Select(scatter =>
                (Field.Word(scatter.Parameter), Flow(("cov", Value(scatter.Variation, null)), ("distribution", Field.Word(scatter.Distribution)))))]));
            var estimated = LayerProperties.All.Select(key => key.Key).Where(name => origins[index].Any(origin => origin.IsEstimate && origin.Field == name));
            Key("      estimated", List(estimated));
        }
    }

    private void Loads(string key, IEnumerable<LoadedFooting> loads)
    {
        static string? Offset(Length length) => length.Value == 0 ? null : Metres(length);

        foreach (var (index, loaded) in loads.Index())
        {
            if (index == 0)
            {
                Line($"{key}:");
            }

            var footing = loaded.Footing;

            // A sized footing has a round load and an odd pressure, and it is the load that should stay when its size is edited.
            var area = footing.Area?.Value ?? footing.Width.Value;
            var load = Math.Round(loaded.Pressure?.Value * area ?? 0, 3);
            var byLoad = loaded.Pressure?.Value is { } mean && Math.Round(mean, 3) != mean && Rounding.To15Digits(load / area) == mean;
            Line("  - " + Flow(
                ("name", Quoted(footing.Name)),
                ("shape", Field.Word(footing.Shape)),
                ("vertices", footing.Shape == FootingShape.Polygon ? List(footing.Vertices.Select(vertex => List([Metres(vertex.X), Metres(vertex.Y)]))) : null),
                ("width", footing.Shape == FootingShape.Polygon ? null : Metres(footing.Width)),
                ("length", Metres(footing.Length)),
                ("depth", Metres(footing.Depth)),
                byLoad ? ("load", Value(load, footing.Area is null ? Dimension.LineLoad : Dimension.Force)) : ("pressure", Value(loaded.Pressure?.Value, Dimension.Stress)),
                ("x", Offset(footing.X)),
                ("y", Offset(footing.Y)),
                ("inclination", footing.Inclination.Value == 0 ? null : Value(footing.Inclination.Value, Dimension.Angle)),
                ("eccentricityX", Offset(footing.EccentricityX)),
                ("eccentricityY", Offset(footing.EccentricityY)),
                ("rigid", loaded.IsRigid ? "true" : null),
                ("limits", Limits(loaded.Limits, ofCase: false))));
        }
    }

    private void Key(string key, string? value, string? comment = null)
    {
        if (value is not null)
        {
            Line($"{key}: {value}", comment);
        }
    }

    private void Line(string text, string? comment = null) =>
        yaml.Append(comment is null ? text : $"{(text == "" ? "" : text.PadRight(CommentColumn) + " ")}# {Typing.OneLine(comment)}").Append('\n');
}
