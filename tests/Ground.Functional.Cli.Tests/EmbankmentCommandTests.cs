namespace Ground.Functional.Cli.Tests;

/// <summary>The commands run and fem on a case with an embankment.</summary>
public class EmbankmentCommandTests
{
    private static readonly string Road = Run.Example("embankment.yaml");

    [Fact]
    public void The_json_gives_the_factor_and_a_circle_through_its_own_ends()
    {
        var road = Assert.Single(Run.Of("run", Road, "--json").Json["embankments"].AsArray());
        var circle = road["circle"];
        double FromCentre(string end, string key) => (double)circle[end][key] - (double)circle["centre"][key];

        Assert.Equal("Road", (string)road["name"]);
        Expect.Close(1.407, (double)road["factorOfSafety"]["bishop"], 1e-3);
        Assert.Equal((double)road["factorOfSafety"]["lowerBound"], (double)road["factorOfSafety"]["governing"]);
        Assert.InRange((double)road["factorOfSafety"]["upperBound"] / (double)road["factorOfSafety"]["lowerBound"], 1, 1.05);
        Expect.Close((double)circle["radiusM"], double.Hypot(FromCentre("entry", "offsetM"), FromCentre("entry", "heightM")), 1e-12);
        Expect.Close((double)circle["radiusM"], double.Hypot(FromCentre("exit", "offsetM"), FromCentre("exit", "heightM")), 1e-12);
    }

    [Fact]
    public void Without_the_fills_strength_the_factor_is_null()
    {
        var lines = File.ReadLines(Road).Where(line => line.Trim() is not ("friction: 35 deg" or "cohesion: 5 kPa"));
        var json = Run.OnText("run", string.Join('\n', lines), "--json").Json;
        Assert.Null(json["embankments"][0]["factorOfSafety"]["bishop"]);
        Assert.Contains(json["warnings"].AsArray(), warning => (string)warning["code"] == "missing-input");
    }

    [Fact]
    public void Finite_elements_refuse_side_slopes()
    {
        var run = Run.Of("fem", Road);
        Assert.Equal(2, run.Exit);
        Assert.Contains("Road has side slopes", run.Errors, StringComparison.Ordinal);
    }
}
