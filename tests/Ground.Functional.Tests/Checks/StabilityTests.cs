namespace Ground.Functional.Tests.Checks;

public class StabilityTests
{
    private static readonly Footing Pad = Rectangle(2, 3, 1);

    private static DesignCheck Check(CheckKind kind, SoilProfile ground, LoadedFooting footing, DesignOptions options = null) =>
        FootingStability.Of(ground, footing, options).Checks.Single(check => check.Kind == kind);

    private static LoadedFooting UnderDeadLoad(double vertical, double horizontal = 0, double moment = 0) =>
        Loaded(Pad, Load(LoadKind.Permanent, vertical, horizontal, moment));

    [Fact]
    [Validates("Design checks", "Sliding on sand, clay and rock, by hand")]
    public void The_base_holds_by_friction_on_sand_and_by_adhesion_on_clay()
    {
        static double Resistance(SoilProfile ground) => Check(CheckKind.Sliding, ground, UnderDeadLoad(600, 100, 120)).LimitValue.Value;

        Expect.Close(600 * Math.Tan(Math.PI / 6) / 1.5, Resistance(Dry(Sand(null, 30))), 1e-13);
        Expect.Close(600 * 0.6 / 1.5, Resistance(Dry(Sand(null, 40))), 1e-13);
        Expect.Close((600 - (9.81 * 6)) * 0.6 / 1.5, Resistance(Wet(0, Sand(null, 40))), 1e-13);
        Expect.Close(1.6 * 3 * 25 / 1.5, Resistance(Dry(Clay(null))), 1e-13);

        var rock = Elastic(null, 1e6, 0.25) with { Soil = SoilKind.Rock, UnitWeight = Weight(24), Cohesion = KPa(5000) };
        Expect.Close(600 * 0.6 / 1.5, Resistance(Dry(rock)), 1e-13);
    }

    [Fact]
    public void A_short_term_load_has_the_short_terms_factors()
    {
        var footing = Loaded(Pad, Load(LoadKind.Permanent, 600), Load(LoadKind.Variable, 300), Load(LoadKind.Seismic, 100, 150));
        var stability = FootingStability.Of(Dry(Sand(null, 40)), footing);
        Assert.Equal(["longTerm", "shortTerm"], stability.Situations.Select(situation => situation.Name));

        // The worst has the live load away and the earthquake lifting.
        var sliding = stability.Situations[1].Sliding;
        Assert.Equal("G − E", sliding.Combination);
        Expect.Close(500 * 0.6 / 1.2, sliding.LimitValue.Value, 1e-13);

        var longTerm = BearingCapacity.Of(Dry(Sand(null, 40)), Pad).LongTerm.Kilopascals;
        Expect.Close(6 * longTerm, stability.Situations[0].Bearing.LimitValue.Value, 1e-13);
    }

    [Fact]
    public void Loads_and_an_inclination_that_mean_the_same_give_the_same() => Assert.All(Enum.GetValues<BearingFormula>(), formula =>
    {
        var ground = Dry(Sand(2), Clay(null));
        var options = new DesignOptions { BearingFormula = formula };
        var leaning = Pad with { Inclination = Angle.FromRadians(Math.Atan(0.1)), EccentricityX = M(0.2) };
        var expected = 6 * BearingCapacity.Of(ground, leaning, options).LongTerm.Kilopascals;
        Expect.Close(expected, Check(CheckKind.Bearing, ground, UnderDeadLoad(600, 60, 120), options).LimitValue.Value, 1e-10);
    });

    [Fact]
    public void A_horizontal_force_above_the_base_adds_its_moment()
    {
        var raised = UnderDeadLoad(600, 100, 20) with { LoadHeight = M(1) };
        Expect.Close(0.2 / 2, Check(CheckKind.Eccentricity, Dry(Sand(null)), raised).DemandValue.Value, 1e-14);

        // A force towards +y and a positive moment about x move the resultant opposite ways.
        var opposed = Load(LoadKind.Permanent, 600) with
        {
            HorizontalY = Force.FromKilonewtons(100),
            MomentX = Torque.FromKilonewtonMeters(10),
        };
        var alongY = Loaded(Pad, opposed) with { LoadHeight = M(1) };
        Expect.Close(0.15, alongY.InService().Footing.EccentricityY.Meters, 1e-14);
    }

    [Fact]
    public void Water_under_the_base_moves_the_resultant_out()
    {
        var check = Check(CheckKind.Eccentricity, Wet(0, Sand(null)), UnderDeadLoad(150, moment: 70));
        Expect.Close(70 / (150 - (9.81 * 6)) / 2, check.DemandValue.Value, 1e-13);
        Assert.False(check.Passes);
        Assert.True(Check(CheckKind.Eccentricity, Dry(Sand(null)), UnderDeadLoad(150, moment: 70)).Passes);
    }

