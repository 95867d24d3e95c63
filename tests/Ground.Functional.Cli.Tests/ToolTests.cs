using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Ground.Functional.Cli.Tests;

/// <summary>The commands run and import on one footing, and what the tool does with bad input.</summary>
public partial class ToolTests
{
    private static readonly string[] Footing = ["--width", "2m", "--length", "3m", "--depth", "1m", "--pressure", "30kPa"];

    [Fact]
    public Task The_summary_is_unchanged() => Verify(Run.Of(["run", Run.Example("borehole.xml"), .. Footing]).Output);

    [Fact]
    public Task The_imported_case_is_unchanged() => Verify(Run.Of("import", Run.Example("borehole.xml")).Output);

    [Fact]
    public Task The_json_is_unchanged()
    {
        var json = Run.Of("run", Run.Example("warehouse.yaml"), "--json").Output;
        return Verify(LongNumber().Replace(json, match => ToSixDigits(match.Value)));
    }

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

        Assert.Equal(layers, CountOf(hole, "layers"));
        Assert.Equal(bottom, (double)hole["layers"][layers - 1]["bottomM"]);
        Assert.Equal(tests, CountOf(hole, "spt"));
        Assert.Equal(water, (double)hole["waterDepthM"]);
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

        Assert.Equal(count, holes.Count);
        Assert.Equal(layers, holes.Sum(hole => CountOf(hole, "layers")));
        Assert.Equal(tests, holes.Sum(hole => CountOf(hole, "spt")));
        Assert.All(holes.Where(hole => CountOf(hole, "layers") > 0), hole =>
        {
            string[] options = ["--hole", (string)hole["id"], .. Footing];
            var direct = Run.Of(["run", path, "--json", .. options]).Json;
            var imported = ImportAndRun(path, options);
            Assert.Equal(direct["footings"].ToJsonString(), imported["footings"].ToJsonString());

            var hasAnswer = direct["footings"][0]["allowable"]["stressKPa"] is not null;
            var saysWhatIsMissing = direct["warnings"].ToJsonString().Contains(" needs ", StringComparison.Ordinal);
            Assert.True(hasAnswer || (CountOf(hole, "spt") == 0 && saysWhatIsMissing));
        });
    }

    [Fact]
    public void An_element_test_goes_to_its_own_command()
    {
        var example = Run.Example("gravel-triaxial.yaml");
        Assert.Contains("Deviator, kPa", Run.Of("element", example).Output, StringComparison.Ordinal);
        Assert.Contains("'ground element'", Run.Of("run", example).Errors, StringComparison.Ordinal);

        var incomplete = Run.OnText("element", "element: { hyperbolic: { modulus: 1 MPa } }");
        Assert.Contains("element.hyperbolic.poisson: It is missing", incomplete.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Several_holes_are_listed_and_a_case_may_point_to_tables()
    {
        var run = Run.Of(["run", Run.Example("site.ags"), .. Footing]);
        Assert.Equal(2, run.Exit);
        Assert.Contains("BH1: 3 layers to 12 m, 3 penetration tests", run.Errors, StringComparison.Ordinal);

        var fromTables = Run.Of("run", Run.Example("from-files.yaml"), "--json").Json;
        Assert.True((double)fromTables["footings"][0]["totalMm"] > 0);
    }

    [Fact]
    public void Without_a_length_the_footing_is_square_and_without_a_pressure_only_the_allowable_stress_is_found()
    {
        static JsonNode ResultOf(params string[] footing) =>
            Run.Of(["run", Run.Example("warehouse.yaml"), .. footing, "--json"]).Json["footings"][0];

        var square = ResultOf("--width=2m", "--depth=1m");
        var given = ResultOf("--width=2m", "--length=200cm", "--depth=1m", "--pressure=9kPa");

        Assert.Equal((double)given["allowable"]["stressKPa"], (double)square["allowable"]["stressKPa"]);
        Assert.Null(square["totalMm"]);
    }

    [Fact]
    public void A_footing_from_the_command_line_takes_the_limits_of_the_case()
    {
        var imported = Run.Of("import", Run.Example("borehole.xml")).Output;

        double Allowable(string limits)
        {
            var result = Run.OnText("run", imported + limits, [.. Footing, "--json"]).Json;
            return (double)result["footings"][0]["allowable"]["stressKPa"];
        }

        Expect.Close(Allowable("limits: { consolidation: 20 mm }") / 2, Allowable("limits: { consolidation: 10 mm }"), 1e-7);
    }

    [Theory]
    [InlineData("5kPa", 0)]
    [InlineData("500kPa", 3)]
    public void A_check_fails_with_exit_3(string pressure, int exit)
    {
        var run = Run.Of("run", Run.Example("warehouse.yaml"), "--width=2m", "--depth=1m", "--pressure", pressure, "--check");
        Assert.Equal(exit, run.Exit);
    }

    [Theory]
    [InlineData("", "--help")]
    [InlineData("run", "--help")]
    [InlineData("run nowhere.yaml", "nowhere.yaml: There is no such file")]
    [InlineData("run borehole.xml", "--width 2m")]
    [InlineData(
        "run borehole.xml --width 2 --pressure -5kPa",
        "--width: '2' has no unit|--depth: It is missing|--pressure: Pressure is -5")]
    [InlineData("run borehole.xml --hole X --width 2m --depth 1m", "Use one of: B-1")]
    [InlineData("run warehouse.yaml --friction osaki", "is a case file")]
    [InlineData("run warehouse.yaml --method best", "steinbrenner")]
    [InlineData("import warehouse.yaml", "not a borehole log")]
    public void Bad_input_exits_with_2_and_prints_only_advice(string command, string advice)
    {
        static string PathIfExample(string word) => File.Exists(Run.Example(word)) ? Run.Example(word) : word;
        var words = command.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        var run = Run.Of([.. words.Select(PathIfExample)]);

        Assert.Equal(2, run.Exit);
        Assert.Equal("", run.Output);
        Assert.All(advice.Split('|'), part => Assert.Contains(part, run.Errors, StringComparison.Ordinal));
        Assert.DoesNotContain("   at ", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Names_cannot_control_the_terminal_or_the_layout()
    {
        const string Case = """
            title: "\e[2J"
            ground: { layers: [{ name: "[red]x\e[0m", modulus: 9 MPa, poisson: 0.3 }] }
            """;

        var run = Run.OnText("run", Case, Footing);

        Assert.Contains("[red]x", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\e', run.Output);
    }

    private static void SameAfterImport(string log)
    {
        var direct = Run.Of(["run", log, "--json", .. Footing]).Json;
        var footing = direct["footings"][0];
        Assert.True((double)footing["immediateMm"]["equivalentThickness"] > 0);
        Assert.True((double)footing["consolidationMm"]["equivalentThickness"] > 0);
        Assert.True((double)footing["allowable"]["stressKPa"] > 0);

        var imported = ImportAndRun(log, Footing);
        Assert.Equal(footing.ToJsonString(), imported["footings"][0].ToJsonString());

        HashSet<string> expectedCodes = ["soft-over-stiff", "estimated-parameter", "below-hole"];
        Assert.Superset(expectedCodes, WarningCodesOf(direct));
        Assert.Superset(expectedCodes, WarningCodesOf(imported));
    }

    private static JsonNode ImportAndRun(string log, string[] options)
    {
        var caseFile = Run.Of(["import", log, .. options]).Output;
        return Run.OnText("run", caseFile, "--json").Json;
    }

    private static HashSet<string> WarningCodesOf(JsonNode result) =>
        [.. result["warnings"].AsArray().Select(warning => (string)warning["code"])];

    private static int CountOf(JsonNode hole, string key) => hole[key].AsArray().Count;

    /// <summary>The last digits differ between processors, and so does the noise around zero.</summary>
    private static string ToSixDigits(string number)
    {
        var withoutNoise = Math.Round(double.Parse(number, CultureInfo.InvariantCulture), 12);

        // Adding zero turns -0 into 0.
        return (withoutNoise + 0).ToString("G6", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"-?\d+\.\d{6,}(E-?\d+)?")]
    private static partial Regex LongNumber();
}
