namespace Ground.Functional.Tests;

public class ElementTests
{
    private static readonly HyperbolicSoil Gravel = HyperbolicSoil.OgataGravel;

    [Fact]
    [Validates("Soil models", "Kondner's hyperbola")]
    public void Kondners_hyperbola_is_a_special_case() => Gen.Select(Gen.Double[3, 6], Gen.Double[10, 500], Gen.Double[-6, -1.7]).Always(each =>
    {
        var (modulus, cell, strain) = (Math.Pow(10, each.Item1), each.Item2, Math.Pow(10, each.Item3));
        var soil = new HyperbolicSoil { Modulus = KPa(modulus), Poisson = 0.3, UnconfinedStrength = KPa(250), StrengthSlope = 2 };
        Expect.Close(strain / ((1 / modulus) + (strain / (250 + (2 * cell)))), At(soil, ElementTestKind.DrainedCompression, cell, strain).Deviator.Kilopascals, 1e-7);
    });

    [Theory]
    [InlineData(ElementTestKind.DrainedCompression, 1, 0.4)]
    [InlineData(ElementTestKind.UndrainedCompression, 1.5 / 1.3, 0)]
    [InlineData(ElementTestKind.UndrainedExtension, -1.5 / 1.3, 0)]
    [InlineData(ElementTestKind.Oedometer, 1 / 1.3, 1)]
    public void At_small_strain_each_test_is_elastic(ElementTestKind kind, double deviator, double volume)
    {
        var state = At(Gravel with { Poisson = 0.3 }, kind, 100, 1e-10);
        Expect.Close(deviator * 1e-10 * Gravel.Modulus.Kilopascals, state.Deviator.Kilopascals, 1e-5);
        Expect.Close(volume * 1e-10, state.VolumetricStrain, 1e-12);
    }

    [Fact]
    [Validates("Soil models", "Ogata, Kurachi and Koseki's eqs 1 to 3, and de Beer's rule")]
    public void The_gravel_follows_the_printed_equations_and_de_Beers_rule()
    {
        Expect.Close(25_600 * Math.Pow(49, 0.54), Gravel.TangentAt(KPa(49), KPa(0)).Kilopascals, 1e-12);
        Expect.Close((7.62 * Math.Pow(490 - 196, 0.79)) + 966, Gravel.StrengthAt(KPa(490)).Kilopascals, 3e-4);
        Assert.All([49, 196, 392, 490], cell =>
        {
            // Eq. 1-a, with c = 48 kPa, by iteration.
            var strength = Enumerable.Range(0, 200).Aggregate(0.0, (q, _) => HyperbolicSoil.DeBeerFriction(KPa(cell + (q / 2))).Radians is var phi ? 2 * (((cell + (q / 2)) * Math.Sin(phi)) + (48 * Math.Cos(phi))) : 0);
            Expect.Close(strength, Gravel.StrengthAt(KPa(cell)).Kilopascals, 0.04);
        });
    }

    [Fact]
    public void A_strain_does_not_depend_on_the_others_and_failure_is_told()
    {
        var curve = ElementCurve.Of(new(Gravel, ElementTestKind.UndrainedCompression) { CellPressure = KPa(98), AxialStrains = [1, 0.001, 0, 0.0001] });
        Expect.Close(At(Gravel, ElementTestKind.UndrainedCompression, 98, 0.001).Deviator.Kilopascals, curve.Points[1].Deviator.Kilopascals, 1e-7);
        Assert.Equal((0, WarningCodes.LargeStrain), (curve.Points[2].Deviator.Kilopascals, Assert.Single(curve.Warnings).Code));
    }

    [Fact]
    public void The_law_for_any_stress_follows_the_element_test_in_steps_of_any_size() => Gen.Select(Gen.Double[20, 400], Gen.Double[1e-5, 0.05], Gen.Int[1, 20]).Always(each =>
    {
        var (cell, strain, steps) = each;
        var law = Gravel.LawAt(cell, null);
        var end = Enumerable.Range(0, steps).Aggregate(law.Start, (state, _) => law.Step(state, strain / steps * new Tensor(-0.35, -0.35, 1), 0, out var _));
        Expect.Close(At(Gravel, ElementTestKind.DrainedCompression, cell, strain).Deviator.Kilopascals, end.Stress[2] - end.Stress[0], 5e-3);
    });

    [Fact]
    [Validates("Soil models", "The gravel's parameters, fitted to its own curves")]
    public void A_fit_finds_the_soil_that_made_its_curves()
    {
        ValueList<double> strains = [.. Enumerable.Range(0, 17).Select(i => 1e-5 * Math.Pow(10, i / 4.0))];
        var fit = HyperbolicFit.Of([.. new double[] { 49, 98, 196, 392, 490 }.Select(cell => new TriaxialCurve(KPa(cell), [.. strains.Select(strain => (strain, At(Gravel, ElementTestKind.DrainedCompression, cell, strain).Deviator))]))], 0.35, KPa(196));
        Assert.InRange(fit.Misfit, 0, 1e-3);
        Assert.Empty(fit.Warnings);
        Assert.All(new Func<HyperbolicSoil, double>[] { soil => soil.Modulus.Value, soil => soil.ModulusExponent, soil => soil.C, soil => soil.B, soil => soil.StrengthAt(KPa(0)).Value, soil => soil.StrengthAt(KPa(450)).Value },
            value => Expect.Close(value(Gravel), value(fit.Soil), 0.02));
    }

    [Fact]
    public void A_fit_says_what_its_curves_cannot_tell()
    {
        Assert.Equal(2, HyperbolicFit.Of([new(KPa(100), [.. new[] { 0.002, 0.005, 0.01, 0.02, 0.05 }.Select(strain => (strain, KPa(strain / ((1 / 3e4) + (strain / 300)))))])], 0.3).Warnings.Count);
        Assert.Throws<NoResultException>(() => HyperbolicFit.Of([new(KPa(100), [(0.01, KPa(50))])], 0.3));
    }

    private static ElementState At(HyperbolicSoil soil, ElementTestKind kind, double cell, double strain) => ElementCurve.Of(new(soil, kind) { CellPressure = KPa(cell), AxialStrains = [strain] }).Points[0];
}
