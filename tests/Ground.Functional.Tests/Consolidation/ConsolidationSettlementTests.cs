namespace Ground.Functional.Tests.Consolidation;

/// <summary>The clay of these tests has Cc = 0.6, Cs = 0.06 and 1 + e0 = 2.5. It weighs 16 kN/m³, and the sand 18.</summary>
public class ConsolidationSettlementTests
{
    // So wide that the stress increase is the pressure at every depth that matters.
    private static readonly Footing Endless = Circle(1e6);

    [Theory]
    [InlineData(100, false, 20, ClayState.Overconsolidated)]
    [InlineData(100, false, 90, ClayState.Yielding)]
    [InlineData(52, false, 90, ClayState.NormallyConsolidated)]
    [InlineData(30, false, 90, ClayState.NormallyConsolidated)]
    [InlineData(30, true, 90, ClayState.Underconsolidated)]
    [InlineData(30, true, 0, ClayState.Underconsolidated)]
    [Validates("Consolidation", "Hirai and Kamei's eq. 24 and its other branches, by hand")]
    public void One_sublayer_is_the_hand_calculation_in_every_stress_state(
        double yieldStress, bool isUnderconsolidated, double pressure, ClayState state)
    {
        var clay = Clay(2) with { Ocr = null, YieldStress = KPa(yieldStress), IsUnderconsolidated = isUnderconsolidated };

        var result = Settle(Dry(Sand(2), clay), Endless, pressure, sublayers: 1);

        // The effective stress at the clay's middle.
        const double Before = (2 * 18) + 16;
        var after = Before + pressure;
        var fallOfVoidRatio = state switch
        {
            ClayState.Overconsolidated => 0.06 * Math.Log10(after / Before),
            ClayState.Yielding => (0.06 * Math.Log10(yieldStress / Before)) + (0.6 * Math.Log10(after / yieldStress)),
            ClayState.NormallyConsolidated => 0.6 * Math.Log10(after / Before),
            ClayState.Underconsolidated => 0.6 * Math.Log10(after / yieldStress),
            ClayState.Linear => throw new ArgumentOutOfRangeException(nameof(state)),
        };
        Expect.Close(2 * fallOfVoidRatio / 2.5, result.Total.Meters, 1e-10);
        Assert.Equal(state, Assert.Single(result.Layers).State);

        const double OverburdenAtBottom = 68;
        var isWarned = result.Warnings.Any(warning => warning.Code == WarningCodes.YieldBelowOverburden);
        Assert.Equal(yieldStress < OverburdenAtBottom && !isUnderconsolidated, isWarned);
    }

    [Fact]
    [Validates("Consolidation", "The integral for clay at the surface")]
    public void Clay_at_the_surface_is_integrated_through_its_singularity()
    {
        const double Gamma = 16 - 9.81;
        const double H = 8;
        const double Q = 40;

        // ∫ ln((γz + q)/γz) dz has a closed form.
        var integral = ((H + (Q / Gamma)) * Math.Log(1 + (Gamma * H / Q))) + (H * Math.Log(Q / (Gamma * H)));
        var expected = 0.6 / 2.5 / Math.Log(10) * integral;

        Expect.Close(expected, Settle(Wet(0, Clay(H, ocr: 1)), Endless, Q).Total.Meters, 1e-6);
    }

    [Fact]
    [Validates("Consolidation", "The closed form for a half-space with mv")]
    public void A_half_space_with_mv_has_a_closed_form()
    {
        var ground = Dry(new Layer { VolumeCompressibility = Compressibility.FromInverseKilopascals(0.001) });

        // Under a circle's centre, ∫ σz dz over all depths is 2qa.
        Expect.Close(0.001 * 2 * 50 * 1.5, Settle(ground, Circle(3), 50).Total.Meters, 1e-6);
        Expect.NoResult(WarningCodes.UnboundedSettlement, "half-space", () => Settle(ground, Strip(3), 50));
    }

