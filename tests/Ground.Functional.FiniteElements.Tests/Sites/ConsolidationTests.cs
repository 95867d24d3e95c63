namespace Ground.Functional.FiniteElements.Tests;

public class ConsolidationTests
{
    // Its constrained modulus is 1,000 kPa, and its cv 1 m²/d.
    private static readonly Layer Porous = Elastic(4, 1000 * 1.3 * 0.4 / 0.7, 0.3) with { Permeability = HydraulicConductivity.FromMetersPerDay(9.81e-3) };

    private static readonly SekiguchiOhtaClay Table2 = new() { CompressionIndex = 0.7032, VoidRatio = 2.81, YieldStress = KPa(36.25), InitialStress = KPa(26) };

    private static readonly DesignCase Rafted = new(Wet(0, new Layer { Thickness = M(6), Permeability = HydraulicConductivity.FromMetersPerDay(8e-4), Model = Table2 with { IsViscous = true } }))
    {
        Footings = [new(Rectangle(16, 16), KPa(12))],
        Loading = new([new(Duration.Zero, 0), new(Duration.FromDays(30), 1)]),
        Times = Days(30, 2000),
        Fem = new()
        {
            Refine = 0.25,
            Rafts = [new("F1") { Stone = new(M(0.2), KPa(1e5), 0.3), ImprovedGrid = new(new(M(1.2), KPa(1e6), 0.3), M(7), M(2)) }],
            Gauges = [new("A", default) { Start = Duration.FromDays(30), Monitoring = new([new(Duration.FromDays(10), Mm(5))]) }],
        },
    };

    [Theory]
    [InlineData(Drainage.Top, 4)]
    [InlineData(Drainage.Both, 2)]
    [Validates("Finite elements", "Terzaghi's settlement and pore pressure")]
    public void Terzaghis_series_is_met(Drainage drainage, double path)
    {
        var found = FemAnalysis.Of(Column(Dry(Porous) with { Drainage = drainage }, 50, [.. new[] { 0.01, 0.197, 0.848, 2 }.Select(factor => factor * path * path)]) with { Points = [default, new(M(7), M(-3), M(path))] });
        var roots = Enumerable.Range(0, 200).Select(n => (n + 0.5) * Math.PI).ToList();
        Assert.All(found.Case.Times.Index(), each =>
        {
            double Sum(Func<double, double> term) => roots.Sum(m => term(m) * Math.Exp(-m * m * each.Item.Days / path / path));
            Expect.Close(200 * (1 - Sum(m => 2 / m / m)), found.Points[0].History[each.Index].Displacement.Millimeters, 0.01);
            Expect.Close(50 * Sum(m => 2 / m * Math.Sin(m)), found.Points[1].History[each.Index].PorePressure.Kilopascals, 0, 0.4);
            Expect.Close(50, found.Points[1].History[each.Index].Stress.Value.Kilopascals, 1e-5);
        });
        Expect.Close(200, found.Points[0].Final.Displacement.Millimeters, 1e-4);
        Expect.Close(200, found.Points[0].Final.Consolidation.Value.Millimeters, 1e-4);
    }

    [Fact]
    public void The_pressure_does_not_overshoot_however_early()
    {
        var found = FemAnalysis.Of(Column(Dry(Porous), 50, 0, 1e-9, 1e-6, 1e-3));
        Assert.All(found.Field.Kept.SelectMany(state => state.Nodal), value => Assert.InRange(value[Mesh.Water], -1e-4, 50.0001));
        Assert.InRange(found.Points[0].History[0].Displacement.Millimeters, 0, 0.5);
    }

    [Fact]
    [Validates("Finite elements", "Olson's ramp")]
    public void A_ramp_gives_Olsons_curve()
    {
        var found = FemAnalysis.Of(Column(Dry(Porous), 50, 4, 8) with { Loading = new([new(Duration.Zero, 0), new(Duration.FromDays(8), 1)]) });
        double Degree(double factor) => factor / 0.5 * (1 - (2 / factor * Enumerable.Range(0, 99).Select(n => (n + 0.5) * Math.PI).Sum(m => (1 - Math.Exp(-m * m * factor)) / Math.Pow(m, 4))));
        Assert.All(found.Points[0].History.Zip([0.25, 0.5]), each => Expect.Close(200 * Degree(each.Second), each.First.Displacement.Millimeters, 0.01));
    }

    [Fact]
    [Validates("Finite elements", "A strip's undrained and drained settlement, mm")]
    public void A_strip_starts_undrained_and_ends_drained()
    {
        var site = new DesignCase(Dry(Porous)) { Footings = [new(Strip(2), KPa(10))], Times = Days(0) };
        var (found, undrained) = (FemAnalysis.Of(site), Analysis.Of(site with { Ground = Dry(Elastic(4, Porous.Modulus.Value.Kilopascals * 1.5 / 1.3, 0.5)) }));
        Expect.Close(undrained.Footings[0].TotalImmediate.Value.Millimeters, found.Footings[0].Centre.History[0].Displacement.Millimeters, 0.04);
        Expect.Close(found.ClosedForm.Footings[0].TotalImmediate.Value.Millimeters, found.Footings[0].Centre.Final.Displacement.Millimeters, 0.005);
    }

    [Fact]
    public void Sand_drains_a_clay_and_rock_seals_it()
    {
        double Early(Layer neighbour) => FemAnalysis.Of(Column(Dry(neighbour, Porous, neighbour), 50, 0.197 * 4)).Points[0].History[0].Consolidation.Value.Millimeters;
        Expect.Close(100, Early(Sand(1)), 0.01);
        Expect.Close(0, Early(Sand(1) with { Soil = SoilKind.Rock }), 0, 1e-3);
    }

