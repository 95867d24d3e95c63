using System.Text.RegularExpressions;

namespace Ground.Functional.Cli.Tests;

public partial class ToolTests
{
    private static readonly string[] Footing = ["--width", "2m", "--length", "3m", "--depth", "1m", "--pressure", "30kPa"];

    [Fact]
    public Task The_summary_is_unchanged() => Verify(Run.Of(["run", Run.Example("borehole.xml"), .. Footing]).Output);

    [Fact]
    public Task The_imported_case_is_unchanged() => Verify(Run.Of("import", Run.Example("borehole.xml")).Output);

    [Fact]
    public Task The_json_is_unchanged() => Verify(LongNumber().Replace(Run.Of("run", Run.Example("warehouse.yaml"), "--json").Output, match =>
        FormattableString.Invariant($"{Math.Round(double.Parse(match.Value, System.Globalization.CultureInfo.InvariantCulture), 12) + 0:G6}")));

    [Fact]
    public void Importing_and_then_running_gives_the_answer_of_the_log() => SameAfterImport(Run.Example("borehole.xml"));

    [SiteDataTheory]
    [InlineData("kunijiban_509132859_v4.00.xml", 5, 23.30, 23, 0.75)]
    [InlineData("kunijiban_149789321_v2.10.xml", 18, 31.36, 37, 4.96)]
    [InlineData("kunijiban_511179708_v1.10.xml", 7, 7.30, 9, 3.75)]
    public void Real_logs_import_and_run(string name, int layers, double bottom, int tests, double water)
    {
        var path = Path.Combine(Repository.SiteData, "boring-xml", name);
        var hole = Run.Of("import", path, "--json").Json["holes"][0];
        Assert.Equal((layers, bottom), (hole["layers"].AsArray().Count, (double)hole["layers"][layers - 1]["bottomM"]));
        Assert.Equal((tests, water), (hole["spt"].AsArray().Count, (double)hole["waterDepthM"]));
        SameAfterImport(path);
    }

    [SiteDataTheory]
    [InlineData("bgs_19-1316.ags", 2, 13, 8)]
    [InlineData("bgs_309B.ags", 9, 54, 16)]
    [InlineData("bgs_41546.ags", 24, 106, 42)]
    [InlineData("bgs_A112794-36.ags", 5, 28, 14)]
    [InlineData("bgs_F11661_F.ags", 4, 24, 15)]
    public void Every_real_hole_runs_or_says_what_is_missing(string name, int count, int layers, int tests)
    {
        var path = Path.Combine(Repository.SiteData, "ags", name);
        var holes = Run.Of("import", path, "--json").Json["holes"].AsArray();
        Assert.Equal((count, layers, tests), (holes.Count, holes.Sum(hole => hole["layers"].AsArray().Count), holes.Sum(hole => hole["spt"].AsArray().Count)));
        Assert.All(holes.Where(hole => hole["layers"].AsArray().Count > 0), hole =>
        {
            string[] options = ["--hole", (string)hole["id"], .. Footing];
            var direct = Run.Of(["run", path, "--json", .. options]).Json;
            Assert.Equal(direct["footings"].ToJsonString(), Run.OnText("run", Run.Of(["import", path, .. options]).Output, "--json").Json["footings"].ToJsonString());
            Assert.True(direct["footings"][0]["allowable"]["stressKPa"] is not null || (hole["spt"].AsArray().Count == 0 && direct["warnings"].ToJsonString().Contains(" needs ", StringComparison.Ordinal)));
        });
    }

