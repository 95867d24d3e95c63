namespace Ground.Functional.Tests;

public class CourseTests
{
    private static readonly GroundPoint Surface = new(M(0), M(0), M(0));

    [Theory]
    [InlineData(0.197, 0.5003, Drainage.Top)]
    [InlineData(0.848, 0.9000, Drainage.Top)]
    [InlineData(0.197, 0.5003, Drainage.Both)]
    [InlineData(0.848, 0.9000, Drainage.Both)]
    [Validates("Consolidation", "Terzaghi's tabulated degrees")]
    public void One_layer_follows_Terzaghi(double timeFactor, double degree, Drainage drainage)
    {
        var path = drainage == Drainage.Both ? 2 : 4;
        Expect.Close(degree, Primary(Loaded(Wet(0, Linear(4)) with { Drainage = drainage }), timeFactor * path * path / 0.02) / 200, 0, 1e-4);
    }

    [Fact]
    [Validates("Consolidation", "Terzaghi's series")]
    public void It_does_so_at_every_time() => Gen.Double[-5, 0.7].Always(
        power => Expect.Close(Terzaghi(Math.Pow(10, power)), Primary(Loaded(Wet(0, Linear(4))), Math.Pow(10, power) * 800) / 200, 1e-3), 30);

    [Fact]
    [Validates("Consolidation", "Davis and Raymond's solution")]
    public void Normally_consolidated_clay_settles_as_Davis_and_Raymond_found()
    {
        // Under a heavy cover the stress is nearly uniform, and the degree of settlement is Terzaghi's for any load ratio.
        var ground = Dry(Sand(50), Clay(0.2, ocr: 1) with { Cv = Cv(0.02) });
        var designCase = Loaded(ground, 2000);
        Expect.Close(Terzaghi(0.2), Primary(designCase, 0.2 * 0.04 / 0.02) / Primary(designCase, 1e4), 1e-3);
    }

    [Fact]
    [Validates("Consolidation", "Olson's ramp")]
    public void A_ramp_follows_Olson()
    {
        double Ramp(double t, double end) => Enumerable.Range(0, 200).Select(m => Math.PI * (m + 0.5)).Sum(m =>
            2 / Math.Pow(m, 4) / end * (Math.Exp(-m * m * Math.Max(0, t - end)) - Math.Exp(-m * m * t))) is var lag ? Math.Min(1, t / end) - lag : 0;

        var designCase = Loaded(Wet(0, Linear(4))) with { Loading = History((0, 0), (240, 1)) };
        Assert.All([0.1, 0.3, 0.5, 1.5], t => Expect.Close(Ramp(t, 0.3), Primary(designCase, 800 * t) / 200, 1e-3));
    }

    [Fact]
    public void Stages_and_unloading_add_up_in_linear_clay()
    {
        var designCase = Loaded(Wet(0, Linear(4))) with { Loading = History((0, 1), (100, 1), (100, 2), (400, 2), (400, 0.5)) };
        Expect.Close(200 * (Terzaghi(500.0 / 800) + Terzaghi(400.0 / 800) - (1.5 * Terzaghi(100.0 / 800))), Primary(designCase, 500), 1e-3);
    }

    [Fact]
    public void Preloaded_clay_swells_and_reloads_along_its_swelling_line()
    {
        var designCase = Loaded(Dry(Sand(5), Clay(2, ocr: 1) with { Cv = Cv(1) })) with { Loading = History((0, 2), (1e3, 2), (1e3, 0), (2e3, 0), (2e3, 1)) };
        double Along(double index, double from, double to) => 1000 * Expect.Integral(z => index / 2.5 * Math.Log10((90 + (16 * z) + to) / (90 + (16 * z) + from)), 0, 2);
        Expect.Close(Along(0.6, 0, 100) + Along(0.06, 100, 0), Primary(designCase, 1999), 1e-3);
        Expect.Close(Along(0.6, 0, 100) + Along(0.06, 100, 50), Primary(designCase, 3000), 1e-3);
    }

    [Fact]
    public void Sand_between_two_clays_drains_both() =>
        Expect.Close((200 * Terzaghi(0.02 * 50 / 4)) + (100 * Terzaghi(0.02 * 50 / 4)), Primary(Loaded(Wet(0, Linear(4), Sand(1), Linear(2))), 50), 1e-3);

    [Fact]
    public void Splitting_a_layer_changes_nothing() => Gen.Select(Gen.Double[0.1, 3.9], Gen.Double[1, 1000]).Always(
        each => Expect.Close(Primary(Loaded(Wet(0, Linear(4))), each.Item2), Primary(Loaded(Wet(0, Linear(each.Item1), Linear(4 - each.Item1))), each.Item2), 1e-3), 20);

