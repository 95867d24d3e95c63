namespace Ground.Functional.Cli.Tests;

/// <summary>Every command respects every check, and says what it has left out.</summary>
public class VerdictCommandTests
{
    private const string Sand = "layers: [{ soil: sand, unitWeight: 19 kN/m3, modulus: 80 MPa, poisson: 0.3, friction: 35 deg }]";
    private const string SandHeadings = "layer1.unitWeight [kN/m3],layer1.modulus [MPa],layer1.poisson,layer1.friction [deg]";

    /// <summary>It carries 100 kN and is pushed by 51, where 0.6 × 100 / 1.2 = 50 is the most that it holds.</summary>
    private const string SlidingPad = $$"""
        ground: { {{Sand}} }
        footings:
          - shape: rectangle
            width: 1.5 m
            length: 1.5 m
            depth: 1 m
            loads: [{ kind: permanent, vertical: 100 kN }, { kind: wind, horizontalX: 51 kN }]
        """;

    private static readonly string Pads =
        Path.Combine(Repository.Root, "tests", "Ground.Functional.Cli.Tests", "Format1", "run-loads.yaml");

    [Fact]
    public void A_footing_that_slides_fails()
    {
        var checks = Run.OnText("run", SlidingPad, "--json").Json["checks"].AsArray();
        var failed = Assert.Single(checks, check => !(bool)check["passes"]);
        Assert.Equal("sliding", (string)failed["kind"]);
        Assert.Equal(50, (double)failed["limit"], 1e-9);
        Assert.Equal(3, Run.OnText("run", SlidingPad, "--check").Exit);
    }

    [Fact]
    public void No_size_stops_it_unless_its_own_weight_counts()
    {
        Assert.False((bool)Run.OnText("size", SlidingPad, "--json").Json["found"]);
        Assert.True((bool)Run.OnText("size", SlidingPad + "\n    ownWeight: true", "--json").Json["found"]);
    }

    [Fact]
    public void A_batch_names_the_checks_that_fail()
    {
        const string Table = $"""
            name,width [m],length [m],depth [m],permanent.vertical [kN],wind.horizontalX [kN],{SandHeadings}
            holds,1.5,1.5,1,100,49,19,80,0.3,35
            slides,1.5,1.5,1,100,51,19,80,0.3,35
            """;
        var rows = Run.OnText("batch", Table).Output.Split('\n');
        Assert.Contains(",passes,", rows[1], StringComparison.Ordinal);
        Assert.Contains(",fails,", rows[2], StringComparison.Ordinal);
        Assert.Contains(",sliding,", rows[2], StringComparison.Ordinal);
    }

    [Fact]
    public void A_pass_says_what_was_not_checked()
    {
        var result = Run.Of("run", Pads, "--json").Json;
        var omitted = result["notChecked"].AsArray().Select(omission => (string)omission["kind"]).ToHashSet();
        Assert.True((bool)result["passes"]);
        Assert.Superset(new HashSet<string> { "liquefaction", "slopes", "concrete", "drainedBearing" }, omitted);
    }

    [Fact]
    public void The_office_is_sized_to_Eurocode_7()
    {
        var sized = Run.Of("size", Run.Example("office.yaml"), "--json", "--check").Json;
        var bearing = sized["checks"].AsArray().Where(check => (string)check["kind"] == "bearing").ToList();
        Assert.Equal(40, bearing.Count);
        Assert.All(bearing, check => Assert.True((double)check["demand"] <= (double)check["limit"]));
    }

    [Fact]
    public Task The_summary_of_combinations_is_unchanged() => Verify(Run.Of("run", Pads).Output);
}
