namespace Ground.Functional.Tests.Bearing;

public class BearingCapacityTests
{
    private static double Ultimate(SoilProfile ground, Footing footing, BearingFormula formula = default) =>
        BearingCapacity.Of(ground, footing, new() { BearingFormula = formula }).Ultimate.Kilopascals;

    [Fact]
    public void The_table_rounds_the_closed_forms() => Assert.All([0, 5, 10, 15, 20, 25, 28, 32, 36, 40, 50], degrees =>
    {
        var table = BearingFactors.Of(Deg(degrees), BearingFormula.Notification1113);
        var closed = BearingFactors.Of(Deg(degrees), BearingFormula.Aij);
        Assert.Equal(closed.Nc, table.Nc, 0.051);
        Assert.Equal(closed.NGamma, table.NGamma, 0.051);
        Assert.Equal(closed.Nq, table.Nq, 0.051);
    });

    [Fact]
    [Validates("Bearing capacity", "Notification 1113's formula, by hand")]
    public void Uniform_ground_matches_the_formula_by_hand()
    {
        // φ = 30° is halfway between the columns for 28° and 32°; the water table is halfway down the depth B.
        var ground = Wet(2, Sand(null, 30) with { Cohesion = KPa(5) });
        var result = BearingCapacity.Of(ground, Rectangle(4, 2, 1));
        Expect.Close((1.1 * 5 * 30.65) + (0.4 * (18 - (9.81 / 2)) * 2 * 16.6) + (18 * 18.95), result.Ultimate.Kilopascals, 1e-13);
        Expect.Close(result.Ultimate.Kilopascals / 3, result.LongTerm.Kilopascals, 1e-15);
        Expect.Close(result.Ultimate.Kilopascals * 2 / 3, result.ShortTerm.Kilopascals, 1e-15);
        Expect.Close(5.1 * 25, Ultimate(Dry(Clay(null)), Strip(2)), 1e-14);
        Expect.Close(1.2 * 5.1 * 25, Ultimate(Dry(Clay(null)), Circle(2)), 1e-14);
    }

    [Fact]
    [Validates("Bearing capacity", "Prandtl's factor in the AIJ form")]
    public void The_AIJ_form_has_Prandtls_factor_and_a_size_effect()
    {
        Expect.Close((2 + Math.PI) * 25, Ultimate(Dry(Clay(null)), Strip(2), BearingFormula.Aij), 1e-14);

        var wide = Ultimate(Dry(Sand(null)), Strip(8), BearingFormula.Aij);
        var narrow = Ultimate(Dry(Sand(null)), Strip(1), BearingFormula.Aij);
        Expect.Close(8 / 2.0, wide / narrow, 1e-13);
    }

    [Fact]
    [Validates("Bearing capacity", "Load spreading onto a weak layer, by hand")]
    public void A_weak_layer_below_governs_through_the_spread_load()
    {
        var result = CodeCapacity.Of(Dry(Sand(2, 40), Clay(null, 10)), Rectangle(2, 3, 1), BearingFormula.Notification1113);
        Assert.Equal(1, result.Governing.Layer);
        Expect.Close((((1 + (0.2 * 3 / 4)) * 10 * 5.1) + 36 - 18) * 12 / 6, result.Ultimate.Kilopascals, 1e-13);
    }

    [Fact]
    public void Inclination_lowers_each_term()
    {
        var ground = Dry(Sand(null, 32));
        var weightTerm = 0.25 * 0.5 * 18 * 2 * 22;
        var surchargeTerm = Math.Pow(74.0 / 90, 2) * 18 * 23.2;
        Expect.Close(weightTerm + surchargeTerm, Ultimate(ground, Strip(2, 1) with { Inclination = Deg(16) }), 1e-13);
        Expect.Close(0.25 * 18 * 23.2, Ultimate(ground, Strip(2, 1) with { Inclination = Deg(45) }), 1e-13);
        Expect.Close(0.25 * 5.1 * 25, Ultimate(Dry(Clay(null)), Strip(2) with { Inclination = Deg(45) }), 1e-13);
    }

    [Fact]
    public void An_eccentric_load_is_carried_by_the_effective_area()
    {
        var ground = Dry(Sand(2), Clay(null));
        var eccentric = BearingCapacity.Of(ground, Rectangle(2, 3, 1) with { EccentricityX = M(-0.1), EccentricityY = M(0.9) });
        Expect.Close(Ultimate(ground, Rectangle(1.8, 1.2, 1)) * 1.8 * 1.2 / 6, eccentric.Ultimate.Kilopascals, 1e-13);
        Assert.Equal(WarningCodes.LargeEccentricity, Assert.Single(eccentric.Warnings).Code);
        Expect.Close(Ultimate(ground, Circle(2, 1)), Ultimate(ground, Circle(2, 1) with { EccentricityY = M(1e-9) }), 1e-8);

        // Half a radius off centre, the lens has the area 2π/3 − √3/2 and the sides 1 and √3.
        var share = ((2 * Math.PI / 3) - (Math.Sqrt(3) / 2)) / Math.PI;
        var shapeFactor = 1 + (0.2 / Math.Sqrt(3));
        Expect.Close(shapeFactor * 5.1 * 25 * share, Ultimate(Dry(Clay(null)), Circle(2) with { EccentricityX = M(0.5) }), 1e-13);
    }

    [Fact]
    public void A_base_on_an_interface_bears_on_the_layer_below_whatever_the_rounding()
    {
        var ground = Dry(Clay(0.1, 1), Clay(0.2, 1), Sand(null));
        var result = CodeCapacity.Of(ground, Rectangle(2, 2, 0.3), BearingFormula.Notification1113);
        Assert.Equal(2, Assert.Single(result.Layers).Layer);
    }

    [Fact]
    public void Missing_values_are_all_named() => Expect.NoResult(
        WarningCodes.MissingInput,
        "friction or cohesion of layer 2; unitWeight of layer 1, layer 2",
        () => Ultimate(Dry(Elastic(1, 1e4, 0.3), Elastic(null, 1e4, 0.3)), Circle(2, 1)));
}
