namespace Ground.Functional.Tests.Checks;

/// <summary>Designs that a check of the plainest kind would pass, and that fail.</summary>
public class HiddenFailureTests
{
    private static readonly Footing Pad = Rectangle(2, 2, depth: 1);

    /// <summary>A fluid carries the weight that the footing displaces, however far the load spreads before it gets there.</summary>
    [Theory]
    [InlineData(BearingFormula.AnnexD)]
    [InlineData(BearingFormula.Aij)]
    public void Over_a_clay_with_no_strength_a_footing_only_floats(BearingFormula formula)
    {
        var footing = Loaded(Rectangle(1.5, 1.5, depth: 3), Load(LoadKind.Permanent, 500));
        var options = Eurocode(DesignApproach.DA1) with { BearingFormula = formula };
        var bearing = Check(CheckKind.Bearing, Dry(Sand(4.5), Clay(null, cohesion: 1e-9)), footing, options);
        Expect.Close(18 * 3 * 1.5 * 1.5, bearing.LimitValue.Value, 1e-6);
    }

    [Fact]
    public void A_footing_slides_on_soft_clay_under_a_thin_cover_of_sand()
    {
        var footing = Loaded(Pad, Load(LoadKind.Permanent, 245), Load(LoadKind.Seismic, vertical: 0, horizontal: 120));
        var sliding = Check(CheckKind.Sliding, Dry(Sand(1.05), Clay(null, cohesion: 25)), footing);
        Expect.Close(2.05 * 2.05 * 25 / 1.2, sliding.LimitValue.Value, 1e-12);
    }

    [Fact]
    public void Eurocode_7_neglects_drained_cohesion_in_sliding()
    {
        var footing = Loaded(Pad, Load(LoadKind.Permanent, 100), Load(LoadKind.Wind, vertical: 0, horizontal: 36));
        var drained = Dry(Clay(null, cohesion: 20) with { Friction = Deg(24) });
        var sliding = Check(CheckKind.Sliding, drained, footing, Eurocode(DesignApproach.DA3));
        Expect.Close(100 * Math.Tan(double.DegreesToRadians(24)) / 1.25, sliding.LimitValue.Value, 1e-12);
    }

    [Theory]
    [InlineData(20, false)]
    [InlineData(30, true)]
    public void Adhesion_that_a_gap_would_break_is_listed_as_not_checked(double horizontal, bool isListed)
    {
        var footing = Loaded(Pad, Load(LoadKind.Permanent, 100), Load(LoadKind.Wind, vertical: 0, horizontal));
        var analysis = Analysis.Of(new(Dry(Clay(9, cohesion: 60))) { Footings = [footing], Options = Eurocode(DesignApproach.DA2) });
        Assert.Equal(isListed, analysis.NotChecked.Any(omission => omission.Kind == "slidingWithGap"));
    }

    [Fact]
    public void A_case_of_short_term_loads_says_that_the_long_term_is_not_checked()
    {
        var analysis = Analysis.Of(new(Dry(Sand(9))) { Footings = [new(Pad, KPa(50))], Options = new() { Term = LoadTerm.ShortTerm } });
        Assert.Contains(analysis.NotChecked, omission => omission.Kind == "longTerm");
    }

    [Fact]
    public void Footings_that_overlap_have_no_verdict()
    {
        DesignCase Apart(double x) => new(Dry(Sand(9))) { Footings = [new(Pad, KPa(50)), new(Pad with { X = M(x) }, KPa(50))] };
        Assert.Null(Analysis.Of(Apart(0.5)).Passes);
        Assert.True(Analysis.Of(Apart(4)).Passes);
    }

    [Fact]
    public void A_base_floats_in_a_dip_of_its_history_before_the_peak()
    {
        double[] factors = [0, 1, 0.3, 1.2];
        var history = new LoadHistory([.. factors.Select((factor, step) => new LoadStep(Duration.FromDays(10 * step), factor))]);
        var basement = new LoadedFooting(Rectangle(4, 4, depth: 2), KPa(30));
        var uplift = FootingStability.Of(Wet(0, Sand(null)), basement, loading: history).Checks.Single();
        Expect.Close(0.3 * 30 * 16, uplift.LimitValue.Value, 1e-12);
        Assert.False(uplift.Passes);
    }

    [Fact]
    public void A_reversible_load_settles_the_footing_whichever_way_it_is_typed()
    {
        static Pressure? InService(double vertical) =>
            Loaded(Pad, Load(LoadKind.Permanent, 300), Load(LoadKind.Variable, vertical) with { IsReversible = true }).Pressure;
        Assert.Equal(KPa(125), InService(-200));
        Assert.Equal(KPa(125), InService(200));
    }

    [Fact]
    public void A_footing_just_inside_a_weak_layer_is_still_part_of_the_block()
    {
        static double Demand(double depth)
        {
            LoadedFooting[] strips = [new(Strip(2, depth: 1), KPa(140)), new(Strip(1, depth) with { X = M(1.6) }, KPa(95))];
            return Block(strips).DemandValue.Value;
        }

        Expect.Close((280 + 95) / 4.1, Demand(3), 1e-12);
        Expect.Close((280 + 95 - (16 * 0.01)) / 4.1, Demand(3.01), 1e-12);
    }

    [Fact]
    public void A_block_spreads_from_the_effective_bases()
    {
        LoadedFooting StripAt(double x, double moment) =>
            Loaded(Strip(2, depth: 1) with { X = M(x) }, Load(LoadKind.Permanent, 200, moment: moment));

        // Each load is 0.3 m towards the other, which takes 0.6 m off each outer side.
        Expect.Close(400 / (6.05 - 1.2), Block([StripAt(0, 60), StripAt(2.05, -60)]).DemandValue.Value, 1e-12);
    }

    [Fact]
    public void An_eccentric_load_never_adds_to_the_resistance_to_punching()
    {
        var ground = Dry(Sand(5, 40), Clay(null, cohesion: 40));
        double Ultimate(int centimetres) =>
            PunchingCapacity.Of(ground, Strip(1.5, 1) with { EccentricityX = M(centimetres / 100.0) }, default).Ultimate.Kilopascals;
        Assert.All(Enumerable.Range(1, 60), centimetres => Assert.True(Ultimate(centimetres) < Ultimate(centimetres - 1)));
    }

    [Theory]
    [InlineData(10, null)]
    [InlineData(60, true)]
    public void A_plate_test_gives_no_verdict_over_a_clay_that_fails_below_its_reach(double cohesion, bool? passes)
    {
        var ground = Dry(Sand(2), Clay(5, cohesion)) with { PlateTest = new(PlateSoil.Sand) { UltimatePressure = KPa(700) } };
        var analysis = Analysis.Of(new(ground)
        {
            Footings = [new(Rectangle(3, 3, depth: 1), KPa(170)) { Limits = new(M(1), M(1)) }],
            Options = new() { BearingMethod = BearingMethod.PlateTest, Compare = Comparisons.None },
        });
        Assert.Equal(passes, analysis.Passes);
    }

    private static DesignCheck Block(LoadedFooting[] footings)
    {
        var analysis = Analysis.Of(new(Dry(Sand(3, 38), Clay(5, cohesion: 25))) { Footings = [.. footings] });
        return analysis.Checks.Single(check => check.Kind == CheckKind.BlockBearing);
    }

    private static DesignCheck Check(CheckKind kind, SoilProfile ground, LoadedFooting footing, DesignOptions options = null) =>
        FootingStability.Of(ground, footing, options).Checks.Single(check => check.Kind == kind);
}
