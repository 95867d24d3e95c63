namespace Ground.Functional.Tests.Embankments;

[Trait("Category", "Refines")]
public class EmbankmentAnalysisTests
{
    private static readonly SoilProfile Soft = Wet(0, Clay(12, cohesion: 13) with { Poisson = 0.5 });
    private static readonly Embankment Low = Bank(30, 2, 2, friction: 35, cohesion: 5);

    [Fact]
    public void Each_embankment_is_analysed_at_the_greatest_load()
    {
        var loaded = Low with { CrestPressure = KPa(10) };
        var analysis = Analysis.Of(new(Soft)
        {
            Fills = [new(Circle(3) with { X = M(50) }, KPa(5)), LoadedFooting.Of(loaded)],
            Loading = new([new(Duration.Zero, 1.5), new(Duration.FromDays(9), 1)]),
        });

        var result = Assert.Single(analysis.Embankments);
        Assert.Equal(1, result.Fill);
        Assert.Equal(EmbankmentStability.Of(Soft, loaded with { UnitWeight = Weight(30), CrestPressure = KPa(15) }), result.Stability);
    }

    [Fact]
    public void The_warning_holds_the_sections_factor_against_the_needed_one()
    {
        var designCase = new DesignCase(Soft) { Fills = [LoadedFooting.Of(Low)] };
        var factor = EmbankmentStability.Of(Soft, Low).FactorOfSafety;
        Analysis Needing(double needed) => Analysis.Of(designCase with { Options = new() { Safety = new() { Fill = needed } } });

        // As a footing it has only 5.1c/γH, which must not be what is told.
        Assert.True(5.1 * 13 / 40 < factor - 0.01);
        Assert.Empty(WarningsOf(Needing(factor - 0.01), WarningCodes.FillStability));
        Assert.Equal(factor, Assert.Single(WarningsOf(Needing(factor + 0.01), WarningCodes.FillStability)).Values["safetyFactor"]);
    }

    [Fact]
    public void A_fill_of_unknown_strength_is_still_taken_as_a_footing()
    {
        var analysis = Analysis.Of(new(Soft) { Fills = [LoadedFooting.Of(new(M(30), M(3), 2, Weight(20)))] });
        Assert.Null(Assert.Single(analysis.Embankments).Stability);
        Assert.Single(WarningsOf(analysis, WarningCodes.MissingInput));
        Expect.Close(5.1 * 13 / 60, Assert.Single(WarningsOf(analysis, WarningCodes.FillStability)).Values["safetyFactor"], 1e-13);
    }

    [Fact]
    public void A_load_between_the_toes_is_said_to_be_left_out()
    {
        Analysis WithPadAt(double x) =>
            Analysis.Of(new(Soft) { Fills = [LoadedFooting.Of(Low)], Footings = [new(Circle(2) with { X = M(x) }, KPa(20))] });

        Assert.Equal([0], Assert.Single(WarningsOf(WithPadAt(5), WarningCodes.SlipCircle)).Footings);
        Assert.Empty(WarningsOf(WithPadAt(16), WarningCodes.SlipCircle));
    }

    [Fact]
    public void The_warning_of_a_drained_modulus_quotes_the_settlement_under_the_trapezoid()
    {
        var ground = Wet(0, Clay(12, modulus: 1_000) with { Poisson = 0.2 });
        var analysis = Analysis.Of(new(ground) { Fills = [LoadedFooting.Of(Bank(12, 3, 2, 35))] });
        var warning = Assert.Single(WarningsOf(analysis, WarningCodes.DrainedModulus));
        Expect.Close(analysis.Fills[0].Final.Displacement.Value.Millimeters, warning.Values["immediateMm"], 1e-12);
    }

    private static IEnumerable<DesignWarning> WarningsOf(Analysis analysis, string code) =>
        analysis.Warnings.Where(warning => warning.Code == code);
}