    [Fact]
    public void Integration_agrees_with_a_thousand_sublayers()
    {
        Func<Layer, Layer>[] yieldVariants =
        [
            clay => clay,
            WithFixedYieldStress,
            clay => WithFixedYieldStress(clay) with { IsUnderconsolidated = true },
        ];
        var cases = Gen.Select(Any.Ground, Any.Pad, Any.Spread(1, 500), Gen.Int[0, yieldVariants.Length - 1], Any.Method);

        cases.Always(
            drawn =>
            {
                var (profile, footing, pressure, variant, method) = drawn;

                // Sublayers cannot follow clay at the surface or a half-space, so the ground gets a cover and a bottom.
                var layers = profile.Layers
                    .Select(layer => layer with { Thickness = layer.Thickness ?? M(10) })
                    .Select(layer => layer.Ocr is null ? layer : yieldVariants[variant](layer));
                var ground = profile with { Layers = [Sand(0.5), .. layers] };
                double Millimetres(int? sublayers) =>
                    ConsolidationSettlement.Of(ground, footing, KPa(pressure), method, new() { Sublayers = sublayers }).Total.Millimeters;

                Expect.Close(Millimetres(sublayers: 1000), Millimetres(sublayers: null), 3e-4);
            },
            count: 100);
    }

    [Fact]
    public void A_thin_yielding_zone_is_found_even_when_it_is_all_there_is()
    {
        // With Cs = 0, only the depths where q exceeds the margin (OCR − 1)·σ' settle: the top 2/16 m of the clay.
        var ground = Dry(Sand(1), Clay(10, ocr: 2) with { SwellingIndex = 0 });
        static double Strain(double depthInClay)
        {
            var overburden = 18 + (16 * depthInClay);
            return 0.6 / 2.5 * Math.Log10((overburden + 20) / (2 * overburden));
        }

        Expect.Close(Expect.Integral(Strain, 0, 2.0 / 16), Settle(ground, Endless, 20).Total.Meters, 1e-6);
    }

    [Fact]
    public void Sand_gives_zero_but_missing_values_never_do()
    {
        static void Lacks(string mention, SoilProfile ground) =>
            Expect.NoResult(WarningCodes.MissingInput, mention, () => Settle(ground, Circle(2), 100));

        Assert.Equal(0, Settle(Dry(Sand(null)), Circle(2), 100).Total.Millimeters);
        Lacks("compressionIndex or volumeCompressibility of layer 2", Dry(Sand(1), Clay(3) with { CompressionIndex = null }));
        Lacks("compressionIndex or", Dry(new Layer { Cohesion = KPa(20), Friction = Deg(3) }));
        Lacks("voidRatio of layer 1; ocr or yieldStress of layer 1", Dry(Clay(3) with { VoidRatio = null, Ocr = null }));
        Lacks("soil", Dry(Elastic(null, 1e4, 0.3)));
    }

    [Fact]
    public void Clay_with_no_effective_stress_has_no_settlement_to_find()
    {
        var asHeavyAsWater = Wet(0, Clay(3) with { UnitWeight = Weight(9.81) });

        Expect.NoResult(WarningCodes.ImpossibleGround, "is zero", () => Settle(asHeavyAsWater, Circle(2), 100));
    }

    [Fact]
    public void A_layer_of_unknown_kind_and_a_large_strain_are_warned_of()
    {
        var overUnknown = Settle(Dry(Clay(3), Elastic(null, 1e4, 0.3)), Circle(2), 10);
        var heavilyLoaded = Settle(Wet(0, Clay(1)), Circle(20), 300);

        Assert.Contains(overUnknown.Warnings, warning => warning is { Code: WarningCodes.AssumedIncompressible, Layers: [1] });
        Assert.Contains(heavilyLoaded.Warnings, warning => warning is { Code: WarningCodes.LargeStrain, Layers: [0] });
    }

    private static ConsolidationSettlement Settle(SoilProfile ground, Footing footing, double pressure, int? sublayers = null) =>
        ConsolidationSettlement.Of(ground, footing, KPa(pressure), SettlementMethod.Steinbrenner, new() { Sublayers = sublayers });

    private static Layer WithFixedYieldStress(Layer clay) => clay with { Ocr = null, YieldStress = KPa(50 * clay.Ocr.Value) };
}
