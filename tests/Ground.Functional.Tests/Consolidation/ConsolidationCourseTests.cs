namespace Ground.Functional.Tests.Consolidation;

public class ConsolidationCourseTests
{
    // Most tests put 50 kPa on 4 m of clay with mv = 0.001 m²/kN and cv = 0.02 m²/d, which drains at its top.
    // It settles by mv·q·H in the end, and its time factor is 1 after H²/cv days.
    private const double FinalMillimetres = 200;
    private const double DaysPerTimeFactor = 800;

    private static readonly GroundPoint Surface = new(M(0), M(0), M(0));
    private static readonly DesignCase OneLayer = Loaded(Wet(0, LinearClay(4)));

    [Theory]
    [InlineData(0.197, 0.5003, Drainage.Top)]
    [InlineData(0.848, 0.9000, Drainage.Top)]
    [InlineData(0.197, 0.5003, Drainage.Both)]
    [InlineData(0.848, 0.9000, Drainage.Both)]
    [Validates("Consolidation", "Terzaghi's tabulated degrees")]
    public void One_layer_follows_Terzaghi(double timeFactor, double degree, Drainage drainage)
    {
        var designCase = Loaded(Wet(0, LinearClay(4)) with { Drainage = drainage });
        var drainagePath = drainage == Drainage.Both ? 2 : 4;
        var days = timeFactor * drainagePath * drainagePath / 0.02;

        Expect.Close(degree, Primary(designCase, days) / FinalMillimetres, relative: 0, absolute: 1e-4);
    }

    [Fact]
    [Validates("Consolidation", "Terzaghi's series")]
    public void It_does_so_at_every_time()
    {
        static void FollowsTerzaghi(double logOfTimeFactor)
        {
            var timeFactor = Math.Pow(10, logOfTimeFactor);
            Expect.Close(TerzaghiDegree(timeFactor), Primary(OneLayer, timeFactor * DaysPerTimeFactor) / FinalMillimetres, 1e-3);
        }

        Gen.Double[-5, 0.7].Always(FollowsTerzaghi, 30);
    }

    [Fact]
    [Validates("Consolidation", "Davis and Raymond's solution")]
    public void Normally_consolidated_clay_settles_as_Davis_and_Raymond_found()
    {
        // Under a heavy cover the stress is nearly uniform, and the degree of settlement is Terzaghi's for any load ratio.
        var ground = Dry(Sand(50), Clay(0.2, ocr: 1) with { Cv = Cv(0.02) });
        var designCase = Loaded(ground, surcharge: 2000);

        // Tv·H²/cv.
        const double TimeFactor = 0.2;
        var days = TimeFactor * 0.04 / 0.02;

        Expect.Close(TerzaghiDegree(TimeFactor), Primary(designCase, days) / Primary(designCase, 1e4), 1e-3);
    }

    [Fact]
    [Validates("Consolidation", "Olson's ramp")]
    public void A_ramp_follows_Olson()
    {
        var designCase = OneLayer with { Loading = History((0, 0), (240, 1)) };

        Assert.All([0.1, 0.3, 0.5, 1.5], timeFactor =>
        {
            var degree = Primary(designCase, DaysPerTimeFactor * timeFactor) / FinalMillimetres;
            Expect.Close(OlsonDegree(timeFactor, endOfRamp: 240 / DaysPerTimeFactor), degree, 1e-3);
        });
    }

    [Fact]
    public void Stages_and_unloading_add_up_in_linear_clay()
    {
        var designCase = OneLayer with { Loading = History((0, 1), (100, 1), (100, 2), (400, 2), (400, 0.5)) };
        static double DegreeAfter(double days) => TerzaghiDegree(days / DaysPerTimeFactor);

        // On day 500, the jumps of 1, 1 and −1.5 have acted for 500, 400 and 100 days.
        var expected = FinalMillimetres * (DegreeAfter(500) + DegreeAfter(400) - (1.5 * DegreeAfter(100)));

        Expect.Close(expected, Primary(designCase, 500), 1e-3);
    }

