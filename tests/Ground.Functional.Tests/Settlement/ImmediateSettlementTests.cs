namespace Ground.Functional.Tests.Settlement;

public class ImmediateSettlementTests
{
    private static double Millimetres(SoilProfile ground, Footing footing, SettlementMethod method) => ImmediateSettlement.Of(ground, footing, KPa(100), method).Total.Millimeters;

    [Fact]
    [Validates("Influence functions", "Boussinesq's settlement of a circle")]
    public void A_circle_on_a_half_space_settles_by_Boussinesqs_value() =>
        Assert.All(Enum.GetValues<SettlementMethod>(), method => Expect.Close(1000 * 100 * 3 * 0.91 / 20_000, Millimetres(Dry(Elastic(null, 20_000, 0.3)), Circle(3, 1), method), 1e-12));

    [Theory]
    [InlineData(100, 0.3526, -7, 202)]
    [InlineData(10, 0.7297, -2, 51)]
    [InlineData(2, 1.1844, 3, 8)]
    [InlineData(0.5, 2.0123, -9, -4)]
    [InlineData(0.1, 5.6561, -51, -4)]
    [InlineData(0.01, 45.88, -90, -2)]
    public void Two_layers_show_the_known_errors_and_warn_on_the_unsafe_side(double ratio, double exact, double thicknessError, double guidelineError)
    {
        var ground = Dry(Elastic(1, ratio * 100_000, 0.5), Elastic(null, 100_000, 0.5));
        var byThickness = ImmediateSettlement.Of(ground, Circle(2), KPa(100), SettlementMethod.EquivalentThickness);
        Assert.Equal(thicknessError, 100 * ((byThickness.Total.Millimeters / exact) - 1), 0.6);
        Assert.Equal(guidelineError, 100 * ((Millimetres(ground, Circle(2), SettlementMethod.Steinbrenner) / exact) - 1), 0.6);
        Assert.Equal(ratio < 1, byThickness.Warnings.Any(warning => warning.Code == WarningCodes.SoftOverStiff));
    }

    [Fact]
    public void The_papers_two_methods_agree_for_two_layers_of_equal_Poissons_ratio_but_not_in_general()
    {
        double Ratio(SoilProfile ground) => Millimetres(ground, Rectangle(2, 3), SettlementMethod.EquivalentModulus) / Millimetres(ground, Rectangle(2, 3), SettlementMethod.EquivalentThickness);
        Expect.Close(1, Ratio(Dry(Elastic(2, 50_000, 0.3), Elastic(null, 5_000, 0.3))), 1e-13);
        Assert.True(Math.Abs(Ratio(Dry(Elastic(1, 100_000, 0.3), Elastic(2, 10_000, 0.3), Elastic(null, 5_000, 0.3))) - 1) > 0.05);
    }

    [Fact]
    [Validates("Influence functions", "Hirai and Kamei's eqs 5 and 16")]
    public void The_workings_follow_equations_5_and_16()
    {
        var ground = Dry(Sand(0.5), Elastic(2.5, 80_000, 0.3), Elastic(1, 270_000, 0.3), Elastic(null, 10_000, 0.3));
        var result = ImmediateSettlement.Of(ground, Circle(2, 1), KPa(100), SettlementMethod.EquivalentModulus);
        Assert.Equal([1, 2, 3], result.Layers.Select(layer => layer.Layer));
        Expect.Close(2 * 2, result.Layers[0].EquivalentThickness.Value.Meters, 1e-14);
        Expect.Close(3 * 1, result.Layers[1].EquivalentThickness.Value.Meters, 1e-14);
        Assert.Null(result.Layers[2].Thickness);
        Expect.Close(10_000 * Math.Pow(7.0 / 3, 3), result.EquivalentModulus.Value.Kilopascals, 1e-14);
        Expect.Close(result.Total.Millimeters, result.Layers.Sum(layer => layer.Settlement.Millimeters), 1e-14);
    }

    [Fact]
    public void Stress_is_taken_at_the_equivalent_depth_or_the_real_one()
    {
        var ground = Dry(Elastic(2, 80_000, 0.3), Elastic(null, 10_000, 0.3));
        double At(SettlementMethod method) => VerticalStress.Of(ground, Circle(2, 1), KPa(100), method, M(3)).Kilopascals;
        Expect.Close(100 * (1 - Math.Pow(1 + (1.0 / 9), -1.5)), At(SettlementMethod.EquivalentThickness), 1e-13);
        Expect.Close(100 * (1 - Math.Pow(1 + (1.0 / 4), -1.5)), At(SettlementMethod.Steinbrenner), 1e-13);
        Assert.Throws<ArgumentOutOfRangeException>("depth", () => VerticalStress.Of(ground, Circle(2, 1), KPa(100), SettlementMethod.Steinbrenner, M(0.5)));
    }

    [Fact]
    public void What_cannot_be_found_is_said() => Assert.All(Enum.GetValues<SettlementMethod>(), method =>
    {
        Expect.NoResult(WarningCodes.UnboundedSettlement, "strip", () => Millimetres(Dry(Sand(null)), Strip(2), method));
        Expect.NoResult(WarningCodes.MissingInput, "modulus of layer 2 (Peat); poisson of layer 2", () => Millimetres(Dry(Sand(2), new Layer { Name = "Peat" }), Circle(2), method));
        Assert.Throws<ArgumentOutOfRangeException>("footing", () => Millimetres(Dry(Sand(0.1), Sand(0.2)), Circle(2, 0.3), method));
    });

    [Fact]
    public void Ground_above_the_base_needs_no_values_and_a_rectangle_may_be_turned() => Any.Method.Always(method =>
        Expect.Close(Millimetres(Dry(Sand(2), Clay(5)), Rectangle(2, 5, 0.5), method), Millimetres(Dry(new Layer { Thickness = M(1) }, Sand(2), Clay(5)), Rectangle(5, 2, 1.5), method), 1e-9), 20);
}
