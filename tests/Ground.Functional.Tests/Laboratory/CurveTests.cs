namespace Ground.Functional.Tests;

public class CurveTests
{
    /// <summary>The stresses of an oedometer test with one unloading loop, in kPa.</summary>
    private static readonly double[] Loads = [5, 10, 20, 40, 80, 160, 320, 80, 20, 80, 320, 640, 1280];

    [Fact]
    public void An_ideal_clay_gives_back_its_constants_through_an_unloading_loop()
    {
        var clays = Gen.Select(Gen.Double[0.2, 1], Gen.Double[0.02, 0.15], Gen.Int[3, 5]);
        clays.Always(clay =>
        {
            var (cc, swellingShare, doublingsToYield) = clay;
            var cs = cc * swellingShare;
            var yieldStress = Loads[0] * Math.Pow(2, doublingsToYield);

            var test = Oedometer.Of(IdealCurve(cc, cs, yieldStress));
            Expect.Close(cc, test.CompressionIndex, 1e-9);
            Expect.Close(cs, test.SwellingIndex.Value, 1e-9);
            Assert.Empty(test.Warnings);

            // On two straight lines the construction falls short of their corner by the factor (p₀/pc)^((Cs/Cc)²).
            var shortfall = Math.Pow(Loads[0] / yieldStress, Math.Pow(cs / cc, 2));
            Expect.Close(yieldStress * shortfall, test.YieldStress.Kilopascals, 1e-9);
        });
    }

    [Fact]
    public void A_curve_that_is_too_short_is_told()
    {
        var steepening = Oedometer.Of([(KPa(10), 1), (KPa(20), 0.99), (KPa(40), 0.97), (KPa(80), 0.9)]);
        Assert.Equal(WarningCodes.ShortTest, Assert.Single(steepening.Warnings).Code);

        ValueList<(Pressure, double)> swelling = [(KPa(10), 1), (KPa(20), 1.1), (KPa(40), 1.2)];
        Expect.NoResult(WarningCodes.MissingInput, "three rising loads", () => Oedometer.Of(swelling));
    }

    [Fact]
    public void Triaxial_curves_give_back_their_Mohr_Coulomb_line()
    {
        var found = Triaxial.Drained([Specimen(100), Specimen(50), Specimen(200)]);
        Expect.Close(30, found.Friction.Degrees, 1e-9);
        Expect.Close(10, found.Cohesion.Kilopascals, 1e-9);
        Expect.Close((100 + (20 * Math.Sqrt(3))) / 0.04, found.Modulus.Kilopascals, 1e-9);

        var unconfined = Triaxial.Undrained([Specimen(0)]);
        Expect.Close(10 * Math.Sqrt(3), unconfined.Cohesion.Kilopascals, 1e-9);
    }

    /// <summary>A clay that follows Cs up to the greatest stress that it has carried, and Cc beyond.</summary>
    private static ValueList<(Pressure Stress, double VoidRatio)> IdealCurve(double cc, double cs, double yieldStress)
    {
        List<(Pressure Stress, double VoidRatio)> curve = [];
        var voidRatio = 3.0;
        var previous = Loads[0];
        var greatest = yieldStress;
        foreach (var stress in Loads)
        {
            var elastic = cs * Math.Log10(stress / previous);
            var plastic = (cc - cs) * Math.Log10(Math.Max(1, stress / greatest));
            voidRatio -= elastic + plastic;
            curve.Add((KPa(stress), voidRatio));

            previous = stress;
            greatest = Math.Max(greatest, stress);
        }

        return [.. curve];
    }

    /// <summary>A soil with c = 10 kPa and φ = 30°, which is linear up to failure at 4% strain.</summary>
    private static TriaxialCurve Specimen(double cellPressure)
    {
        // With φ = 30°, q = 2σ₃ + 2√3·c at failure.
        var strength = (2 * cellPressure) + (20 * Math.Sqrt(3));
        var points = Enumerable.Range(1, 10).Select(percent => (0.01 * percent, KPa(Math.Min(1, percent / 4.0) * strength)));
        return new(KPa(cellPressure), [.. points]);
    }
}