    [Fact]
    public void The_time_to_a_degree_inverts_the_course()
    {
        var designCase = Loaded(Wet(0, Linear(4))) with { Degrees = [0.9, 0.5] };
        var times = ConsolidationCourse.Of(designCase, Surface).TimesToDegrees;
        Expect.Close(0.84809 * 800, times[0].Value.Days, 1e-3);
        Expect.Close(0.19673 * 800, times[1].Value.Days, 1e-3);
        Assert.Null(ConsolidationCourse.Of(designCase with { Loading = History((0, 1), (10, 1), (10, 0)) }, Surface).TimesToDegrees[0]);
    }

    [Fact]
    public void Secondary_compression_starts_at_95_percent_and_is_the_same_for_each_tenfold_of_time()
    {
        var end = 1.129 * 800;
        var ground = Wet(0, Linear(4) with { SecondaryCompressionIndex = 0.02, VoidRatio = 1.5 });
        var course = ConsolidationCourse.Of(Loaded(ground) with { Times = [Days(end / 2), Days(10 * end), Days(100 * end)] }, Surface);
        Assert.Equal(0, course.Secondary[0].Millimeters);
        Expect.Close(4000 * 0.02 / 2.5, course.Secondary[1].Millimeters, 1e-3);
        Expect.Close(2 * 4000 * 0.02 / 2.5, course.Secondary[2].Millimeters, 1e-3);
    }

    [Fact]
    public void A_later_load_does_not_change_earlier_creep()
    {
        var steady = Loaded(Wet(0, Linear(1) with { SecondaryCompressionIndex = 0.02, VoidRatio = 1.5 })) with { Times = [Days(3000), Days(9000)] };
        double[] Creep(DesignCase designCase) => [.. ConsolidationCourse.Of(designCase, Surface).Secondary.Select(each => each.Millimeters)];
        Assert.All(Creep(steady).Zip(Creep(steady with { Loading = History((0, 1), (3000, 1), (3000, 1.5)) })), pair => Expect.Close(pair.First, pair.Second, 1e-6));
        Assert.All(Creep(steady with { Loading = History((0, 1), (3000, 1), (3000, 0)) }), found => Expect.Close(Creep(steady)[0], found, 1e-6));
    }

    [Fact]
    public void Clay_with_no_drain_has_no_course() => Expect.NoResult(WarningCodes.NotApplicable, "neither upwards nor downwards", () =>
        Primary(Loaded(Wet(0, Linear(1) with { VolumeCompressibility = Compressibility.Zero }, Linear(4))), 1));

    [Fact]
    public void Coarse_sublayers_are_warned_of_and_the_course_still_ends_on_their_result()
    {
        var analysis = Analysis.Of(new(Wet(0, Linear(10))) { Footings = [new(Rectangle(1.5, 1.5), KPa(50))], Options = new() { Sublayers = 1 }, Times = [Days(1e7)] });
        Expect.Close(analysis.Footings[0].TotalConsolidation.Value.Millimeters, analysis.Footings[0].Course.Primary[0].Millimeters, 1e-9);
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
        var course = footing.Course.Primary.Select(each => each.Millimeters).ToList();
        Assert.True(course[0] == 0 && course[1] > 0 && course[2] > course[1]);
        Expect.Close(footing.TotalConsolidation.Value.Millimeters, course[3], 1e-9);
    }

    [Fact]
    public void A_missing_cv_is_named() => Expect.NoResult(WarningCodes.MissingInput, "cv", () => Primary(Loaded(Wet(0, Linear(4) with { Cv = null })), 1));

    private static double Terzaghi(double timeFactor) =>
        timeFactor < 0.01 ? 2 * Math.Sqrt(timeFactor / Math.PI) : 1 - Enumerable.Range(0, 100).Select(m => Math.PI * (m + 0.5)).Sum(m => 2 / (m * m) * Math.Exp(-m * m * timeFactor));

    private static Duration Days(double days) => Duration.FromDays(days);

    private static ConsolidationCoefficient Cv(double value) => ConsolidationCoefficient.FromSquareMetersPerDay(value);

    private static LoadHistory History(params (double Days, double Factor)[] steps) => new([.. steps.Select(step => new LoadStep(Days(step.Days), step.Factor))]);

    private static Layer Linear(double thickness) =>
        Elastic(thickness, 5000, 0.4) with { UnitWeight = Weight(16), VolumeCompressibility = Compressibility.FromInverseKilopascals(0.001), Cv = Cv(0.02) };

    private static DesignCase Loaded(SoilProfile ground, double surcharge = 50) => new(ground) { Surcharge = KPa(surcharge) };

    private static double Primary(DesignCase designCase, double days) => ConsolidationCourse.Of(designCase with { Times = [Days(days)] }, Surface).Primary[0].Millimeters;
}
