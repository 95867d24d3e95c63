using System.Text.Json.Nodes;

namespace Ground.Functional.Cli.Tests;

/// <summary>The commands run, size and batch on whole sites, and the files that they write.</summary>
public sealed class SiteCommandTests : IDisposable
{
    private static readonly string Warehouse = Run.Example("warehouse.yaml");
    private static readonly string Table = Run.Example("cases.csv");

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_building_fails_on_distortion_alone_and_passes_once_sized()
    {
        var building = Run.Example("building.yaml");
        var before = Run.Of("run", building, "--json", "--check");
        var failed = JsonNode.Parse(before.Output)["checks"].AsArray()
            .Where(check => !(bool)check["passes"])
            .Select(check => (string)check["kind"]);
        Assert.Equal(3, before.Exit);
        Assert.Equal(["distortion"], failed);

        var saved = folder.PathOf("sized.yaml");
        var sized = Run.Of("size", building, "--json", "--check", "--output", saved).Json;
        var after = Run.Of("run", saved, "--json", "--check").Json;
        Assert.True((bool)sized["found"]);
        Assert.True(JsonNode.DeepEquals(sized["footings"], after["footings"]));
    }

    [Fact]
    public Task The_summary_of_a_site_is_unchanged() => Verify(Run.Of("run", Run.Example("preload.yaml")).Output);

    [Fact]
    public void When_no_size_passes_nothing_is_saved_and_the_check_fails()
    {
        var saved = folder.PathOf("sized.yaml");

        var run = Run.Of("size", Warehouse, "--width=3m", "--depth=1m", "--pressure=900kPa", "--check", "--output", saved);

        Assert.Equal(3, run.Exit);
        Assert.StartsWith("No sizes pass. F1 fails on", run.Output, StringComparison.Ordinal);
        Assert.Empty(folder.FileNames());
    }

    [Fact]
    public void A_batch_goes_on_after_a_bad_row_and_exits_with_2()
    {
        var input = folder.PathOf("in.csv");
        var output = folder.PathOf("out.csv");
        File.WriteAllText(input, File.ReadAllText(Table).Replace("Pad B,2.5", "Pad B,wide", StringComparison.Ordinal));

        var run = Run.Of("batch", input, "--output", output);

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.Contains("in.csv:3: width:", run.Errors, StringComparison.Ordinal);
        Assert.Equal(["status", "passes", "error", "fails"], File.ReadLines(output).Select(line => line.Split(',')[2]));
    }

    [Fact]
    public void A_batch_with_a_failing_row_fails_the_check() => Assert.Equal(3, Run.Of("batch", Table, "--check").Exit);

    [Fact]
    public void A_batch_names_its_rows_in_the_json() =>
        Assert.Equal("Pad C", (string)Run.Of("batch", Table, "--json").Json["rows"][2]["name"]);

    [Fact]
    public void Neither_the_input_nor_earlier_results_are_lost()
    {
        var input = folder.PathOf("in.csv");
        var output = folder.PathOf("out.csv");
        File.Copy(Table, input);
        File.WriteAllText(output, "earlier");

        var overInput = Run.Of("batch", input, "--output", Path.Combine(folder.FullName, ".", "in.csv"));
        Assert.Contains("is the input", overInput.Errors, StringComparison.Ordinal);
        Assert.Equal(2, Run.Of("batch", input, "--output", folder.PathOf("no/such/folder.csv")).Exit);
        Assert.Equal(2, Run.Of("batch", folder.PathOf("absent.csv"), "--output", output).Exit);

        var cancelled = new Tool(Stream.Null, TextWriter.Null, cancellation: new(canceled: true));
        Assert.Equal(130, cancelled.Run(["batch", input, "--output", output]));

        Assert.Equal("earlier", File.ReadAllText(output));
        Assert.Equal(["in.csv", "out.csv"], folder.FileNames());
    }

    [Fact]
    public void A_report_and_its_figures_are_written_beside_the_json()
    {
        var report = folder.PathOf("r.html");

        var run = Run.Of("run", Warehouse, "--json", "--report", report, "--lang", "ja", "--display", "us", "--figures", folder.FullName);

        Assert.NotNull(run.Json["footings"]);
        Assert.Matches("(?s)許容応力度.* psf", File.ReadAllText(report));
        string[] figures = ["layer-settlement", "load-settlement", "plan", "slip-line", "soil-column", "stress", "time"];
        Assert.Equal(figures, folder.FileNames("*.svg").Select(Path.GetFileNameWithoutExtension));
    }

    [Fact]
    public void A_report_that_cannot_be_written_as_asked_exits_with_2()
    {
        static int ExitWith(params string[] options) => Run.Of(["run", Warehouse, .. options]).Exit;

        Assert.Equal(2, ExitWith("--report", folder.PathOf("case.yaml")));
        Assert.Equal(2, ExitWith("--lang", "ja"));
        Assert.Equal(2, ExitWith("--report", folder.PathOf("r.html"), "--detail", "F9"));
        Assert.Equal(2, ExitWith("--figures", folder.PathOf("none")));
    }
}
