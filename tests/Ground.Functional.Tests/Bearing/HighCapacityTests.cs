using static Ground.Functional.Tests.BoundTesting;

namespace Ground.Functional.Tests;

/// <summary>What a run says where a hand method is above the true capacity.</summary>
[Trait("Category", "Refines")]
public class HighCapacityTests
{
    /// <summary>An independent limit analysis puts a strip 2 m wide and 0.5 m deep on it between 915 and 960 kPa.</summary>
    private static readonly SoilProfile DenseOnLoose = Dry(Soil(1.6, 42, 0, weight: 19), Soil(null, 29, 0, weight: 17));

    [Theory]
    [InlineData(400, WarningRelevance.Verdict)]
    [InlineData(100, WarningRelevance.Comparison)]
    public void A_default_run_warns_on_dense_sand_over_loose(double pressure, WarningRelevance relevance)
    {
        var analysis = Run(DenseOnLoose, pressure, new());
        Assert.Null(analysis.Footings[0].Bearing.Bounds);
        Assert.Equal(relevance, Assert.Single(WarningsOf(analysis)).Relevance);
    }

    [Fact]
    public void It_does_not_on_one_soil_or_on_ground_that_gets_stronger()
    {
        Assert.Empty(WarningsOf(Run(Dry(Soil(null, 33, 0)), 100, new())));
        Assert.Empty(WarningsOf(Run(Dry(Soil(1, 33, 0), Soil(null, 33, 0)), 100, new())));
        Assert.Empty(WarningsOf(Run(Dry(Soil(2, 0, 15), Soil(null, 35, 0)), 20, new())));
    }

    [Fact]
    public void It_warns_of_a_smooth_interface_an_inclined_load_and_a_dilation_that_nothing_takes()
    {
        var sand = Soil(null, 33, 0);
        var gust = Loaded(Strip(2, 0.5), Load(LoadKind.Permanent, 200), Load(LoadKind.Wind, 0, horizontal: 90));
        Assert.Single(WarningsOf(Run(Dry(sand with { Thickness = M(1.5), Interface = LayerInterface.Smooth }), 100, new())));
        Assert.Single(WarningsOf(Analysis.Of(new(Dry(sand)) { Footings = [gust] })));
        Assert.Single(WarningsOf(Run(Dry(sand), 100, new() { LimitAnalysis = new() { Dilation = Deg(0) } })));
    }

    [Fact]
    public void A_pressure_above_the_upper_bound_does_not_pass()
    {
        var ground = Dry(Soil(9, 42, 0) with { Modulus = KPa(1e6), Poisson = 0.3, Soil = SoilKind.Sand });
        var options = new DesignOptions { Term = LoadTerm.ShortTerm, LimitAnalysis = Rough with { Dilation = Deg(0) } };
        Assert.True(Run(ground, 1400, options).Passes);
        Assert.Null(Run(ground, 1400, options with { Compare = Comparisons.All }).Passes);
    }

    [Fact]
    public void With_the_bounds_it_gives_the_multiple()
    {
        var analysis = Run(DenseOnLoose, 400, new() { Compare = Comparisons.All, LimitAnalysis = Rough });
        var byCode = analysis.Footings[0].Bearing[BearingMethod.Code].Ultimate.Kilopascals;
        var values = Assert.Single(WarningsOf(analysis)).Values.ToDictionary();
        Assert.InRange(byCode / 938, values["leastMultiple"], values["greatestMultiple"]);
    }

    [Fact]
    public void A_pressure_that_the_code_formula_allows_fails_on_the_lower_bound()
    {
        var options = new DesignOptions { BearingMethod = BearingMethod.LimitAnalysis, LimitAnalysis = Rough };
        Assert.True(BearingCapacity.Of(DenseOnLoose, Strip(2, 0.5)).LongTerm > KPa(400));
        Assert.True(BearingCapacity.Of(DenseOnLoose, Strip(2, 0.5), options).LongTerm < KPa(960.0 / 3));
    }

    [Fact]
    public void The_slip_line_does_not_apply_where_the_footing_would_punch_through_first()
    {
        // Its line would give over three times the true capacity.
        var ground = Dry(Soil(9.56, 41, 0, weight: 19), Soil(null, 0, 12, weight: 15));
        var error = Assert.Throws<NoResultException>(() => SlipCapacity.Of(ground, Strip(5.14, 0.93), SlipSurface.Composite));
        Assert.Equal(WarningCodes.NotApplicable, error.Code);
    }

    private static Analysis Run(SoilProfile ground, double pressure, DesignOptions options) =>
        Analysis.Of(new(ground) { Footings = [new(Strip(2, 0.5), KPa(pressure))], Options = options });

    private static IEnumerable<DesignWarning> WarningsOf(Analysis analysis) =>
        analysis.Warnings.Where(warning => warning.Code == WarningCodes.HighCapacity);
}
