namespace Ground.Functional.Cli.Tests;

/// <summary>Limit analysis in the case file, the JSON and the summary.</summary>
public class LimitAnalysisCommandTests
{
    private const string PadOnClay = """
        format: 1
        ground:
          layers:
            - { thickness: 8 m, unitWeight: 17 kN/m3, modulus: 20 MPa, poisson: 0.5, cohesion: 40 kPa, volumeCompressibility: 0.0001 m2/kN }
        footings:
          - { shape: rectangle, width: 2 m, length: 4 m, depth: 1 m, pressure: 60 kPa }

        """;

    [Fact]
    public Task The_summary_with_bounds_is_unchanged() =>
        Verify(Run.OnText("run", PadOnClay + "bearing: { method: limitAnalysis }").Output);

    [Fact]
    public void The_lower_bound_feeds_the_allowable_stress_and_the_others_are_its_multiples()
    {
        var footing = Run.OnText("run", PadOnClay + "bearing: { method: limitAnalysis, gap: 0.03 }", "--json").Json["footings"][0];
        double Ultimate(string key) => (double)footing["ultimateKPa"][key];

        Expect.Close(Ultimate("lowerBound") / 3, (double)footing["allowable"]["stressKPa"], 1e-12);
        Expect.Close(Ultimate("code") / Ultimate("upperBound"), (double)footing["limitAnalysis"]["multiples"]["code"]["least"], 1e-12);
        Assert.InRange((double)footing["limitAnalysis"]["gap"], 0, 0.03);
        Assert.True((bool)footing["limitAnalysis"]["isEstimate"]);
    }

    [Fact]
    public void Only_all_comparisons_add_the_bounds_to_another_method()
    {
        Assert.Null(Run.OnText("run", PadOnClay, "--json").Json["footings"][0]["ultimateKPa"]["lowerBound"]);

        var compared = Run.OnText("run", PadOnClay + "compare: all", "--json").Json["footings"][0];
        Assert.NotNull(compared["ultimateKPa"]["lowerBound"]);
        Expect.Close((double)compared["ultimateKPa"]["code"] / 3, (double)compared["allowable"]["stressKPa"], 1e-12);
    }

    [Fact]
    public void A_simulation_by_limit_analysis_is_refused()
    {
        var scattered = PadOnClay.Replace("poisson: 0.5,", "poisson: 0.5, scatter: { cohesion: 20% },", StringComparison.Ordinal);
        var run = Run.OnText("run", scattered + "bearing: { method: limitAnalysis }");
        Assert.Equal(2, run.Exit);
        Assert.Contains("too slow for a simulation", run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("bearing: { method: limitAnalysis, gap: 5 }", "bearing.gap")]
    [InlineData("bearing: { method: limitAnalysis, dilation: 10 }", "bearing.dilation")]
    public void Bad_settings_are_refused(string settings, string named)
    {
        var run = Run.OnText("run", PadOnClay + settings);
        Assert.Equal(2, run.Exit);
        Assert.Contains(named, run.Errors, StringComparison.Ordinal);
    }
}
