namespace Ground.Functional.Tests;

public class SimulationTests
{
    private static readonly DesignCase Layered = new(Wet(1.5, Sand(2.5), Clay(4), Sand(null, 36, 80_000)))
    {
        Footings = [new(Rectangle(2, 3, 1), KPa(60))],
        Method = SettlementMethod.EquivalentThickness,
        Uncertainty = Sampled(
            5_000,
            new(0, SoilParameter.Friction, 0.1, Distribution.Normal),
            new(1, SoilParameter.Modulus, 0.3),
            new(1, SoilParameter.Ocr, 0.2)),
    };

    [Fact]
    [Validates("Springs and uncertainty", "The lognormal distribution of settlement")]
    public void A_lognormal_modulus_gives_a_lognormal_settlement()
    {
        var designCase = Layered with
        {
            Ground = Dry(Sand(null, 40, 10_000)),
            Footings = [new(Circle(2, 1), KPa(80))],
            Uncertainty = Sampled(200_000, new Scatter(0, SoilParameter.Modulus, 0.3)),
        };

        // Boussinesq's qD(1 − ν²)/E in mm, and the standard deviation of its logarithm.
        var atMean = 1000 * 80 * 2 * 0.91 / 10_000;
        var spread = Math.Sqrt(Math.Log(1.09));
        var median = atMean * Math.Exp(spread * spread / 2);
        var found = Simulation.Of(designCase with { Limits = new(Mm(median * Math.Exp(spread)), Mm(50)) }, 0);

        // The tolerances are about four standard errors.
        Expect.Close(atMean * 1.09, found.Immediate.Mean.Millimeters, 0.003);
        Expect.Close(0.3 * atMean * 1.09, found.Immediate.StandardDeviation.Millimeters, 0.01);
        foreach (var (share, standardScore) in new[] { (0.05, -1.644854), (0.5, 0), (0.99, 2.326348) })
        {
            Expect.Close(median * Math.Exp(standardScore * spread), found.Immediate.Quantile(share).Millimeters, 0.01);
        }

        Expect.Close(0.158655, found.ChanceOverImmediateLimit, 0, 0.0033);
        Expect.Close(0.158655, found.ChanceOverAllowable.Value, 0, 0.0033);
        Assert.Equal(0, found.ChanceOverConsolidationLimit);
    }

    [Theory]
    [InlineData(Distribution.Normal)]
    [InlineData(Distribution.Uniform)]
    [InlineData(Distribution.Lognormal)]
    public void The_shares_of_a_sum_are_those_of_its_terms_variances(Distribution distribution)
    {
        var clay = Elastic(2, 5_000, 0.3) with { VolumeCompressibility = Compressibility.FromInverseKilopascals(0.001) };
        var designCase = Layered with
        {
            Ground = Dry(clay, clay),
            Footings = [new(Circle(1e5), KPa(50))],
            Uncertainty = Sampled(
                40_000,
                new(0, SoilParameter.VolumeCompressibility, 0.1, distribution),
                new(1, SoilParameter.VolumeCompressibility, 0.2, distribution),
                new(1, SoilParameter.Modulus, 0.5)),
        };
        var found = Simulation.Of(designCase, 0);
        Expect.Close(100 * Math.Sqrt(0.05), found.Consolidation.StandardDeviation.Millimeters, 0.02);
        Assert.All(found.Consolidation.Shares.Zip([0.2, 0.8, 0]), each => Expect.Close(each.Second, each.First, 0, 0.02));
        Assert.Null(found.Allowable);
        Assert.NotEmpty(found.Warnings);
    }

    [Theory]
    [InlineData(SettlementMethod.EquivalentThickness, BearingMethod.Code)]
    [InlineData(SettlementMethod.Steinbrenner, BearingMethod.Punching)]
    [InlineData(SettlementMethod.Exact, BearingMethod.Slices)]
    public void The_extremes_of_a_simulation_are_the_pipelines_results_at_the_bounds(SettlementMethod method, BearingMethod bearing)
    {
        var clay = Layered.Ground.Layers[1];
        var certain = Layered with { Method = method, Options = new() { BearingMethod = bearing }, Uncertainty = null };

        FootingResult AnalysisWith(LayerProperty property, double factor)
        {
            var changed = property.Set(clay, factor * property.Get(clay).Value);
            var ground = Wet(1.5, Sand(2.5), changed, Sand(null, 36, 80_000));
            return Analysis.Of(certain with { Ground = ground }).Footings[0];
        }

        foreach (var parameter in new[] { SoilParameter.Modulus, SoilParameter.Ocr, SoilParameter.UnitWeight, SoilParameter.Cohesion })
        {
            const double Variation = 0.1;
            var uncertainty = Sampled(500, new Scatter(1, parameter, Variation, Distribution.Uniform));
            var found = Simulation.Of(certain with { Uncertainty = uncertainty }, 0);

            var property = LayerProperties.Of(parameter);
            var halfRange = Math.Sqrt(3) * Variation;
            FootingResult[] bounds = [AnalysisWith(property, 1 - halfRange), AnalysisWith(property, 1 + halfRange)];
            Expect.Close(bounds.Max(each => each.Total.Value.Millimeters), found.Total.Quantile(1).Millimeters, 0.01);
            Expect.Close(bounds.Min(each => each.Allowable.Stress.Kilopascals), found.Allowable.Quantile(0).Kilopascals, 0.01);
        }
    }

    [Fact]
    public async Task A_seed_gives_one_answer_however_the_work_is_shared()
    {
        var several = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Simulation.Of(Layered, 0))));
        Assert.Single(several.Append(Simulation.Of(Layered, 0)).Distinct());

        var otherSeed = Layered with { Uncertainty = Layered.Uncertainty with { Seed = 1 } };
        Assert.NotEqual(several[0].Total.Mean, Simulation.Of(otherSeed, 0).Total.Mean);
    }

    [Fact]
    public void A_scatter_needs_a_mean()
    {
        var ocrOfSand = Layered with { Uncertainty = new([new(0, SoilParameter.Ocr, 0.1)]) };
        var error = Assert.Throws<ArgumentException>(() => Simulation.Of(ocrOfSand, 0));
        Assert.Contains("layers[0].scatter.ocr", error.Message, StringComparison.Ordinal);
    }

    private static Uncertainty Sampled(int samples, params ValueList<Scatter> scatters) => new(scatters) { Samples = samples };
}
