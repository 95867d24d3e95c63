using static Ground.Functional.Files.YamlText;

namespace Ground.Functional.Files;

/// <summary>Writes a case as YAML for people to edit. A value that the reader would assume anyway is mostly left out.</summary>
internal sealed class CaseWriter(DesignCase designCase)
{
    private readonly YamlLines yaml = new();

    /// <summary>Settlement readings, as a <c>monitoring</c> block and a gauge have them.</summary>
    public static string? Readings(Monitoring? monitoring) => monitoring is null ? null : List(monitoring.Readings.Select(Reading));

    public string Write()
    {
        foreach (var warning in designCase.Warnings)
        {
            yaml.Comment($"{warning.Code}: {Catalogue.Tool[warning.Phrase]}");
        }

        yaml.Key("format", Number(CaseFile.Format));
        yaml.Key("title", Quoted(designCase.Title));
        yaml.Key("titleBlock", TitleBlock(designCase.TitleBlock));
        new GroundWriter(designCase, yaml).Write();
        WriteMethods();
        WriteDesignSettings();
        WriteLoadingAndTimes();
        WritePlaces();
        yaml.Key("monitoring", MonitoringBlock(designCase.Monitoring));
        yaml.Key("fem", FemWriter.Settings(designCase.Fem));
        WriteLoads();
        return yaml.ToString();
    }

    private static string? TitleBlock(TitleBlock? block) => Mapping(
        ("project", Quoted(block?.Project)),
        ("author", Quoted(block?.Author)),
        ("checker", Quoted(block?.Checker)),
        ("date", Quoted(block?.Date)));

    private static string? Reading(SettlementReading reading) => Mapping(
        ("time", Days(reading.Time)),
        ("settlement", Metres(reading.Settlement)));

    private static string? MonitoringBlock(Monitoring? monitoring) => monitoring is null ? null : Mapping(
        ("from", Days(monitoring.From)),
        ("interval", Days(monitoring.Interval)),
        ("drainagePath", Metres(monitoring.DrainagePath)),
        ("readings", Readings(monitoring)));

    private static string? Sizes(SizeRange sizes) => sizes == new SizeRange() ? null : Mapping(
        ("step", Metres(sizes.Step)),
        ("minimum", Metres(sizes.Minimum)),
        ("maximum", Metres(sizes.Maximum)));

    private static string? Sampling(Uncertainty? uncertainty) => uncertainty is null ? null : Mapping(
        ("samples", Number(uncertainty.Samples)),
        ("seed", Number(uncertainty.Seed)));

    private static string? Step(LoadStep step) => Mapping(("time", Days(step.Time)), ("factor", Number(step.Factor)));

    private static string? Point(GroundPoint point) => Mapping(
        ("x", Metres(point.X)),
        ("y", Metres(point.Y)),
        ("depth", Metres(point.Depth)));

    private static string? Corner(GroundPoint point) => Mapping(("x", Metres(point.X)), ("y", Metres(point.Y)));

    private static string? Line(Survey line) => Mapping(
        ("name", Quoted(line.Name)),
        ("from", Point(line.From)),
        ("to", Point(line.To)),
        ("count", Number(line.Columns)));

    private static string? Grid(Survey grid) => Mapping(
        ("name", Quoted(grid.Name)),
        ("from", Corner(grid.From)),
        ("to", Corner(grid.To)),
        ("depth", Metres(grid.From.Depth)),
        ("columns", Number(grid.Columns)),
        ("rows", Number(grid.Rows)));

    private void WriteMethods()
    {
        var options = designCase.Options;
        var bearing = Mapping(
            ("method", WordUnlessDefault(options.BearingMethod)),
            ("formula", WordUnlessDefault(options.BearingFormula)),
            ("slices", Number(options.SlicesPerWidth)),
            ("gap", options.LimitAnalysis.Gap == LimitAnalysisOptions.Default.Gap ? null : Number(options.LimitAnalysis.Gap)),
            ("dilation", Quantity(options.LimitAnalysis.Dilation?.Degrees, Dimension.Angle)));

        yaml.Key("method", designCase.Method.Key());
        yaml.Key("bearing", bearing);
        yaml.Key("compare", WordUnlessDefault(options.Compare));
        yaml.Key("term", options.Term == default ? null : Vocabulary.WordFor(options.Term));
        yaml.Key("thinLayerRule", FlagUnless(usual: false, options.UseThinLayerRule));
        yaml.Key("sublayers", Number(options.Sublayers));
        yaml.Key("consolidationStresses", WordUnlessDefault(options.ConsolidationStresses));
    }

    private void WriteDesignSettings()
    {
        yaml.Key("design", DesignWriter.Block(designCase.Options));
        yaml.Key("limits", FootingWriter.LimitsOfCase(designCase.Limits));
        yaml.Key("size", Sizes(designCase.Sizes));
        yaml.Key("uncertainty", Sampling(designCase.Uncertainty));
    }

    private void WriteLoadingAndTimes()
    {
        yaml.Key("drainage", WordUnlessDefault(designCase.Ground.Drainage));
        yaml.Key("surcharge", Kilopascals(designCase.Surcharge));
        if (designCase.Loading != LoadHistory.AtOnce)
        {
            yaml.Key("loading", List(designCase.Loading.Steps.Select(Step)));
        }

        yaml.Key("times", List(designCase.Times.Select(time => Days(time))));
        yaml.Key("degrees", List(designCase.Degrees.Select(degree => Number(degree))));
    }

    private void WritePlaces()
    {
        var lines = designCase.Surveys.Where(survey => survey.Rows == 1);
        var grids = designCase.Surveys.Where(survey => survey.Rows > 1);
        yaml.Key("points", List(designCase.Points.Select(Point)));
        yaml.Key("lines", List(lines.Select(Line)));
        yaml.Key("grids", List(grids.Select(Grid)));
    }

    private void WriteLoads()
    {
        yaml.BlockList("fills", [.. designCase.Fills.Select(FootingWriter.Fill)]);
        yaml.BlockList("footings", [.. designCase.Footings.Select(FootingWriter.CheckedFooting)]);

        // An imported log has no footing yet, so show how to add one.
        if (designCase.Footings.Count == 0)
        {
            yaml.Comment("footings:");
            yaml.Comment("  - { shape: rectangle, width: 2 m, length: 3 m, depth: 1 m, pressure: 50 kPa }");
        }
    }
}
