namespace Ground.Functional.Tests.Consolidation;

public class ConsolidationTests
{
    // So wide that the stress increase is the pressure at every depth that matters.
    private static readonly Footing Endless = Circle(1e6);

    private static ConsolidationSettlement Of(SoilProfile ground, Footing footing, double pressure, int? sublayers = null) =>
        ConsolidationSettlement.Of(ground, footing, KPa(pressure), SettlementMethod.Steinbrenner, new() { Sublayers = sublayers });

    [Theory]
    [InlineData(100, false, 20, ClayState.Overconsolidated)]
    [InlineData(100, false, 90, ClayState.Yielding)]
    [InlineData(52, false, 90, ClayState.NormallyConsolidated)]
    [InlineData(30, false, 90, ClayState.NormallyConsolidated)]
    [InlineData(30, true, 90, ClayState.Underconsolidated)]
    [InlineData(30, true, 0, ClayState.Underconsolidated)]
    [Validates("Consolidation", "Hirai and Kamei's eq. 24 and its other branches, by hand")]
    public void One_sublayer_is_the_hand_calculation_in_every_stress_state(double yield, bool under, double pressure, ClayState state)
    {
        var result = Of(Dry(Sand(2), Clay(2) with { Ocr = null, YieldStress = KPa(yield), IsUnderconsolidated = under }), Endless, pressure, sublayers: 1);
        const double Before = (2 * 18) + 16;
        var after = Before + pressure;
        var change = state switch
        {
            ClayState.Overconsolidated => 0.06 * Math.Log10(after / Before),
            ClayState.Yielding => (0.06 * Math.Log10(yield / Before)) + (0.6 * Math.Log10(after / yield)),
            ClayState.NormallyConsolidated => 0.6 * Math.Log10(after / Before),
            _ => 0.6 * Math.Log10(after / yield),
        };
        Expect.Close(2 * change / 2.5, result.Total.Meters, 1e-10);
        Assert.Equal(state, Assert.Single(result.Layers).State);
        Assert.Equal(yield < 68 && !under, result.Warnings.Any(warning => warning.Code == WarningCodes.YieldBelowOverburden));
    }

    [Fact]
    [Validates("Consolidation", "The integral for clay at the surface")]
    public void Clay_at_the_surface_is_integrated_through_its_singularity()
    {
        // ∫ ln((γz + q)/γz) dz has a closed form.
        const double Gamma = 16 - 9.81, H = 8, Q = 40;
        var integral = ((H + (Q / Gamma)) * Math.Log(1 + (Gamma * H / Q))) + (H * Math.Log(Q / (Gamma * H)));
        Expect.Close(0.6 / 2.5 / Math.Log(10) * integral, Of(Wet(0, Clay(H, ocr: 1)), Endless, Q).Total.Meters, 1e-6);
    }

    [Fact]
    [Validates("Consolidation", "The closed form for a half-space with mv")]
    public void A_half_space_with_mv_has_a_closed_form()
    {
        // Under a circle's centre, ∫ σz dz over all depths is 2qa.
        var ground = Dry(new Layer { VolumeCompressibility = Compressibility.FromInverseKilopascals(0.001) });
        Expect.Close(0.001 * 2 * 50 * 1.5, Of(ground, Circle(3), 50).Total.Meters, 1e-6);
        Expect.NoResult(WarningCodes.UnboundedSettlement, "half-space", () => Of(ground, Strip(3), 50));
    }

    [Fact]
    public void Integration_agrees_with_a_thousand_sublayers() => Gen.Select(Any.Ground, Any.Pad, Any.Spread(1, 500), Gen.Int[0, 2], Any.Method).Always(x =>
    {
        var (ground, footing, pressure, kind, method) = x;
        Layer Vary(Layer layer) => layer.Ocr is null || kind == 0 ? layer : layer with { Ocr = null, YieldStress = KPa(50 * layer.Ocr.Value), IsUnderconsolidated = kind == 2 };
        ground = ground with { Layers = [Sand(0.5), .. ground.Layers.Select(layer => Vary(layer with { Thickness = layer.Thickness ?? M(10) }))] };
        double With(int? sublayers) => ConsolidationSettlement.Of(ground, footing, KPa(pressure), method, new() { Sublayers = sublayers }).Total.Millimeters;
        Expect.Close(With(1000), With(null), 3e-4);
    }, 100);

    [Fact]
    public void A_thin_yielding_zone_is_found_even_when_it_is_all_there_is()
    {
        // With Cs = 0, only the depths where q exceeds the margin (OCR − 1)·γz settle.
        var ground = Dry(Sand(1), Clay(10, ocr: 2) with { SwellingIndex = 0 });
        var expected = Expect.Integral(z => 0.6 / 2.5 * Math.Log10((18 + (16 * z) + 20) / (2 * (18 + (16 * z)))), 0, 2.0 / 16);
        Expect.Close(expected, Of(ground, Endless, 20).Total.Meters, 1e-6);
    }

    [Fact]
    public void Sand_gives_zero_but_missing_values_never_do()
    {
        Assert.Equal(0, Of(Dry(Sand(null)), Circle(2), 100).Total.Value);
        Expect.NoResult(WarningCodes.MissingInput, "compressionIndex or volumeCompressibility of layer 2", () => Of(Dry(Sand(1), Clay(3) with { CompressionIndex = null }), Circle(2), 100));
        Expect.NoResult(WarningCodes.MissingInput, "compressionIndex or", () => Of(Dry(new Layer { Cohesion = KPa(20), Friction = Deg(3) }), Circle(2), 100));
        Expect.NoResult(WarningCodes.MissingInput, "voidRatio of layer 1; ocr or yieldStress of layer 1", () => Of(Dry(Clay(3) with { VoidRatio = null, Ocr = null }), Circle(2), 100));
        Expect.NoResult(WarningCodes.MissingInput, "soil", () => Of(Dry(Elastic(null, 1e4, 0.3)), Circle(2), 100));
        Expect.NoResult(WarningCodes.ImpossibleGround, "is zero", () => Of(Wet(0, Clay(3) with { UnitWeight = Weight(9.81) }), Circle(2), 100));
        Assert.Contains(Of(Dry(Clay(3), Elastic(null, 1e4, 0.3)), Circle(2), 10).Warnings, warning => warning.Code == WarningCodes.AssumedIncompressible);
        Assert.Contains(Of(Wet(0, Clay(1)), Circle(20), 300).Warnings, warning => warning.Code == WarningCodes.LargeStrain);
    }
}
