namespace Ground.Functional.Tests.Bearing;

public class CohesionGradientTests
{
    private const double Prandtl = 2 + Math.PI;

    private static readonly Gen<Layer> Soils = Gen.Select(
        Gen.OneOf(Gen.Const(0.0), Any.Spread(1, 60)),
        Any.Spread(0.3, 5),
        Gen.OneOf(Gen.Const(0.0), Any.Between(5, 30)),
        (cohesion, gradient, friction) => Rising(null, cohesion, gradient) with { Friction = Deg(friction) });

    private static Layer Rising(double? thickness, double cohesion, double gradient) =>
        Clay(thickness, cohesion) with { CohesionGradient = Weight(gradient) };

    private static double Ultimate(SoilProfile ground, Footing footing, BearingFormula formula = BearingFormula.AnnexD) =>
        CodeCapacity.Of(ground, footing, formula).Ultimate.Kilopascals;

    private static SoilProfile SplitAt(double depth, Layer layer) =>
        Dry(layer with { Thickness = M(depth) }, layer with { Cohesion = layer.CohesionBelowTop(depth) });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(6)]
    [InlineData(10)]
    [Validates("Bearing capacity", "Davis and Booker's rough strip, by the fit of API RP 2GEO")]
    public void A_strip_carries_what_Davis_and_Booker_found(double heterogeneity)
    {
        var f = 2.56 + (0.457 * heterogeneity) - double.Hypot(0.713 + (0.457 * heterogeneity), 1.38);
        Expect.Close(f * 10 * (Prandtl + (heterogeneity / 4)), Ultimate(Dry(Rising(null, 10, heterogeneity)), Strip(10)), 0.02);
    }

    [Fact]
    public void No_form_gives_more_than_the_exact_capacity() => Assert.All(Enum.GetValues<BearingFormula>(), formula =>
        Assert.InRange(Ultimate(Dry(Rising(null, 12, 1)), Strip(10), formula), 0.98 * 77.2, 77.2));

    [Fact]
    public void A_gradient_alone_is_a_strength()
    {
        var ground = Dry(new Layer { UnitWeight = Weight(16), CohesionGradient = Weight(2) });
        Assert.Equal(SoilKind.Clay, ground.Layers[0].ImpliedSoil);

        // The exact limits are kB/4 under a strip and kD/6 under a circle.
        Expect.Close(2 * 12 / 4.0, Ultimate(ground, Strip(12)), 1e-12);
        Expect.Close(2 * 12 / 4.0, PunchingCapacity.Of(ground, Strip(12), BearingFormula.AnnexD).Ultimate.Kilopascals, 1e-12);
        Assert.InRange(Ultimate(ground, Circle(12)), 0.85 * 2 * 12 / 6, 2 * 12 / 6.0);

        var level = Dry(ground.Layers[0] with { CohesionGradient = Weight(0) });
        Expect.NoResult(WarningCodes.MissingInput, "cohesion", () => Ultimate(level, Strip(12)));
    }

    [Fact]
    public void The_rise_counts_from_the_layers_own_top()
    {
        var fill = Clay(1, 50);
        var within = Ultimate(Dry(fill, Rising(null, 10, 2)), Strip(4, 3));
        Expect.Close(Ultimate(Dry(fill, Clay(2), Rising(null, 14, 2)), Strip(4, 3)), within, 1e-12);
    }

    [Fact]
    public void A_thin_layers_rise_ends_at_its_bottom() => Assert.All([Clay(null, 200), Sand(null, 38)], below =>
        Assert.InRange(Ultimate(Dry(Rising(0.5, 10, 8), below), Strip(20)), Prandtl * 10, Prandtl * 14));

    [Fact]
    public void Splitting_a_layer_changes_little() =>
        Gen.Select(Soils, Any.Pad, Any.Spread(0.01, 8), Gen.Enum<BearingFormula>()).Always(sample =>
        {
            var (soil, footing, depth, formula) = sample;
            var whole = Ultimate(Dry(soil), footing, formula);
            var split = SplitAt(depth, soil);
            Expect.Close(whole, CodeCapacity.Of(split, footing, formula).Layers[0].FootingPressure.Kilopascals, 1e-9);

            // The lower part has a check of its own.
            Expect.Close(whole, Ultimate(split, footing, formula), 0.02);
            Expect.Close(whole, PunchingCapacity.Of(split, footing, formula).Ultimate.Kilopascals, 0.02);
        });

    [Fact]
    public void The_capacity_grows_smoothly_with_the_gradient() =>
        Gen.Select(Soils, Any.Spread(1, 30), Any.Between(0, 20), Gen.Enum<BearingFormula>()).Always(sample =>
        {
            var (soil, width, inclination, formula) = sample;
            var footing = Strip(width) with { Inclination = Deg(inclination) };
            double With(double gradient) => Ultimate(Dry(soil with { CohesionGradient = Weight(gradient) }), footing, formula);

            Expect.Close(With(0), With(1e-9), 1e-6, 1e-6);
            Assert.True(With(1) >= With(0) * (1 - 1e-9));
            Assert.True(With(3) >= With(1) * (1 - 1e-9));
        });

    [Fact]
    public void An_inclined_load_never_asks_more_of_the_base_than_its_cohesion() =>
        Gen.Select(Any.Spread(0.1, 20), Any.Between(0.5, 10), Gen.Enum<BearingFormula>()).Always(sample =>
        {
            var (cohesion, inclination, formula) = sample;
            var pressure = Ultimate(Dry(Rising(null, cohesion, 3)), Strip(20) with { Inclination = Deg(inclination) }, formula);
            Assert.True(pressure * Math.Tan(double.DegreesToRadians(inclination)) <= cohesion * (1 + 1e-9));
        });

    [Fact]
    public void Improvement_and_partial_factors_act_on_the_gradient_as_on_the_cohesion()
    {
        var improved = Rising(null, 10, 2) with { Improvement = new(0.25, KPa(50_000)) { Cohesion = KPa(100) } };
        var ground = new BearingGround(new SoilColumn(Dry(improved), baseDepth: 1)) { StrengthFactors = new(1.25, 1.25, 1.4) };
        Expect.Close(0.75 * 2 / 1.4, ground.CohesionGradient(0), 1e-14);
        Expect.Close(((0.75 * 16) + 25) / 1.4, ground.CohesionAt(0, depth: 3), 1e-14);
    }

    [Fact]
    public void A_base_slides_on_the_cohesion_at_its_own_level()
    {
        var load = Load(LoadKind.Permanent, vertical: 100, horizontal: 10);
        double Resistance(Layer clay) => Analysis.Of(new(Dry(clay)) { Footings = [Loaded(Rectangle(2, 2, 1.5), load)] })
            .Checks.Single(check => check.Kind == CheckKind.Sliding).LimitValue.Value;

        Expect.Close(Resistance(Clay(20, 3)), Resistance(Rising(20, 0, 2)), 1e-12);
    }

    [Fact]
    public void A_wide_fill_fails_at_its_edge_however_the_clay_gains_below()
    {
        var designCase = new DesignCase(Dry(Rising(20, 10, 3))) { Fills = [new(Strip(40), KPa(50))] };
        Assert.Single(FillStability.AsFootings(designCase, []));
    }

    [Fact]
    public void A_log_estimates_from_the_strength_within_the_layer_and_adds_no_cohesion_of_its_own()
    {
        static Layer Estimated(Layer values) => new Borehole("B")
        {
            Layers = [new(M(0), M(2), "clay", Material.Clay) { Values = values }, new(M(2), M(4), "sand", Material.Sand)],
            PenetrationTests = [new(M(1), 4, Mm(300)), new(M(3), 30, Mm(300))],
        }.ToCase().Ground.Layers[0];

        var rising = Estimated(new() { CohesionGradient = Weight(10) });
        Assert.Null(rising.Cohesion);
        Assert.Equal(Estimated(new() { Cohesion = KPa(10) }).Modulus, rising.Modulus);
    }
}
