namespace Ground.Functional.FiniteElements.Tests;

public class ConsolidationTests
{
    /// <summary>λ/(1 + e0) of the paper's clay: its strain for each unit of ln σ' on the virgin line.</summary>
    private const double VirginSlope = 0.434 * 0.7032 / 3.81;

    /// <summary>Its constrained modulus is 1,000 kPa, and its cv 1 m²/d. Under 50 kPa it settles by 200 mm.</summary>
    private static readonly Layer Porous = Elastic(4, 1000 * 1.3 * 0.4 / 0.7, 0.3) with { Permeability = MetresPerDay(9.81e-3) };

    private static readonly SekiguchiOhtaClay Table2 = new()
    {
        CompressionIndex = 0.7032,
        VoidRatio = 2.81,
        YieldStress = KPa(36.25),
        InitialStress = KPa(26),
    };

    private static readonly Layer ViscousClay = new()
    {
        Thickness = M(6),
        Permeability = MetresPerDay(8e-4),
        Model = Table2 with { IsViscous = true },
    };

    private static readonly DesignCase Rafted = new(Wet(0, ViscousClay))
    {
        Footings = [new(Rectangle(16, 16), KPa(12))],
        Loading = Ramp(days: 30),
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
        double[] timeFactors = [0.01, 0.197, 0.848, 2];
        var column = Column(Dry(Porous) with { Drainage = drainage }, 50, [.. timeFactors.Select(factor => factor * path * path)]);
        var found = FemAnalysis.Of(column with { Points = [default, new(M(7), M(-3), M(path))] });
        var surface = found.Points[0];
        var furthestFromDrain = found.Points[1];
        foreach (var (index, timeFactor) in timeFactors.Index())
        {
            double Series(Func<double, double> term) => Eigenvalues(200).Sum(m => term(m) * Math.Exp(-m * m * timeFactor));

            Expect.Close(200 * (1 - Series(m => 2 / m / m)), surface.History[index].Displacement.Millimeters, 0.01);
            Expect.Close(50 * Series(m => 2 / m * Math.Sin(m)), furthestFromDrain.History[index].PorePressure.Kilopascals, 0, 0.4);
            Expect.Close(50, furthestFromDrain.History[index].Stress.Value.Kilopascals, 1e-5);
        }

        Expect.Close(200, surface.Final.Displacement.Millimeters, 1e-4);
        Expect.Close(200, surface.Final.Consolidation.Value.Millimeters, 1e-4);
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
        // The ramp ends at a time factor of 0.5.
        static double Degree(double timeFactor)
        {
            var series = Eigenvalues(99).Sum(m => (1 - Math.Exp(-m * m * timeFactor)) / Math.Pow(m, 4));
            return timeFactor / 0.5 * (1 - (2 / timeFactor * series));
        }

        var history = FemAnalysis.Of(Column(Dry(Porous), 50, 4, 8) with { Loading = Ramp(days: 8) }).Points[0].History;
        Expect.Close(200 * Degree(0.25), history[0].Displacement.Millimeters, 0.01);
        Expect.Close(200 * Degree(0.5), history[1].Displacement.Millimeters, 0.01);
    }

    [Fact]
    [Validates("Finite elements", "A strip's undrained and drained settlement, mm")]
    public void A_strip_starts_undrained_and_ends_drained()
    {
        var site = new DesignCase(Dry(Porous)) { Footings = [new(Strip(2), KPa(10))], Times = Days(0) };
        var found = FemAnalysis.Of(site);
        var centre = found.Footings[0].Centre;

        // Undrained, the layer has the same shear modulus and ν = 0.5.
        var undrainedGround = Dry(Elastic(4, Porous.Modulus.Value.Kilopascals * 1.5 / 1.3, 0.5));
        var undrained = Analysis.Of(site with { Ground = undrainedGround }).Footings[0];
        var drained = found.ClosedForm.Footings[0];
        Expect.Close(undrained.TotalImmediate.Value.Millimeters, centre.History[0].Displacement.Millimeters, 0.04);
        Expect.Close(drained.TotalImmediate.Value.Millimeters, centre.Final.Displacement.Millimeters, 0.005);
    }

    [Fact]
    public void Sand_drains_a_clay_and_rock_seals_it()
    {
        // This is half-way through consolidation, if both sides drain.
        static double EarlyMillimetres(Layer neighbour)
        {
            var found = FemAnalysis.Of(Column(Dry(neighbour, Porous, neighbour), 50, 0.197 * 4));
            return found.Points[0].History[0].Consolidation.Value.Millimeters;
        }

        Expect.Close(100, EarlyMillimetres(Sand(1)), 0.01);
        Expect.Close(0, EarlyMillimetres(Sand(1) with { Soil = SoilKind.Rock }), 0, 1e-3);
    }

    [Theory]
    [InlineData(false, 277)]
    [InlineData(true, 298)]
    [Validates("Finite elements", "13 m of the paper's clay in one dimension, mm")]
    public void The_papers_clay_compresses_from_its_K0_line_by_the_hand_value(bool isViscous, double millimetres)
    {
        var clay = Table2 with { IsViscous = isViscous, Ki = ClayParameters.Of(Table2).K0 };
        var found = FemAnalysis.Of(Column(Dry(new Layer { Thickness = M(13), Model = clay }), 15.12, 4200));
        Expect.Close(millimetres, found.Points[0].History[0].Displacement.Millimeters, 0, 0.6);
    }