    [Fact]
    public void A_polygon_tips_about_its_nearest_edge()
    {
        // The centroid of this triangle is 1 m from its side along x, and 2 m from the corner opposite.
        var triangle = Footing.Polygon([(M(-3), M(0)), (M(3), M(0)), (M(0), M(3))], M(1));
        var check = Check(CheckKind.Eccentricity, Dry(Sand(null)), new(triangle with { EccentricityY = M(-0.5) }, KPa(50)));
        Expect.Close(0.5 / 2, check.DemandValue.Value, 1e-13);
    }

    [Fact]
    [Validates("Design checks", "Uplift, by hand")]
    public void Only_the_permanent_weight_holds_a_basement_down()
    {
        ValueList<FootingLoad> loads = [Load(LoadKind.Permanent, 3400), Load(LoadKind.Variable, 900), Load(LoadKind.Wind, -100)];
        var basement = Loaded(Rectangle(10, 10, 4), loads);
        const double Water = 9.81 * 3 * 100;

        var byAllowable = Check(CheckKind.Uplift, Wet(1, Sand(null)), basement);
        Expect.Close(1.1 * (Water + 100), byAllowable.DemandValue.Value, 1e-13);
        Expect.Close(3400, byAllowable.LimitValue.Value, 1e-13);

        var byEurocode = Check(CheckKind.Uplift, Wet(1, Sand(null)), basement, Eurocode(DesignApproach.DA1));
        Expect.Close(Water + 150, byEurocode.DemandValue.Value, 1e-13);
        Expect.Close(0.9 * 3400, byEurocode.LimitValue.Value, 1e-13);
    }

    [Fact]
    public void A_tank_that_is_emptied_floats_but_one_that_is_being_built_is_not_checked()
    {
        bool? Holds(params ValueList<LoadStep> steps) => FootingStability
            .Of(Wet(0, Sand(null)), new(Circle(10, 3), KPa(80)), loading: new(steps))
            .Checks.Single().Passes;

        Assert.True(Holds(new(Duration.Zero, 0), new(Duration.FromDays(30), 1)));
        Assert.False(Holds(new(Duration.Zero, 1), new(Duration.FromDays(30), 0.3)));
    }

    [Theory]
    [InlineData(-50, 0, 0, "does not press")]
    [InlineData(100, 0, 101, "outside the base")]
    [InlineData(300, 140, 0, "beyond what")]
    public void A_bad_load_fails_and_gives_no_resistance(double vertical, double horizontal, double moment, string cause)
    {
        var footing = UnderDeadLoad(vertical, horizontal, moment);
        var analysis = Analysis.Of(new(Dry(Clay(9), Sand(null))) { Footings = [footing], Options = Eurocode(DesignApproach.DA2) });

        var bearing = analysis.Checks.Single(check => check.Kind == CheckKind.Bearing);
        Assert.Equal((false, null), (bearing.Passes, bearing.Limit));
        Assert.Contains(cause, bearing.Failure, StringComparison.Ordinal);
        Assert.Contains(analysis.Warnings, warning => warning.Message.Contains(cause, StringComparison.Ordinal));
        Assert.False(analysis.Passes);
        Assert.Equal(horizontal == 0, analysis.Footings[0].Total is null);
    }

    [Fact]
    public void National_factors_replace_the_recommended_ones()
    {
        var recommended = new Eurocode7(DesignApproach.DA2);
        var national = recommended with { DA2 = recommended.DA2 with { Bearing = 2.8, Permanent = 1.2 } };
        DesignCheck By(Eurocode7 code) => Check(CheckKind.Bearing, Dry(Sand(null)), UnderDeadLoad(500), new() { Eurocode = code });

        Expect.Close(By(recommended).LimitValue.Value / 2, By(national).LimitValue.Value, 1e-14);
        Assert.Equal((600, "1.2 G", "DA2"), (By(national).DemandValue, By(national).Combination, By(national).Situation));
    }

    [Theory]
    [InlineData(BearingMethod.Slices)]
    [InlineData(BearingMethod.Punching)]
    public void Every_method_takes_the_design_strengths(BearingMethod method)
    {
        var options = new DesignOptions { BearingMethod = method, BearingFormula = BearingFormula.AnnexD };
        var factoredFriction = double.RadiansToDegrees(Math.Atan(Math.Tan(double.DegreesToRadians(38)) / 1.25));
        var expected = 6 * BearingCapacity.Of(Dry(Sand(2, factoredFriction), Clay(null, 28 / 1.4)), Pad, options).Ultimate.Kilopascals;

        var byEurocode = options with { Eurocode = new(DesignApproach.DA3) };
        var check = Check(CheckKind.Bearing, Dry(Sand(2, 38), Clay(null, 28)), UnderDeadLoad(500), byEurocode);
        Expect.Close(expected, check.LimitValue.Value, 1e-9);
    }

    [Fact]
    public void A_missing_strength_leaves_the_check_open_and_says_why()
    {
        var stability = FootingStability.Of(Dry(Elastic(null, 2e4, 0.3)), UnderDeadLoad(500, 50));
        Assert.All(stability.Checks, check => Assert.Null(check.Passes));
        Assert.Contains(stability.Warnings, warning => warning.Message.Contains("sliding needs friction", StringComparison.Ordinal));
    }
}
