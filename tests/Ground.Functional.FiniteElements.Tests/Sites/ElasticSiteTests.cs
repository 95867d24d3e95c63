namespace Ground.Functional.FiniteElements.Tests;

public class ElasticSiteTests
{
    private static readonly SoilProfile Three = Dry(Elastic(2.8, 12_600, 0.36), Elastic(3.2, 5_700, 0.44), Elastic(2, 29_200, 0.21));

    private static readonly Dictionary<string, DesignCase> Sites = new()
    {
        ["rectangle"] = Case(Three, Rectangle(3, 4)),
        ["circle"] = Case(Three, Circle(3)),
        ["strip"] = Case(Three, Strip(2)),
        ["incompressible"] = Case(Dry(Elastic(3, 10_000, 0.5), Elastic(5, 4_000, 0.5)), Rectangle(3, 4)),
        ["half-space"] = Case(Dry(Elastic(2, 30_000, 0.3), Elastic(null, 10_000, 0.45)), Rectangle(2, 6)),
        ["smooth"] = Case(Dry(Sliding(Elastic(1, 100_000, 0.3)), Sliding(Elastic(5, 4_000, 0.45))), Rectangle(3, 3)),
        ["slab"] = Case(Dry(Elastic(0.2, 2.5e7, 0.2), Elastic(8, 3_000, 0.49)), Rectangle(3, 4)),
        ["sliding"] = Case(Dry(Sliding(Elastic(5, 5_000, 0.5))), Strip(40)),
        ["two"] = Case(Three, Rectangle(2, 2), Rectangle(3, 2) with { X = M(4), Y = M(1) }),
    };

