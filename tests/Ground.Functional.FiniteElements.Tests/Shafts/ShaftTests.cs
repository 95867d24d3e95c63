namespace Ground.Functional.FiniteElements.Tests;

public class ShaftTests
{
    private static readonly SoilProfile Gravel = Dry(new Layer { UnitWeight = Weight(21.6), Model = HyperbolicSoil.OgataGravel });

    [Fact]
    public void The_Weibull_fit_finds_its_own_curve() => Gen.Select(Gen.Double[2, 40], Gen.Double[0.5, 1.5]).Always(each =>
    {
        var (yield, m) = each;
        var fit = WeibullCurve.Fit(mm => 900 * (1 - Math.Exp(-Math.Pow(mm / yield, m))), 20);
        Expect.Close(1, fit.Ultimate.Kilopascals / 900, 1e-4);
        Expect.Close(1, fit.YieldDisplacement.Millimeters / yield, 1e-4);
        Expect.Close(1, fit.Exponent / m, 1e-4);
    });

    [Fact]
    public void A_straight_line_has_no_yield() => Assert.Null(WeibullCurve.Fit(mm => 3 * mm, 20));

    [Fact]
    public void A_small_plate_on_an_elastic_wall_is_a_rigid_footing_on_a_half_space()
    {
        // With ν near 0.5 roughness does not matter, and with next to no lining the wall is free.
        // The box lies 10B away, and the wall curves round the plate.
        var ground = Dry(Sand(null, modulus: 1e5) with { Poisson = 0.49 });
        var test = new ShaftTest(ground, [new(M(1), M(8)) { Height = M(1) }])
        {
            Diameter = M(40),
            Lining = new(M(0.1), KPa(1), 0.2),
            ShearStiffness = Weight(0),
        };

        var found = ShaftAnalysis.Of(test).Plates[0].AtDisplacement.Coefficient;
        var exact = SubgradeReaction.Of(ground, Rectangle(1, 1)).Coefficient;
        Assert.InRange(found / exact, 1, 1.2);
    }

    [Fact]
    public void The_exponents_are_the_papers_on_a_coarse_mesh()
    {
        var found = ShaftAnalysis.Of(new(Gravel, [new(M(1), M(10)), new(M(5), M(10))]) { Refine = 0.5 });
        Assert.True(found.IsComplete);
        Assert.InRange(found.ScaleExponent.Yield.Value, -1.1, -0.9);
        Assert.InRange(found.ScaleExponent.NormalisedDisplacement.Value, -1.1, -0.9);
        Assert.InRange(found.ScaleExponent.Displacement.Value, -0.75, -0.5);
    }

    [Fact]
    public void A_floor_is_meshed_with_wedges_and_in_elastic_ground_a_smooth_lining_is_softer()
    {
        var plate = new ShaftPlate(M(2), M(5)) { Floor = M(1), Moduli = [(ModulusTest.Borehole, KPa(45_900))] };
        var test = new ShaftTest(Dry(Sand(null, modulus: 1e5)), [plate, plate with { ShearStiffness = Weight(0) }])
        {
            Diameter = M(2.5),
            Refine = 0.5,
            Limit = 0.01,
        };

        var found = ShaftAnalysis.Of(test);
        var rough = found.Plates[0];
        var smooth = found.Plates[1];
        Assert.InRange(smooth.AtDisplacement.Pressure / rough.AtDisplacement.Pressure, 0.8, 0.999);
        Assert.Null(found.ScaleExponent.Displacement);
        Assert.Contains(found.Warnings, warning => warning.Code == WarningCodes.MissingInput);

        var byRoadBridgeRule = 4 * 45_900 / 0.3 * Math.Pow(Math.Sqrt(2) / 0.3, -0.75);
        Expect.Close(byRoadBridgeRule, rough.Rules[0].Coefficient.KilonewtonsPerCubicMeter, 1e-12);

        // Half of the box, less the shaft.
        var volume = (42.5 * 13.25 * 18.5) - (Math.PI / 2 * 1.25 * 1.25 * 6.5);
        var ground = rough.Field.Mesh.Cells.FindAll(cell => cell.Region == 1);
        Assert.Contains(ground, cell => cell.Shape == CellShape.Wedge);
        Expect.Close(volume, ground.SelectMany(cell => cell.Points).Sum(point => point.Weight), 1e-4);
    }
}
