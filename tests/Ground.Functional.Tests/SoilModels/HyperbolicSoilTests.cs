namespace Ground.Functional.Tests;

public class HyperbolicSoilTests
{
    private static readonly HyperbolicSoil Gravel = HyperbolicSoil.OgataGravel;

    [Fact]
    [Validates("Soil models", "Kondner's hyperbola")]
    public void Kondners_hyperbola_is_a_special_case() =>
        Gen.Select(Gen.Double[3, 6], Gen.Double[10, 500], Gen.Double[-6, -1.7]).Always(each =>
        {
            var (logModulus, cell, logStrain) = each;
            var modulus = Math.Pow(10, logModulus);
            var strain = Math.Pow(10, logStrain);
            var soil = new HyperbolicSoil { Modulus = KPa(modulus), Poisson = 0.3, UnconfinedStrength = KPa(250), StrengthSlope = 2 };

            var expected = KondnersHyperbola(strain, modulus, strength: 250 + (2 * cell));
            Expect.Close(expected, DrainedDeviator(soil, cell, strain), 1e-7);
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
        Assert.All([49, 196, 392, 490], cell => Expect.Close(StrengthByDeBeer(cell), Gravel.StrengthAt(KPa(cell)).Kilopascals, 0.04));
    }

    [Fact]
    public void A_strain_does_not_depend_on_the_others_and_failure_is_told()
    {
        var test = new ElementTest(Gravel, ElementTestKind.UndrainedCompression)
        {
            CellPressure = KPa(98),
            AxialStrains = [1, 0.001, 0, 0.0001],
        };
        var curve = ElementCurve.Of(test);

        var alone = At(Gravel, ElementTestKind.UndrainedCompression, 98, 0.001);
        Expect.Close(alone.Deviator.Kilopascals, curve.Points[1].Deviator.Kilopascals, 1e-7);
        Assert.Equal(0, curve.Points[2].Deviator.Kilopascals);
        Assert.Equal(WarningCodes.LargeStrain, Assert.Single(curve.Warnings).Code);
    }

    [Fact]
    public void The_law_for_any_stress_follows_the_element_test_in_steps_of_any_size() =>
        Gen.Select(Gen.Double[20, 400], Gen.Double[1e-5, 0.05], Gen.Int[1, 20]).Always(each =>
        {
            var (cell, strain, steps) = each;
            var law = Gravel.LawAt(cell, k0: null);

            // This radial strain keeps the radial stress constant.
            var increment = strain / steps * new Tensor(-Gravel.Poisson, -Gravel.Poisson, 1);
            var state = law.Start;
            for (var step = 0; step < steps; step++)
            {
                state = law.Step(state, increment, days: 0, out _);
            }

            Expect.Close(DrainedDeviator(Gravel, cell, strain), state.Stress[Tensor.ZZ] - state.Stress[Tensor.XX], 5e-3);
        });

    [Fact]
    [Validates("Soil models", "The gravel's parameters, fitted to its own curves")]
    public void A_fit_finds_the_soil_that_made_its_curves()
    {
        double[] cellPressures = [49, 98, 196, 392, 490];
        double[] strains = [.. Enumerable.Range(0, 17).Select(i => 1e-5 * Math.Pow(10, i / 4.0))];
        TriaxialCurve CurveAt(double cell) => Curve(cell, strains, strain => DrainedDeviator(Gravel, cell, strain));

        var fit = HyperbolicFit.Of([.. cellPressures.Select(CurveAt)], poisson: 0.35, knee: KPa(196));

        Assert.InRange(fit.Misfit, 0, 1e-3);
        Assert.Empty(fit.Warnings);
        Func<HyperbolicSoil, double>[] values =
        [
            soil => soil.Modulus.Kilopascals,
            soil => soil.ModulusExponent,
            soil => soil.C,
            soil => soil.B,
            soil => soil.StrengthAt(KPa(0)).Kilopascals,
            soil => soil.StrengthAt(KPa(450)).Kilopascals,
        ];
        Assert.All(values, value => Expect.Close(value(Gravel), value(fit.Soil), 0.02));
    }

    [Fact]
    public void A_fit_says_what_its_curves_cannot_tell()
    {
        // It has one cell pressure, and no small strains.
        var onlyCurve = Curve(100, [0.002, 0.005, 0.01, 0.02, 0.05], strain => KondnersHyperbola(strain, modulus: 3e4, strength: 300));
        Assert.Equal(2, HyperbolicFit.Of([onlyCurve], poisson: 0.3).Warnings.Count);

        var onePoint = new TriaxialCurve(KPa(100), [(0.01, KPa(50))]);
        Assert.Throws<NoResultException>(() => HyperbolicFit.Of([onePoint], poisson: 0.3));
    }

    private static double KondnersHyperbola(double strain, double modulus, double strength) =>
        strain / ((1 / modulus) + (strain / strength));

    /// <summary>Eq. 1-a, by fixed-point iteration, since the friction angle depends on the strength.</summary>
    private static double StrengthByDeBeer(double cell)
    {
        const double Cohesion = 48;
        var strength = 0.0;
        for (var iteration = 0; iteration < 200; iteration++)
        {
            var mean = cell + (strength / 2);
            var friction = HyperbolicSoil.DeBeerFriction(KPa(mean)).Radians;
            strength = 2 * ((mean * Math.Sin(friction)) + (Cohesion * Math.Cos(friction)));
        }

        return strength;
    }

    private static TriaxialCurve Curve(double cell, double[] strains, Func<double, double> deviatorAt) =>
        new(KPa(cell), [.. strains.Select(strain => (strain, KPa(deviatorAt(strain))))]);

    private static double DrainedDeviator(HyperbolicSoil soil, double cell, double strain) =>
        At(soil, ElementTestKind.DrainedCompression, cell, strain).Deviator.Kilopascals;

    private static ElementState At(HyperbolicSoil soil, ElementTestKind kind, double cell, double strain) =>
        ElementCurve.Of(new(soil, kind) { CellPressure = KPa(cell), AxialStrains = [strain] }).Points[0];
}