    public static TheoryData<string> Names => [.. Sites.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    [Validates("Finite elements", "The exact layered solution on nine sites: mm and kPa")]
    public void The_exact_layered_solution_is_met(string name)
    {
        var site = Sites[name] with
        {
            Points = [new(M(0), M(0), M(0)), new(M(0), M(0), M(2.5)), new(M(-1), M(-1), M(1.5)), new(M(3), M(0), M(2))],
        };
        var found = FemAnalysis.Of(site);
        var exact = Analysis.Of(site).Points;

        var toleranceMillimetres = 0.01 * exact[0].Final.Displacement.Value.Millimeters;
        foreach (var (expected, actual) in exact.Zip(found.Points))
        {
            Expect.Close(expected.Final.Displacement.Value.Millimeters, actual.Final.Displacement.Millimeters, 0, toleranceMillimetres);
            Expect.Close(expected.Final.Stress.Value.Kilopascals, actual.Final.Stress.Value.Kilopascals, 0, 3);
        }

        Expect.Close(found.ClosedForm.Footings[0].Total.Value.Millimeters, found.Footings[0].Centre.Final.Displacement.Millimeters, 0.01);
    }

    [Fact]
    [Validates("Finite elements", "A rigid plate on layers")]
    public void A_rigid_plate_settles_and_tilts_as_the_exact_solution_does()
    {
        var footing = Rectangle(3, 4) with { EccentricityX = M(0.3) };
        var found = FemAnalysis.Of(new(Three) { Footings = [new(footing, KPa(100)) { IsRigid = true }] }).Footings[0];
        var exact = RigidFooting.Of(Three, footing, KPa(100));
        Expect.Close(exact.Settlement.Millimeters, found.Centre.Final.Displacement.Millimeters, 0.01);
        Expect.Close(exact.TiltX, found.Final.TiltX, 0.03);
        Expect.Close(3000 * found.Final.TiltX, found.Final.Differential.Millimeters, 1e-6);
    }

    [Fact]
    public void An_outline_is_mirrored_only_if_its_edges_are()
    {
        var notched = Footing.Polygon([(M(-4), M(-4)), (M(4), M(-4)), (M(4), M(4)), (M(-4), M(4)), (M(0), M(0))], M(0));
        var domain = new SiteDomain(Case(Three, notched), places: []);
        Assert.False(domain.IsMirrored(Mesh.X));
        Assert.True(domain.IsMirrored(Mesh.Y));
    }

    [Fact]
    public void An_L_shaped_raft_has_walls_along_its_inner_edges()
    {
        var shape = Footing.Polygon([(M(0), M(0)), (M(20), M(0)), (M(20), M(5)), (M(8), M(5)), (M(8), M(20)), (M(0), M(20))], M(0));
        var raft = new Raft("F1") { ImprovedGrid = new(new(M(2), KPa(1e6), 0.3), Spacing: M(20), Width: M(1)) };
        var site = Case(Three, shape) with { Fem = new() { Refine = 0.1, Rafts = [raft] } };
        var mesh = new SiteMesh(site, new SiteGrid(site, places: [], MemoryBudget.OfMachine), default).Mesh;
        var tree = new CellTree(mesh);
        int RegionAt(double y) => mesh.Cells[tree.At(Vectors.Create(15, y, 1))[0].Cell].Region;

        // The wall lies within the edge at y = 5, and beside it is the first layer.
        Assert.Equal(-4, RegionAt(4.1));
        Assert.Equal(1, RegionAt(3.9));
    }

    [Fact]
    public void What_the_model_takes_differently_is_told()
    {
        var clay = new Layer
        {
            Thickness = M(4),
            UnitWeight = Weight(16),
            K0 = 1.2,
            Ocr = 5,
            IsUnderconsolidated = true,
            Model = new SekiguchiOhtaClay { CompressionIndex = 0.6, VoidRatio = 1.5, YieldStress = KPa(20) },
        };
        var plate = new LoadedFooting(Strip(2) with { EccentricityX = M(0.5) }, KPa(1)) { IsRigid = true };
        var found = FemAnalysis.Of(new(Dry(Sand(2), clay)) { Footings = [plate], Fem = new() { Refine = 0.2 } });

        Assert.All(
            ["outside the kern", "underconsolidated", "differs from", "outside the clay's yield surface", "overburden exceeds"],
            text => Assert.Contains(found.Warnings, warning => warning.Message.Contains(text, StringComparison.Ordinal)));
        Assert.Equal([0], found.Warnings.Single(warning => warning.Code == WarningCodes.LargeEccentricity).Footings);
        Assert.Equal([1], found.Warnings.First(warning => warning.Code == WarningCodes.YieldBelowOverburden).Layers);
    }

    [Fact]
    public void A_footing_in_a_pit_settles_a_little_less_than_on_ground_that_is_cut_away()
    {
        var found = FemAnalysis.Of(Case(Three, Rectangle(3, 4, 1)) with { Fem = new() { Refine = 0.6 }, Points = [default] });
        var settlement = found.Footings[0].Centre.Final.Displacement;
        Assert.InRange(settlement / found.ClosedForm.Footings[0].Total.Value, 0.85, 0.99);
        Expect.Close(settlement.Millimeters, found.Points[0].Final.Displacement.Millimeters, 1e-9);
    }

    [Fact]
    public void Ground_that_fails_gives_the_steps_up_to_there_and_no_answer()
    {
        var soil = new HyperbolicSoil { Modulus = KPa(10_000), Poisson = 0.45, UnconfinedStrength = KPa(10) };
        var ground = Dry(new Layer { Thickness = M(4), UnitWeight = Weight(18), Model = soil });
        var found = FemAnalysis.Of(Case(ground, Strip(2)) with { Fem = new() { Refine = 0.4 } });
        Assert.False(found.IsComplete);
        Assert.Null(found.Footings[0].Centre.Final);
        Assert.Equal(WarningCodes.NotConverged, found.Warnings[0].Code);
        Assert.InRange(100 * found.Reached.Factor, 15, 70);
        Assert.Equal(found.Reached.Factor, found.Footings[0].Centre.Steps[^1].Factor);
    }

    [Fact]
    public void A_surcharge_on_hyperbolic_soil_is_an_oedometer_test()
    {
        // With no weight, the whole layer starts from no stress.
        var ground = Dry(new Layer { Thickness = M(2), UnitWeight = Weight(0), Model = HyperbolicSoil.OgataGravel });
        var found = FemAnalysis.Of(new(ground) { Surcharge = KPa(500), Points = [default] });
        var strain = found.Points[0].Final.Displacement.Meters / 2;

        var test = new ElementTest(HyperbolicSoil.OgataGravel, ElementTestKind.Oedometer)
        {
            CellPressure = KPa(0),
            AxialStrains = [strain],
        };
        Expect.Close(500, ElementCurve.Of(test).Points[0].Axial.Kilopascals, 0.005);
    }

    [Fact]
    public void What_cannot_be_modelled_is_refused_with_advice()
    {
        var site = Case(Three, Rectangle(3, 4));
        var tooFine = site with { Fem = new() { Refine = 20 } };
        var tooNarrow = site with { Fem = new() { Domain = (M(2), M(9)) } };
        var withoutPoisson = site with { Ground = Dry(new Layer { Modulus = KPa(1) }) };

        Expect.NoResult(WarningCodes.TooLarge, "Lower refine", () => new SiteModel(site, new(AvailableBytes: 2.5e8), default));
        Expect.NoResult(WarningCodes.TooLarge, "at least", () => FemAnalysis.Of(tooFine));
        Expect.NoResult(WarningCodes.NotApplicable, "fem.domain", () => FemAnalysis.Of(tooNarrow));
        Expect.NoResult(WarningCodes.MissingInput, "poisson of layer 1", () => FemAnalysis.Of(withoutPoisson));
        Expect.NoResult(WarningCodes.UnboundedSettlement, "strip", () => FemAnalysis.Of(Case(Dry(Sand(null)), Strip(1))));
        Assert.Throws<OperationCanceledException>(() => FemAnalysis.Of(site, cancellation: new(canceled: true)));
    }

    private static Layer Sliding(Layer layer) => layer with { Interface = LayerInterface.Smooth };

    private static DesignCase Case(SoilProfile ground, params Footing[] footings) =>
        new(ground) { Footings = [.. footings.Select(footing => new LoadedFooting(footing, KPa(100)))] };
}
