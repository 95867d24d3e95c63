using static Ground.Functional.Tests.BoundTesting;

namespace Ground.Functional.Tests;

[Trait("Category", "Refines")]
public class EmbankmentBoundsTests
{
    [Fact]
    public void In_one_soil_Bishops_circle_is_near_the_bounds()
    {
        var stability = EmbankmentStability.Of(Dry(Soil(5, 20, 10, weight: 20)), Bank(60, 10, slope: 2, friction: 20, cohesion: 10));
        Assert.InRange(stability.Bishop, stability.LowerBound.Value, 1.03 * stability.UpperBound.Value);
    }

    [Fact]
    public void Along_a_thin_weak_seam_Bishops_circle_is_above_the_upper_bound()
    {
        var ground = Dry(Soil(0.3, 0, 6), Soil(null, 0, 200));
        var stability = EmbankmentStability.Of(ground, Bank(40, 4, slope: 2, friction: 35, cohesion: 10), options: new() { Gap = 0.1 });
        Assert.True(stability.Bishop > 1.1 * stability.UpperBound);
        Assert.Equal(stability.LowerBound, stability.FactorOfSafety);
    }

    [Fact]
    public void Traffic_on_a_fill_with_no_cohesion_lowers_its_factor_as_more_fill_would()
    {
        var ground = Dry(Soil(6, 0, 12));
        var bank = Bank(30, 3, slope: 2, friction: 38);
        var options = new LimitAnalysisOptions { Gap = 0.08 };
        var bare = EmbankmentStability.Of(ground, bank, options: options);
        var loaded = EmbankmentStability.Of(ground, bank with { CrestPressure = KPa(20) }, options: options);

        Assert.True(loaded.UpperBound < bare.LowerBound);
        Expect.Close(loaded.Bishop, loaded.LowerBound.Value, 0.12);
    }

    [Fact]
    public void A_pressure_on_a_clay_fill_breaks_its_edge_as_the_closed_form_says()
    {
        var bank = Bank(20, 1, slope: 2, cohesion: 30) with { CrestPressure = KPa(104) };
        var stability = EmbankmentStability.Of(Dry(Soil(null, 0, 500)), bank);
        var atEdge = 30 * (2 + Math.PI - (2 * Math.Atan(0.5))) / 104;
        Assert.InRange(stability.LowerBound.Value, 0.9 * atEdge, atEdge);
    }

    [Fact]
    public void Sand_spreads_on_clay_that_has_no_strength_at_its_top()
    {
        var ground = Dry(Soil(null, 0, 0) with { CohesionGradient = Weight(1.5) });
        var stability = EmbankmentStability.Of(ground, Bank(40, 2, slope: 3, friction: 30), options: Rough);
        Assert.InRange(stability.FactorOfSafety, 0, 0.5);
        Assert.Contains(stability.Warnings, warning => warning.Code is WarningCodes.NotConverged or WarningCodes.WideBounds);
    }

    [Fact]
    public void Over_a_layer_with_no_strength_only_Bishops_factor_is_given_and_a_warning_says_why()
    {
        var stability = EmbankmentStability.Of(Dry(Soil(30, 0, 30), Soil(1, 0, 0)), Bank(8, 2, slope: 2, friction: 30, cohesion: 5));
        Assert.Null(stability.LowerBound);
        Assert.Equal(stability.Bishop, stability.FactorOfSafety);
        Assert.Contains(stability.Warnings, warning => warning.Code == WarningCodes.NoStrength);
    }
}
