namespace Ground.Functional.Tests.Pipeline;

public class VerdictTests
{
    private static readonly Layer Gravel = Sand(null, 40, 140_000);
    private static readonly Layer SoftClay = Clay(5, 20, 4200, ocr: 1) with { Poisson = 0.5 };

    private static readonly DesignCase PadOnCrust = new(Wet(1.5, Sand(3.5, 38, 87_000), SoftClay, Gravel))
    {
        Footings = [new(Rectangle(2, 2, 1), KPa(110))],
    };

    private static DesignWarning WarningOf(string code, DesignCase designCase) =>
        Analysis.Of(designCase).Warnings.SingleOrDefault(warning => warning.Code == code);

    private static DesignCase WithBoussinesq(DesignCase designCase) =>
        designCase with { Options = new() { ConsolidationStresses = ConsolidationStresses.Boussinesq } };

    [Theory]
    [InlineData(SettlementMethod.Exact)]
    [InlineData(SettlementMethod.EquivalentThickness)]
    public void A_history_is_checked_as_if_its_greatest_load_were_given(SettlementMethod method)
    {
        DesignCase Site(double factor) => PadOnCrust with
        {
            Method = method,
            Footings =
            [
                new(Rectangle(2, 2, 1) with { Inclination = Deg(6), EccentricityY = M(0.1) }, KPa(40 * factor)),
                Loaded(Rectangle(2, 3, 1) with { X = M(3) }, Load(LoadKind.Permanent, 200 * factor, 20 * factor)),
            ],
            Fills = [new(Circle(6) with { Y = M(7) }, KPa(20 * factor))],
            Surcharge = KPa(2 * factor),
            Ground = PadOnCrust.Ground with { Layers = [.. PadOnCrust.Ground.Layers.SkipLast(1)] },
        };

        var preloaded = Analysis.Of(Site(1) with { Loading = new([new(Duration.Zero, 2.5), new(Duration.FromDays(90), 1)]) });
        var atPeak = Analysis.Of(Site(2.5));
        Assert.Equal(atPeak.Checks.Select(check => check.Kind), preloaded.Checks.Select(check => check.Kind));
        Assert.All(atPeak.Checks.Zip(preloaded.Checks), pair => Expect.Close(pair.First.Severity, pair.Second.Severity, 1e-6));
        Assert.Equal(Analysis.Of(Site(1)).Footings[0].Total, preloaded.Footings[0].Total);
    }

    [Fact]
    public void A_stiff_crust_is_told_of_with_both_numbers()
    {
        var footing = Analysis.Of(PadOnCrust).Footings[0];
        var warning = WarningOf(WarningCodes.StiffCrust, PadOnCrust);
        Assert.Equal(footing.TotalConsolidation.Value.Millimeters, warning.Values["adoptedMm"]);
        Assert.Equal(footing.Consolidation[SettlementMethod.Steinbrenner].Total.Millimeters, warning.Values["boussinesqMm"]);

        Assert.Equal(warning, WarningOf(WarningCodes.StiffCrust, PadOnCrust with { Options = new() { Compare = Comparisons.None } }));
        Assert.Null(WarningOf(WarningCodes.StiffCrust, WithBoussinesq(PadOnCrust)));
        Assert.Null(WarningOf(WarningCodes.StiffCrust, PadOnCrust with { Ground = Wet(1.5, Sand(3.5, 30, 5000), SoftClay, Gravel) }));
    }

    [Fact]
    public void Boussinesqs_stresses_are_those_of_homogeneous_ground_for_every_load_and_point()
    {
        var site = PadOnCrust with
        {
            Footings = [.. PadOnCrust.Footings, new(Footing.Polygon([(M(3), M(0)), (M(7), M(0)), (M(3), M(3))], M(0.5)), KPa(60))],
            Points = [new(M(1), M(2), M(0))],
            Times = [Duration.FromDays(200)],
            Ground = Wet(1.5, Sand(3.5, 38, 87_000), SoftClay with { Cv = ConsolidationCoefficient.FromSquareMetersPerDay(0.01) }, Gravel),
        };
        var alike = site.Ground.Layers.Select(layer => layer with { Modulus = KPa(1e4), Poisson = 0.3 });
        var uniform = site.Ground with { Layers = [.. alike] };

        static double[] Consolidations(Analysis analysis) =>
        [
            .. analysis.Footings.Select(footing => footing.TotalConsolidation.Value.Millimeters),
            .. analysis.Footings.Select(footing => footing.OwnConsolidation.Total.Millimeters),
            .. analysis.Footings.Select(footing => footing.Allowable.ConsolidationStress.Value.Kilopascals),
            analysis.Points[0].Final.Consolidation.Value.Millimeters,
            analysis.Points[0].History[0].Consolidation.Value.Millimeters,
        ];

        var found = Analysis.Of(WithBoussinesq(site));
        var expected = Consolidations(Analysis.Of(site with { Ground = uniform }));
        Assert.All(expected.Zip(Consolidations(found)), pair => Expect.Close(pair.First, pair.Second, 1e-5));
        Assert.Equal(Analysis.Of(site).Footings[0].Consolidation, found.Footings[0].Consolidation);
    }

