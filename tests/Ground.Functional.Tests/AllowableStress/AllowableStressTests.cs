namespace Ground.Functional.Tests.Allowable;

public class AllowableStressTests
{
    private const SettlementMethod Method = SettlementMethod.EquivalentThickness;

    private static readonly SoilProfile Profile = Wet(1.5, Sand(2.5, modulus: 14_000), Clay(6), Sand(null, 36, 80_000));
    private static readonly Footing Pad = Rectangle(2, 3, 1);

    [Theory]
    [InlineData(5000, 5000, Criterion.Bearing)]
    [InlineData(3, 5000, Criterion.Immediate)]
    [InlineData(5000, 20, Criterion.Consolidation)]
    public void The_governing_criterion_is_met_exactly(double immediate, double consolidation, Criterion governing)
    {
        var result = AllowableStress.Of(Profile, Pad, new(Mm(immediate), Mm(consolidation)), Method);

        var limit = governing switch
        {
            Criterion.Bearing => BearingCapacity.Of(Profile, Pad).Ultimate.Kilopascals / 3,
            Criterion.Immediate => immediate,
            Criterion.Consolidation => consolidation,
        };
        var reached = governing switch
        {
            Criterion.Bearing => result.Stress.Kilopascals,
            Criterion.Immediate => ImmediateSettlement.Of(Profile, Pad, result.Stress, Method).Total.Millimeters,
            Criterion.Consolidation => ConsolidationSettlement.Of(Profile, Pad, result.Stress, Method).Total.Millimeters,
        };
        Assert.Equal(governing, result.GovernedBy);
        Expect.Close(limit, reached, 1e-7);
    }

    [Fact]
    public void No_limit_is_exceeded_at_the_allowable_stress() =>
        Gen.Select(Any.Ground, Any.Pad, Any.Method, Any.Spread(1, 300)).Always(drawn =>
        {
            var (ground, footing, method, immediateLimit) = drawn;
            var consolidationLimit = 2 * immediateLimit;

            var result = AllowableStress.Of(ground, footing, new(Mm(immediateLimit), Mm(consolidationLimit)), method);

            double Utilisation(Criterion criterion) => criterion switch
            {
                Criterion.Bearing => result.Stress / result.Bearing.LongTerm,
                Criterion.Immediate => result.Immediate.Total.Millimeters / immediateLimit,
                Criterion.Consolidation => result.Consolidation.Total.Millimeters / consolidationLimit,
            };

            Expect.Close(1, Enum.GetValues<Criterion>().Max(Utilisation), 1e-6);
            Expect.Close(1, Utilisation(result.GovernedBy), 1e-6);
        });

    [Fact]
    public void The_thin_layer_rule_is_reported_and_used_only_on_request()
    {
        var thinClay = Dry(Sand(2, 40, 50_000), Clay(0.5, 10, ocr: 20), Sand(null, 40, 50_000));
        AllowableStress With(double immediateLimit, bool useRule) =>
            AllowableStress.Of(thinClay, Pad, new(Mm(immediateLimit), Mm(5000)), Method, new() { UseThinLayerRule = useRule });

        var plain = With(8, useRule: false);
        Assert.True(plain.ThinLayerRuleApplies);
        Assert.Equal(plain.Bearing.LongTerm, plain.Stress);
        Assert.InRange(plain.ThinLayerRuleStress / plain.Stress, 1.1, 2.9);

        var raisedToLimit = With(8, useRule: true);
        Assert.Equal(plain.ThinLayerRuleStress, raisedToLimit.Stress);
        Expect.Close(8, raisedToLimit.Immediate.Total.Millimeters, 1e-12);

        var raisedToFailure = With(5000, useRule: true);
        Assert.Equal(plain.Bearing.Ultimate, raisedToFailure.Stress);

        var governedBySettlement = With(1, useRule: false);
        Assert.Equal(governedBySettlement.Stress, governedBySettlement.ThinLayerRuleStress);
    }

    [Fact]
    public void The_thin_layer_rule_leaves_a_thick_layer_alone()
    {
        var result = AllowableStress.Of(Profile, Pad, new(M(5), M(5)), Method, new() { UseThinLayerRule = true });

        Assert.False(result.ThinLayerRuleApplies);
        Assert.Equal(result.Bearing.LongTerm, result.Stress);
    }

    [Fact]
    public void A_short_term_load_has_twice_the_capacity_and_no_consolidation()
    {
        var result = AllowableStress.Of(Profile, Pad, new(M(5), Mm(1)), Method, new() { Term = LoadTerm.ShortTerm });

        Assert.Equal(result.Bearing.ShortTerm, result.Stress);
        Assert.Null(result.Consolidation);
    }

    [Fact]
    public void A_zero_is_never_silent()
    {
        var stillSettling = Dry(Sand(2), Clay(8, ocr: 0.6) with { IsUnderconsolidated = true });
        var withoutStrength = Dry(Sand(null, friction: 0));

        Assert.All([stillSettling, withoutStrength], ground =>
        {
            var result = AllowableStress.Of(ground, Rectangle(2, 2), SettlementLimits.Pad, Method);
            Assert.Equal(0, result.Stress.Kilopascals);
            Assert.Contains(result.Warnings, warning => warning.Code == WarningCodes.NoAllowableStress);
        });
    }

    [Fact]
    public void The_load_settlement_curve_runs_from_nothing_to_failure()
    {
        var points = LoadSettlementCurve.Of(Profile, Pad, steps: 6, Method).Points;

        var bearing = BearingCapacity.Of(Profile, Pad);
        Assert.Equal(7, points.Count);
        Assert.Equal(0, points[0].Total.Millimeters);
        Assert.Equal(bearing.Ultimate, points[^1].Pressure);

        // Two steps of six reach qu/3.
        var immediate = ImmediateSettlement.Of(Profile, Pad, bearing.LongTerm, Method);
        var consolidation = ConsolidationSettlement.Of(Profile, Pad, bearing.LongTerm, Method);
        Expect.Close(immediate.Total.Millimeters, points[2].Immediate.Millimeters, 1e-13);
        Expect.Close(consolidation.Total.Millimeters, points[2].Consolidation.Millimeters, 1e-13);
    }
}