    [Fact]
    [Validates("Finite elements", "The virgin line integrated with depth, mm")]
    public void Clay_whose_stress_grows_with_depth_ends_at_the_integral_of_its_virgin_line()
    {
        var clay = new Layer
        {
            Thickness = M(8),
            UnitWeight = Weight(15),
            Permeability = MetresPerDay(1e-3),
            Model = Table2 with { InitialStress = null, YieldStress = null, Ocr = 1 },
        };
        var ground = Wet(1, Sand(1) with { UnitWeight = Weight(18) }, clay);
        var found = FemAnalysis.Of(Column(ground, 30, 100)).Points[0].Final;

        static double Overburden(double belowTop) => 18 + (5.19 * belowTop);
        var metres = VirginSlope * Expect.Integral(z => Math.Log(1 + (30 / Overburden(z))), 0, 8);
        Expect.Close(1000 * metres, found.Consolidation.Value.Millimeters, 0.005);
    }

    [Fact]
    public void A_permeable_layer_drains_through_a_tight_one_like_a_tank()
    {
        // Its time constant is its storage times the cover's resistance.
        var cover = Elastic(1, 1e7, 0) with { Permeability = MetresPerDay(1e-6) };
        var tank = Elastic(10, 1000, 0) with { Permeability = MetresPerDay(10) };
        var found = FemAnalysis.Of(Column(Dry(cover, tank), 50, 98_100)).Points[0];
        Expect.Close(500 * (1 - Math.Exp(-1)), found.History[0].Displacement.Millimeters, 0.015);
        Expect.Close(500, found.Final.Displacement.Millimeters, 1e-3);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1e-4)]
    public void Clay_at_its_vertex_settles_smoothly_under_a_wide_fill(double? permeability)
    {
        var clay = new Layer
        {
            Thickness = M(10),
            Permeability = permeability is { } k ? MetresPerDay(k) : null,
            Model = Table2 with { YieldStress = KPa(50), InitialStress = KPa(50) },
        };
        var site = new DesignCase(Dry(clay))
        {
            Fills = [new(Strip(400), KPa(20))],
            Surveys = [Survey.Line(default, new(M(100), M(0), M(0)), 11)],
            Fem = new() { Refine = 0.5 },
        };

        var millimetres = 10_000 * VirginSlope * Math.Log(70 / 50.0);
        Assert.All(FemAnalysis.Of(site).Surveys[0], point => Expect.Close(millimetres, point.Final.Displacement.Millimeters, 0.03));
    }

    [Fact]
    public void Viscous_clay_is_followed_to_the_end_of_its_loading()
    {
        var found = FemAnalysis.Of(Column(Rafted.Ground, 20, 30) with { Loading = Ramp(days: 300) });
        Assert.Equal((Duration.FromDays(300), 1), found.Reached);
    }

    [Fact]
    public void A_grid_of_improvement_evens_the_settlement_and_readings_are_laid_on_the_curve()
    {
        var improved = FemAnalysis.Of(Rafted);
        var plain = FemAnalysis.Of(Rafted with { Fem = Rafted.Fem with { IsImproved = false } });
        Assert.InRange(improved.Footings[0].Final.Differential / plain.Footings[0].Final.Differential, 0, 0.5);
        Assert.Equal(plain.Field.Size.Nodes, improved.Field.Size.Nodes);
        Assert.Equal(0, improved.Footings[0].Final.Tilt);

        var gauge = improved.Gauges[0];
        Assert.Equal(40, gauge.Readings[0].Time.Days);
        Expect.Close(gauge.Point.History[0].Displacement.Millimeters + 5, gauge.Readings[0].Settlement.Millimeters, 1e-9);
    }

    [Fact]
    public void A_resumed_run_ends_with_the_same_numbers()
    {
        List<byte[]> saved = [];
        var whole = FemAnalysis.Of(Rafted, new(bytes => saved.Add(bytes.ToArray())) { Interval = TimeSpan.Zero });
        var resuming = new Checkpoints(_ => { }) { Resume = saved[^1] };
        Assert.True(saved.Count > 1);
        Assert.Equal(whole.Footings, FemAnalysis.Of(Rafted, resuming).Footings);

        var truncated = resuming with { Resume = saved[^1].AsMemory(..^9) };
        Expect.NoResult(WarningCodes.NotApplicable, "another case", () => FemAnalysis.Of(Rafted with { Surcharge = KPa(1) }, resuming));
        Expect.NoResult(WarningCodes.NotApplicable, "damaged", () => FemAnalysis.Of(Rafted, truncated));
    }

    /// <summary>The values of M = (n + ½)·π in Terzaghi's series.</summary>
    private static IEnumerable<double> Eigenvalues(int count) => Enumerable.Range(0, count).Select(n => (n + 0.5) * Math.PI);

    private static HydraulicConductivity MetresPerDay(double value) => HydraulicConductivity.FromMetersPerDay(value);

    private static LoadHistory Ramp(double days) => new([new(Duration.Zero, 0), new(Duration.FromDays(days), 1)]);

    private static ValueList<Duration> Days(params double[] days) => [.. days.Select(each => Duration.FromDays(each))];

    /// <summary>One-dimensional compression under a surcharge in kPa, with a point at the surface.</summary>
    private static DesignCase Column(SoilProfile ground, double surcharge, params double[] days) =>
        new(ground) { Surcharge = KPa(surcharge), Times = Days(days), Points = [default] };
}