    [Fact]
    public void A_drained_modulus_beside_mv_is_told_of()
    {
        // Under so wide a load, E and ν give nearly the oedometer's own settlement, and undrained clay does not move.
        var mv = 1.3 * 0.4 / (5000 * 0.7);
        var clay = Elastic(10, 5000, 0.3) with { VolumeCompressibility = Compressibility.FromInverseKilopascals(mv) };
        var underSurcharge = new DesignCase(Dry(clay)) { Surcharge = KPa(50) };
        var warning = WarningOf(WarningCodes.DrainedModulus, underSurcharge);
        Expect.Close(1000 * mv * 50 * 10, warning.Values["immediateMm"], 1e-3);
        Expect.Close(0, warning.Values["undrainedMm"], 0, 0.01);

        Assert.Null(WarningOf(WarningCodes.DrainedModulus, underSurcharge with { Ground = Dry(clay with { Poisson = 0.5 }) }));
        Assert.Null(WarningOf(WarningCodes.DrainedModulus, PadOnCrust with { Ground = Wet(1.5, Sand(2), Clay(5), Gravel) }));
    }

    [Fact]
    public void A_fill_is_told_of_below_its_factor_of_safety()
    {
        DesignCase Fill(double pressure) => new(Wet(0, Clay(12, cohesion: 13))) { Fills = [new(Strip(22), KPa(pressure))] };

        Expect.Close(5.1 * 13 / 52, WarningOf(WarningCodes.FillStability, Fill(52)).Values["safetyFactor"], 1e-13);
        Assert.Null(WarningOf(WarningCodes.FillStability, Fill(50)));
        Assert.NotNull(WarningOf(WarningCodes.FillStability, Fill(30) with { Loading = new([new(Duration.Zero, 2)]) }));
    }

    [Fact]
    public void Loose_sand_is_told_of_only_under_water()
    {
        DesignWarning On(SoilProfile ground, params ValueList<PenetrationTest> tests) =>
            WarningOf(WarningCodes.Liquefaction, PadOnCrust with { Ground = ground, PenetrationTests = tests });

        Assert.Equal([0], On(Wet(1, Sand(5, 29), Gravel)).Layers);
        Assert.Null(On(Wet(6, Sand(5, 29), Gravel)));
        Assert.Null(On(Wet(1, Sand(5, 36), Gravel)));

        // A test outranks the friction angle.
        Assert.NotNull(On(Wet(1, Sand(5, 36), Gravel), new PenetrationTest(M(3), 6, M(0.3))));
    }

    [Fact]
    public void A_value_in_the_wrong_unit_is_told_of()
    {
        Layer[] mistyped =
        [
            Sand(3) with { Modulus = Pressure.FromPascals(14_000) },
            Sand(3) with { Modulus = Pressure.FromMegapascals(14_000) },
            Sand(3) with { UnitWeight = Weight(1.8) },
            Sand(3) with { Friction = Deg(0.56) },
            Clay(3) with { Cohesion = Pressure.FromMegapascals(25) },
            Elastic(3, 5000, 0.5) with { VolumeCompressibility = Compressibility.FromInverseKilopascals(0.2) },
        ];
        Assert.All(mistyped, layer => Assert.Equal([0], WarningOf(WarningCodes.UnusualValue, new(Dry(layer, Gravel))).Layers));
        Assert.Null(WarningOf(WarningCodes.UnusualValue, PadOnCrust));
    }

    [Fact]
    public void A_warning_about_a_method_matters_only_if_that_is_in_use()
    {
        WarningRelevance Relevance(SettlementMethod method) =>
            WarningOf(WarningCodes.SoftOverStiff, PadOnCrust with { Method = method }).Relevance;

        Assert.Equal(WarningRelevance.Comparison, Relevance(SettlementMethod.Exact));
        Assert.Equal(WarningRelevance.Verdict, Relevance(SettlementMethod.EquivalentThickness));
    }

    [Fact]
    public void What_is_not_checked_follows_from_the_case()
    {
        static IEnumerable<string> Omitted(DesignCase designCase) => Analysis.Of(designCase).NotChecked.Select(each => each.Kind);

        string[] always = ["liquefaction", "slopes", "groundMovement", "concrete"];
        Assert.Equal(["sliding", "eccentricity", "drainedBearing", "secondaryCompression", .. always], Omitted(PadOnCrust));

        var pushed = Loaded(Rectangle(2, 2, 1), Load(LoadKind.Permanent, 300, 20, 20));
        Assert.Equal(["uplift", .. always], Omitted(new(Dry(Gravel)) { Footings = [pushed] }));
        Assert.Contains("pressure", Omitted(PadOnCrust with { Ground = Dry(Elastic(null, 1e4, 0.3)) }));
    }

    [Fact]
    public void Sizing_meets_the_checks_of_stability_with_no_step_to_spare()
    {
        // The smallest sizes overturn, and then slide, until their own weight holds them.
        var mast = Loaded(Rectangle(1, 1, 1.5), Load(LoadKind.Permanent, 40, moment: 30), Load(LoadKind.Wind, -10, 60, 100));
        var given = new DesignCase(Dry(Gravel)) { Footings = [mast with { OwnWeight = new() }], Options = Eurocode(DesignApproach.DA1) };
        var sizing = Sizing.Of(given);
        Assert.True(sizing.Analysis.Passes);

        var sized = sizing.Analysis.Case.Footings[0];
        var smaller = sized.Footing.Width - M(0.1);
        Assert.False(Analysis.Of(given with { Footings = [sized with { Footing = Footing.Rectangle(smaller, smaller, M(1.5)) }] }).Passes);

        var pushedOnSand = given with { Footings = [Loaded(Rectangle(1, 1, 1.5), Load(LoadKind.Permanent, 100, 80))] };
        Assert.Contains("sliding", Sizing.Of(pushedOnSand).Reason, StringComparison.Ordinal);
    }
}
