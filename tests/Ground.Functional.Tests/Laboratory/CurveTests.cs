namespace Ground.Functional.Tests;

public class CurveTests
{
    [Fact]
    public void An_ideal_clay_gives_back_its_constants_through_an_unloading_loop() => Gen.Select(Gen.Double[0.2, 1], Gen.Double[0.02, 0.15], Gen.Int[3, 5]).Always(each =>
    {
        var (cc, cs, yield) = (each.Item1, each.Item1 * each.Item2, 5 * Math.Pow(2, each.Item3));
        var (greatest, voids, stress) = (yield, 3.0, 5.0);
        List<(Pressure, double)> curve = [];
        foreach (var next in (double[])[5, 10, 20, 40, 80, 160, 320, 80, 20, 80, 320, 640, 1280])
        {
            voids -= (cs * Math.Log10(next / stress)) + ((cc - cs) * Math.Log10(Math.Max(1, next / greatest)));
            (stress, greatest) = (next, Math.Max(greatest, next));
            curve.Add((KPa(next), voids));
        }

        var test = Oedometer.Of([.. curve]);
        Expect.Close(cc, test.CompressionIndex, 1e-9);
        Expect.Close(cs, test.SwellingIndex.Value, 1e-9);

        // On two straight lines the construction falls short of their corner by the factor (p₀/pc)^((Cs/Cc)²).
        Expect.Close(yield * Math.Pow(5 / yield, Math.Pow(cs / cc, 2)), test.YieldStress.Kilopascals, 1e-9);
        Assert.Empty(test.Warnings);
    });

    [Fact]
    public void A_curve_that_is_too_short_is_told()
    {
        Assert.Equal(WarningCodes.ShortTest, Assert.Single(Oedometer.Of([(KPa(10), 1), (KPa(20), 0.99), (KPa(40), 0.97), (KPa(80), 0.9)]).Warnings).Code);
        Expect.NoResult(WarningCodes.MissingInput, "three rising loads", () => Oedometer.Of([(KPa(10), 1), (KPa(20), 1.1), (KPa(40), 1.2)]));
    }

    [Fact]
    public void Triaxial_curves_give_back_their_Mohr_Coulomb_line()
    {
        // With φ = 30°, q = 2σ₃ + 2√3·c at failure.
        TriaxialCurve Specimen(double cell) => new(KPa(cell), [.. Enumerable.Range(1, 10).Select(i => (0.01 * i, KPa(Math.Min(1, i / 4.0) * ((2 * cell) + (20 * Math.Sqrt(3))))))]);
        var found = Triaxial.Drained([Specimen(100), Specimen(50), Specimen(200)]);
        Expect.Close(30, found.Friction.Degrees, 1e-9);
        Expect.Close(10, found.Cohesion.Kilopascals, 1e-9);
        Expect.Close((100 + (20 * Math.Sqrt(3))) / 0.04, found.Modulus.Kilopascals, 1e-9);
        Expect.Close(10 * Math.Sqrt(3), Triaxial.Undrained([Specimen(0)]).Cohesion.Kilopascals, 1e-9);
    }
}
