namespace Ground.Functional.Tests.Allowable;

public class AllowableStressTests
{
    private const SettlementMethod Method = SettlementMethod.EquivalentThickness;

    private static readonly SoilProfile Site = Wet(1.5, Sand(2.5, modulus: 14_000), Clay(6), Sand(null, 36, 80_000));
    private static readonly Footing Pad = Rectangle(2, 3, 1);

    [Theory]
    [InlineData(5000, 5000, Criterion.Bearing)]
    [InlineData(3, 5000, Criterion.Immediate)]
    [InlineData(5000, 20, Criterion.Consolidation)]
    public void The_governing_criterion_is_met_exactly(double immediate, double consolidation, Criterion governing)
    {
        var result = AllowableStress.Of(Site, Pad, new(Mm(immediate), Mm(consolidation)), Method);
        Assert.Equal(governing, result.GovernedBy);
        var (reached, limit) = governing switch
        {
            Criterion.Bearing => (result.Stress.Kilopascals, BearingCapacity.Of(Site, Pad).Ultimate.Kilopascals / 3),
            Criterion.Immediate => (ImmediateSettlement.Of(Site, Pad, result.Stress, Method).Total.Millimeters, immediate),
            _ => (ConsolidationSettlement.Of(Site, Pad, result.Stress, Method).Total.Millimeters, consolidation),
        };
        Expect.Close(limit, reached, 1e-7);
    }

    [Fact]
    public void No_limit_is_exceeded_at_the_allowable_stress() => Gen.Select(Any.Ground, Any.Pad, Any.Method, Any.Spread(1, 300)).Always(x =>
    {
        var result = AllowableStress.Of(x.Item1, x.Item2, new(Mm(x.Item4), Mm(2 * x.Item4)), x.Item3);
        var usage = new[] { result.Stress / result.Bearing.LongTerm, result.Immediate.Total.Millimeters / x.Item4, result.Consolidation.Total.Millimeters / (2 * x.Item4) };
        Expect.Close(1, usage.Max(), 1e-6);
        Expect.Close(1, usage[(int)result.GovernedBy], 1e-6);
    });

    [Fact]
    public void The_thin_layer_rule_is_reported_and_used_only_on_request()
    {
        var thin = Dry(Sand(2, 40, 50_000), Clay(0.5, 10, ocr: 20), Sand(null, 40, 50_000));
        AllowableStress With(double limit, bool useRule) => AllowableStress.Of(thin, Pad, new(Mm(limit), Mm(5000)), Method, new() { UseThinLayerRule = useRule });

        var plain = With(8, false);
        Assert.True(plain.ThinLayerRuleApplies);
        Assert.Equal(plain.Bearing.LongTerm, plain.Stress);
        Assert.InRange(plain.ThinLayerRuleStress / plain.Stress, 1.1, 2.9);
        Assert.Equal(plain.ThinLayerRuleStress, With(8, true).Stress);
        Expect.Close(8, With(8, true).Immediate.Total.Millimeters, 1e-12);
        Assert.Equal(plain.Bearing.Ultimate, With(5000, true).Stress);
        Assert.Equal(With(1, false).Stress, With(1, false).ThinLayerRuleStress);

        var thick = AllowableStress.Of(Site, Pad, new(M(5), M(5)), Method, new() { UseThinLayerRule = true });
        Assert.False(thick.ThinLayerRuleApplies);
        Assert.Equal(thick.Bearing.LongTerm, thick.Stress);
    }

    [Fact]
    public void A_short_term_load_has_twice_the_capacity_and_no_consolidation()
    {
        var result = AllowableStress.Of(Site, Pad, new(M(5), Mm(1)), Method, new() { Term = LoadTerm.ShortTerm });
        Assert.Equal(result.Bearing.ShortTerm, result.Stress);
        Assert.Null(result.Consolidation);
    }

    [Fact]
    public void A_zero_is_never_silent()
    {
        var settling = Dry(Sand(2), Clay(8, ocr: 0.6) with { IsUnderconsolidated = true });
        Assert.All([settling, Dry(Sand(null, 0))], ground =>
        {
            var result = AllowableStress.Of(ground, Rectangle(2, 2), SettlementLimits.Pad, Method);
            Assert.Equal(0, result.Stress.Value);
            Assert.Contains(result.Warnings, warning => warning.Code == WarningCodes.NoAllowableStress);
        });
    }

    [Fact]
    public void The_load_settlement_curve_runs_from_nothing_to_failure()
    {
        var points = LoadSettlementCurve.Of(Site, Pad, 6, Method).Points;
        var bearing = BearingCapacity.Of(Site, Pad);
        Assert.Equal((7, 0), (points.Count, points[0].Total.Value));
        Assert.Equal(bearing.Ultimate, points[^1].Pressure);
        Expect.Close(ImmediateSettlement.Of(Site, Pad, bearing.LongTerm, Method).Total.Millimeters, points[2].Immediate.Millimeters, 1e-13);
        Expect.Close(ConsolidationSettlement.Of(Site, Pad, bearing.LongTerm, Method).Total.Millimeters, points[2].Consolidation.Millimeters, 1e-13);
    }
}
