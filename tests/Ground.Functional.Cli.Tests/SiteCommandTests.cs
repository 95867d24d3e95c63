using System.Text.Json.Nodes;

namespace Ground.Functional.Cli.Tests;

public sealed class SiteCommandTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void The_building_fails_on_distortion_alone_and_passes_once_sized()
    {
        var before = Run.Of("run", Run.Example("building.yaml"), "--json", "--check");
        Assert.Equal(3, before.Exit);
        Assert.Equal(["distortion"], JsonNode.Parse(before.Output)["checks"].AsArray().Where(check => !(bool)check["passes"]).Select(check => (string)check["kind"]));

        var sized = Run.Of("size", Run.Example("building.yaml"), "--json", "--check", "--output", In("sized.yaml")).Json;
        var after = Run.Of("run", In("sized.yaml"), "--json", "--check").Json;
        Assert.True((bool)sized["found"]);
        Assert.True(JsonNode.DeepEquals(sized["footings"], after["footings"]));
    }

    [Fact]
    public Task The_summary_of_a_site_is_unchanged() => Verify(Run.Of("run", Run.Example("preload.yaml")).Output);

    [Fact]
    public void When_no_size_passes_nothing_is_saved_and_the_check_fails()
    {
        var run = Run.Of("size", Run.Example("warehouse.yaml"), "--width=3m", "--depth=1m", "--pressure=900kPa", "--check", "--output", In("sized.yaml"));
        Assert.Equal(3, run.Exit);
        Assert.StartsWith("No sizes pass. F1 fails on", run.Output, StringComparison.Ordinal);
        Assert.Empty(folder.GetFiles());
    }

    [Fact]
    public void A_batch_goes_on_after_a_bad_row_and_exits_with_2()
    {
        File.WriteAllText(In("in.csv"), File.ReadAllText(Run.Example("cases.csv")).Replace("Pad B,2.5", "Pad B,wide", StringComparison.Ordinal));
        var run = Run.Of("batch", In("in.csv"), "--output", In("out.csv"));
        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains("in.csv:3: width:", run.Errors, StringComparison.Ordinal);
        Assert.Equal(["status", "passes", "error", "fails"], File.ReadLines(In("out.csv")).Select(line => line.Split(',')[2]));
        Assert.Equal(3, Run.Of("batch", Run.Example("cases.csv"), "--check").Exit);
        Assert.Equal("Pad C", (string)Run.Of("batch", Run.Example("cases.csv"), "--json").Json["rows"][2]["name"]);
    }

    [Fact]
    public void Neither_the_input_nor_earlier_results_are_lost()
    {
        File.Copy(Run.Example("cases.csv"), In("in.csv"));
        File.WriteAllText(In("out.csv"), "earlier");
        Assert.Contains("is the input", Run.Of("batch", In("in.csv"), "--output", Path.Combine(folder.FullName, ".", "in.csv")).Errors, StringComparison.Ordinal);
        Assert.Equal(2, Run.Of("batch", In("in.csv"), "--output", In("no/such/folder.csv")).Exit);
        Assert.Equal(2, Run.Of("batch", In("absent.csv"), "--output", In("out.csv")).Exit);
        Assert.Equal(130, new Tool(Stream.Null, TextWriter.Null, cancellation: new(canceled: true)).Run(["batch", In("in.csv"), "--output", In("out.csv")]));
        Assert.Equal(("earlier", 2), (File.ReadAllText(In("out.csv")), folder.GetFiles().Length));
    }

    [Fact]
    public void A_report_and_its_figures_are_written_beside_the_json()
    {
        Assert.NotNull(Run.Of("run", Run.Example("warehouse.yaml"), "--json", "--report", In("r.html"), "--lang", "ja", "--display", "us", "--figures", folder.FullName).Json["footings"]);
        Assert.Matches("(?s)許容応力度.* psf", File.ReadAllText(In("r.html")));
        Assert.Equal(["layer-settlement", "load-settlement", "plan", "slip-line", "soil-column", "stress", "time"], folder.GetFiles("*.svg").Select(file => Path.GetFileNameWithoutExtension(file.Name)).Order());
        Assert.All<string[]>([["--report", In("case.yaml")], ["--lang", "ja"], ["--report", In("r.html"), "--detail", "F9"], ["--figures", In("none")]], options =>
            Assert.Equal(2, Run.Of(["run", Run.Example("warehouse.yaml"), .. options]).Exit));
    }

    private string In(string name) => Path.Combine(folder.FullName, name);
}