    [Fact]
    public void Preloaded_clay_swells_and_reloads_along_its_swelling_line()
    {
        var ground = Dry(Sand(5), Clay(2, ocr: 1) with { Cv = Cv(1) });
        var designCase = Loaded(ground) with { Loading = History((0, 2), (1e3, 2), (1e3, 0), (2e3, 0), (2e3, 1)) };

        // The settlement in mm along a line of slope Cc or Cs, between two surcharges.
        static double Along(double index, double from, double to)
        {
            static double Overburden(double depthInClay) => 90 + (16 * depthInClay);
            return 1000 * Expect.Integral(z => index / 2.5 * Math.Log10((Overburden(z) + to) / (Overburden(z) + from)), 0, 2);
        }

        var underPreload = Along(0.6, from: 0, to: 100);
        Expect.Close(underPreload + Along(0.06, from: 100, to: 0), Primary(designCase, 1999), 1e-3);
        Expect.Close(underPreload + Along(0.06, from: 100, to: 50), Primary(designCase, 3000), 1e-3);
    }

    [Fact]
    public void Sand_between_two_clays_drains_both()
    {
        var designCase = Loaded(Wet(0, LinearClay(4), Sand(1), LinearClay(2)));

        // The upper clay drains both ways and the lower only upwards, so each has a drainage path of 2 m.
        var degree = TerzaghiDegree(0.02 * 50 / 4);

        Expect.Close((200 * degree) + (100 * degree), Primary(designCase, 50), 1e-3);
    }

    [Fact]
    public void Splitting_a_layer_changes_nothing() => Gen.Select(Gen.Double[0.1, 3.9], Gen.Double[1, 1000]).Always(
        drawn =>
        {
            var (upperThickness, days) = drawn;
            var split = Loaded(Wet(0, LinearClay(upperThickness), LinearClay(4 - upperThickness)));
            Expect.Close(Primary(OneLayer, days), Primary(split, days), 1e-3);
        },
        count: 20);

    [Fact]
    public void The_time_to_a_degree_inverts_the_course()
    {
        var designCase = OneLayer with { Degrees = [0.9, 0.5] };
        var times = ConsolidationCourse.Of(designCase, Surface).TimesToDegrees;
        Expect.Close(0.84809 * DaysPerTimeFactor, times[0].Value.Days, 1e-3);
        Expect.Close(0.19673 * DaysPerTimeFactor, times[1].Value.Days, 1e-3);

        var soonUnloaded = designCase with { Loading = History((0, 1), (10, 1), (10, 0)) };
        Assert.Null(ConsolidationCourse.Of(soonUnloaded, Surface).TimesToDegrees[0]);
    }

    [Fact]
    public void Secondary_compression_starts_at_95_percent_and_is_the_same_for_each_tenfold_of_time()
    {
        // Terzaghi's time factor for 95%; and H·Cα/(1 + e0), in mm.
        const double EndOfPrimary = 1.129 * DaysPerTimeFactor;
        const double PerLogCycle = 4000 * 0.02 / 2.5;
        var designCase = Loaded(Wet(0, CreepingClay(4))) with
        {
            Times = [Days(EndOfPrimary / 2), Days(10 * EndOfPrimary), Days(100 * EndOfPrimary)],
        };

        var secondary = Secondary(designCase);

        Assert.Equal(0, secondary[0]);
        Expect.Close(PerLogCycle, secondary[1], 1e-3);
        Expect.Close(2 * PerLogCycle, secondary[2], 1e-3);
    }

    [Fact]
    public void A_later_load_does_not_change_earlier_creep()
    {
        var designCase = Loaded(Wet(0, CreepingClay(1))) with { Times = [Days(3000), Days(9000)] };

        var steady = Secondary(designCase);
        var loadedFurther = Secondary(designCase with { Loading = History((0, 1), (3000, 1), (3000, 1.5)) });
        var unloaded = Secondary(designCase with { Loading = History((0, 1), (3000, 1), (3000, 0)) });

        Assert.All(steady.Zip(loadedFurther), pair => Expect.Close(pair.First, pair.Second, 1e-6));
        Assert.All(unloaded, millimetres => Expect.Close(steady[0], millimetres, 1e-6));
    }

    [Fact]
    public void Clay_with_no_drain_has_no_course()
    {
        var seal = LinearClay(1) with { VolumeCompressibility = Compressibility.Zero };
        var designCase = Loaded(Wet(0, seal, LinearClay(4)));

        Expect.NoResult(WarningCodes.NotApplicable, "neither upwards nor downwards", () => Primary(designCase, 1));
    }