    [Fact]
    public void An_element_test_goes_to_its_own_command()
    {
        Assert.Contains("Deviator, kPa", Run.Of("element", Run.Example("gravel-triaxial.yaml")).Output, StringComparison.Ordinal);
        Assert.Contains("'ground element'", Run.Of("run", Run.Example("gravel-triaxial.yaml")).Errors, StringComparison.Ordinal);
        Assert.Contains("element.hyperbolic.poisson: It is missing", Run.OnText("element", "element: { hyperbolic: { modulus: 1 MPa } }").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Several_holes_are_listed_and_a_case_may_point_to_tables()
    {
        var run = Run.Of(["run", Run.Example("site.ags"), .. Footing]);
        Assert.Equal(2, run.Exit);
        Assert.Contains("BH1: 3 layers to 12 m, 3 penetration tests", run.Errors, StringComparison.Ordinal);
        Assert.True((double)Run.Of("run", Run.Example("from-files.yaml"), "--json").Json["footings"][0]["totalMm"] > 0);
    }

    [Fact]
    public void Without_a_length_the_footing_is_square_and_without_a_pressure_only_the_allowable_stress_is_found()
    {
        var square = Run.Of("run", Run.Example("warehouse.yaml"), "--width=2m", "--depth=1m", "--json").Json["footings"][0];
        var given = Run.Of("run", Run.Example("warehouse.yaml"), "--width=2m", "--length=200cm", "--depth=1m", "--pressure=9kPa", "--json").Json["footings"][0];
        Assert.Equal((double)given["allowable"]["stressKPa"], (double)square["allowable"]["stressKPa"]);
        Assert.Null(square["totalMm"]);
    }

    [Fact]
    public void A_footing_from_the_command_line_takes_the_limits_of_the_case()
    {
        var imported = Run.Of("import", Run.Example("borehole.xml")).Output;
        double Allowable(string more) => (double)Run.OnText("run", imported + more, [.. Footing, "--json"]).Json["footings"][0]["allowable"]["stressKPa"];
        Expect.Close(Allowable("limits: { consolidation: 20 mm }") / 2, Allowable("limits: { consolidation: 10 mm }"), 1e-7);
    }

    [Theory]
    [InlineData("5kPa", 0)]
    [InlineData("500kPa", 3)]
    public void A_check_fails_with_exit_3(string pressure, int exit) =>
        Assert.Equal(exit, Run.Of("run", Run.Example("warehouse.yaml"), "--width=2m", "--depth=1m", "--pressure", pressure, "--check").Exit);

    [Theory]
    [InlineData("", "--help")]
    [InlineData("run", "--help")]
    [InlineData("run nowhere.yaml", "nowhere.yaml: There is no such file")]
    [InlineData("run borehole.xml", "--width 2m")]
    [InlineData("run borehole.xml --width 2 --pressure -5kPa", "--width: '2' has no unit|--depth: It is missing|--pressure: Pressure is -5")]
    [InlineData("run borehole.xml --hole X --width 2m --depth 1m", "Use one of: B-1")]
    [InlineData("run warehouse.yaml --friction osaki", "is a case file")]
    [InlineData("run warehouse.yaml --method best", "steinbrenner")]
    [InlineData("import warehouse.yaml", "not a borehole log")]
    public void Bad_input_exits_with_2_and_prints_only_advice(string command, string advice)
    {
        var run = Run.Of([.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => File.Exists(Run.Example(word)) ? Run.Example(word) : word)]);
        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.All(advice.Split('|'), part => Assert.Contains(part, run.Errors, StringComparison.Ordinal));
        Assert.DoesNotContain("   at ", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Names_cannot_control_the_terminal_or_the_layout()
    {
        var run = Run.OnText("run", "title: \"\\e[2J\"\nground: { layers: [{ name: \"[red]x\\e[0m\", modulus: 9 MPa, poisson: 0.3 }] }", Footing);
        Assert.Contains("[red]x", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', run.Output);
    }

    private static void SameAfterImport(string log)
    {
        var direct = Run.Of(["run", log, "--json", .. Footing]).Json;
        var footing = direct["footings"][0];
        Assert.All([footing["immediateMm"]["equivalentThickness"], footing["consolidationMm"]["equivalentThickness"], footing["allowable"]["stressKPa"]], value => Assert.True((double)value > 0));

        var imported = Run.OnText("run", Run.Of(["import", log, .. Footing]).Output, "--json").Json;
        Assert.Equal(footing.ToJsonString(), imported["footings"][0].ToJsonString());
        Assert.All([direct, imported], result => Assert.Superset(
            new HashSet<string> { "soft-over-stiff", "estimated-parameter", "below-hole" }, result["warnings"].AsArray().Select(warning => (string)warning["code"]).ToHashSet()));
    }

    [GeneratedRegex(@"-?\d+\.\d{6,}(E-?\d+)?")]
    private static partial Regex LongNumber();
}