    [Theory]
    [InlineData(false, 277)]
    [InlineData(true, 298)]
    [Validates("Finite elements", "13 m of the paper's clay in one dimension, mm")]
    public void The_papers_clay_compresses_from_its_K0_line_by_the_hand_value(bool isViscous, double millimetres)
    {
        var ground = Dry(new Layer { Thickness = M(13), Model = Table2 with { IsViscous = isViscous, Ki = ClayParameters.Of(Table2).K0 } });
        Expect.Close(millimetres, FemAnalysis.Of(Column(ground, 15.12, 4200)).Points[0].History[0].Displacement.Millimeters, 0, 0.6);
    }

    [Fact]
    [Validates("Finite elements", "The virgin line integrated with depth, mm")]
    public void Clay_whose_stress_grows_with_depth_ends_at_the_integral_of_its_virgin_line()
    {
        var clay = new Layer { Thickness = M(8), UnitWeight = Weight(15), Permeability = HydraulicConductivity.FromMetersPerDay(1e-3), Model = Table2 with { InitialStress = null, YieldStress = null, Ocr = 1 } };
        var found = FemAnalysis.Of(Column(Wet(1, Sand(1) with { UnitWeight = Weight(18) }, clay), 30, 100)).Points[0].Final;
        Expect.Close(1000 * 0.434 * 0.7032 / 3.81 * Expect.Integral(z => Math.Log(1 + (30 / (18 + (5.19 * z)))), 0, 8), found.Consolidation.Value.Millimeters, 0.005);
    }

    [Fact]
    public void A_permeable_layer_drains_through_a_tight_one_like_a_tank()
    {
        // Its time constant is its storage times the cover's resistance.
        var ground = Dry(Elastic(1, 1e7, 0) with { Permeability = HydraulicConductivity.FromMetersPerDay(1e-6) }, Elastic(10, 1000, 0) with { Permeability = HydraulicConductivity.FromMetersPerDay(10) });
        var found = FemAnalysis.Of(Column(ground, 50, 98_100)).Points[0];
        Expect.Close(500 * (1 - Math.Exp(-1)), found.History[0].Displacement.Millimeters, 0.015);
        Expect.Close(500, found.Final.Displacement.Millimeters, 1e-3);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1e-4)]
    public void Clay_at_its_vertex_settles_smoothly_under_a_wide_fill(double? permeability)
    {
        var clay = new Layer { Thickness = M(10), Permeability = permeability is { } k ? HydraulicConductivity.FromMetersPerDay(k) : null, Model = Table2 with { YieldStress = KPa(50), InitialStress = KPa(50) } };
        var found = FemAnalysis.Of(new(Dry(clay)) { Fills = [new(Strip(400), KPa(20))], Surveys = [Survey.Line(default, new(M(100), M(0), M(0)), 11)], Fem = new() { Refine = 0.5 } });
        Assert.All(found.Surveys[0], point => Expect.Close(10_000 * 0.434 * 0.7032 / 3.81 * Math.Log(1.4), point.Final.Displacement.Millimeters, 0.03));
    }

    [Fact]
    public void Viscous_clay_is_followed_to_the_end_of_its_loading() => Assert.Equal(
        (Duration.FromDays(300), 1),
        FemAnalysis.Of(Column(Rafted.Ground, 20, 30) with { Loading = new([new(Duration.Zero, 0), new(Duration.FromDays(300), 1)]) }).Reached);

    [Fact]
    public void A_grid_of_improvement_evens_the_settlement_and_readings_are_laid_on_the_curve()
    {
        var (improved, plain) = (FemAnalysis.Of(Rafted), FemAnalysis.Of(Rafted with { Fem = Rafted.Fem with { IsImproved = false } }));
        Assert.InRange(improved.Footings[0].Final.Differential / plain.Footings[0].Final.Differential, 0, 0.5);
        Assert.Equal((plain.Field.Size.Nodes, 0), (improved.Field.Size.Nodes, improved.Footings[0].Final.Tilt));
        Assert.Equal(40, improved.Gauges[0].Readings[0].Time.Days);
        Expect.Close(improved.Gauges[0].Point.History[0].Displacement.Millimeters + 5, improved.Gauges[0].Readings[0].Settlement.Millimeters, 1e-9);
    }

    [Fact]
    public void A_resumed_run_ends_with_the_same_numbers()
    {
        List<byte[]> saved = [];
        var whole = FemAnalysis.Of(Rafted, checkpoints: new(bytes => saved.Add(bytes.ToArray())) { Interval = TimeSpan.Zero });
        var resuming = new Checkpoints(_ => { }) { Resume = saved[^1] };
        Assert.True(saved.Count > 1);
        Assert.Equal(whole.Footings, FemAnalysis.Of(Rafted, checkpoints: resuming).Footings);
        Expect.NoResult(WarningCodes.NotApplicable, "another case", () => FemAnalysis.Of(Rafted with { Surcharge = KPa(1) }, checkpoints: resuming));
        Expect.NoResult(WarningCodes.NotApplicable, "damaged", () => FemAnalysis.Of(Rafted, checkpoints: resuming with { Resume = saved[^1].AsMemory(..^9) }));
    }

    private static ValueList<Duration> Days(params double[] days) => [.. days.Select(each => Duration.FromDays(each))];

    private static DesignCase Column(SoilProfile ground, double surcharge, params double[] days) => new(ground) { Surcharge = KPa(surcharge), Times = Days(days), Points = [default] };
}