    [Fact]
    public void Coarse_sublayers_are_warned_of_and_the_course_still_ends_on_their_result()
    {
        var designCase = new DesignCase(Wet(0, LinearClay(10)))
        {
            Footings = [new(Rectangle(1.5, 1.5), KPa(50))],
            Options = new() { Sublayers = 1 },
            Times = [Days(1e7)],
        };

        var analysis = Analysis.Of(designCase);

        var footing = analysis.Footings[0];
        Expect.Close(footing.TotalConsolidation.Value.Millimeters, footing.Course.Primary[0].Millimeters, 1e-9);
        Assert.Contains(analysis.Warnings, warning => warning.Message.Contains("sublayers", StringComparison.Ordinal));
    }

    [Fact]
    public void Under_a_footing_the_course_rises_to_the_final_settlement()
    {
        var designCase = new DesignCase(Wet(1, Sand(2), Clay(6) with { Cv = Cv(0.02) }, Sand(null)))
        {
            Footings = [new(Rectangle(2, 3, 1), KPa(100))],
            Times = [Days(0), Days(10), Days(100), Days(1e6)],
        };

        var footing = Analysis.Of(designCase).Footings[0];

        var course = footing.Course.Primary.Select(settlement => settlement.Millimeters).ToList();
        Assert.Equal(0, course[0]);
        Assert.True(course[1] > 0);
        Assert.True(course[2] > course[1]);
        Expect.Close(footing.TotalConsolidation.Value.Millimeters, course[3], 1e-9);
    }

    [Fact]
    public void A_missing_cv_is_named()
    {
        var designCase = Loaded(Wet(0, LinearClay(4) with { Cv = null }));

        Expect.NoResult(WarningCodes.MissingInput, "cv", () => Primary(designCase, 1));
    }

    /// <summary>Terzaghi's mean degree of consolidation. Early on, where the series converges slowly, it is a parabola.</summary>
    private static double TerzaghiDegree(double timeFactor)
    {
        if (timeFactor < 0.01)
        {
            return 2 * Math.Sqrt(timeFactor / Math.PI);
        }

        return 1 - Eigenvalues(100).Sum(m => 2 / (m * m) * Math.Exp(-m * m * timeFactor));
    }

    /// <summary>Olson's degree of consolidation under a load that rises steadily until a time factor, and then stays.</summary>
    private static double OlsonDegree(double timeFactor, double endOfRamp)
    {
        var sinceRamp = Math.Max(0, timeFactor - endOfRamp);
        double Term(double m) => 2 / Math.Pow(m, 4) / endOfRamp * (Math.Exp(-m * m * sinceRamp) - Math.Exp(-m * m * timeFactor));

        var shareOfLoad = Math.Min(1, timeFactor / endOfRamp);
        return shareOfLoad - Eigenvalues(200).Sum(Term);
    }

    /// <summary>M = π(2i + 1)/2 of Terzaghi's series.</summary>
    private static IEnumerable<double> Eigenvalues(int count) => Enumerable.Range(0, count).Select(i => Math.PI * (i + 0.5));

    private static Duration Days(double days) => Duration.FromDays(days);

    private static ConsolidationCoefficient Cv(double value) => ConsolidationCoefficient.FromSquareMetersPerDay(value);

    private static LoadHistory History(params (double Days, double Factor)[] steps) =>
        new([.. steps.Select(step => new LoadStep(Days(step.Days), step.Factor))]);

    private static Layer LinearClay(double thickness) => Elastic(thickness, 5000, 0.4) with
    {
        UnitWeight = Weight(16),
        VolumeCompressibility = Compressibility.FromInverseKilopascals(0.001),
        Cv = Cv(0.02),
    };

    private static Layer CreepingClay(double thickness) => LinearClay(thickness) with { SecondaryCompressionIndex = 0.02, VoidRatio = 1.5 };

    private static DesignCase Loaded(SoilProfile ground, double surcharge = 50) => new(ground) { Surcharge = KPa(surcharge) };

    /// <summary>The primary consolidation of the surface at one time, in mm.</summary>
    private static double Primary(DesignCase designCase, double days) =>
        ConsolidationCourse.Of(designCase with { Times = [Days(days)] }, Surface).Primary[0].Millimeters;

    /// <summary>The secondary compression of the surface at each of the case's times, in mm.</summary>
    private static double[] Secondary(DesignCase designCase) =>
        [.. ConsolidationCourse.Of(designCase, Surface).Secondary.Select(settlement => settlement.Millimeters)];
}
