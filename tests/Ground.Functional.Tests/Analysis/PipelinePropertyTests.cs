using UnitsNet.Units;

namespace Ground.Functional.Tests.Pipeline;

public class PipelinePropertyTests
{
    private static readonly Gen<(SoilProfile Ground, Footing Footing, SettlementMethod Method)> Cases =
        Gen.Select(Any.Ground, Any.Pad, Any.Method);

    [Fact]
    public void Units_do_not_matter() => Cases.Always(sample =>
    {
        var (ground, footing, method) = sample;
        var otherGround = new SoilProfile([.. ground.Layers.Select(InOtherUnits)])
        {
            WaterTable = ground.WaterTable?.ToUnit(LengthUnit.Yard),
        };
        var otherFooting = footing.WithWidth(footing.Width.ToUnit(LengthUnit.Inch)) with
        {
            Depth = footing.Depth.ToUnit(LengthUnit.Millimeter),
        };
        var otherLimits = new SettlementLimits(Mm(20).ToUnit(LengthUnit.Inch), Mm(50).ToUnit(LengthUnit.Foot));
        var otherPressure = KPa(80).ToUnit(PressureUnit.PoundForcePerSquareFoot);

        var before = Settlements(ground, footing, KPa(80), method);
        var after = Settlements(otherGround, otherFooting, otherPressure, method);
        Expect.Close(before.Immediate, after.Immediate, 1e-11);
        Expect.Close(before.Consolidation, after.Consolidation, 1e-9);

        var allowedBefore = AllowableStress.Of(ground, footing, SettlementLimits.Pad, method);
        var allowedAfter = AllowableStress.Of(otherGround, otherFooting, otherLimits, method);
        Expect.Close(allowedBefore.Stress.Kilopascals, allowedAfter.Stress.Kilopascals, 1e-7);
    });

    [Fact]
    public void Splitting_a_layer_above_the_last_changes_no_settlement()
    {
        Gen.Select(Cases, Gen.Int[0, 100], Any.Between(0.01, 0.99)).Always(Check, count: 500);

        static void Check(((SoilProfile, Footing, SettlementMethod), int, double) sample)
        {
            var ((ground, footing, method), pick, share) = sample;
            var split = SplitLayer(ground, pick % (ground.Layers.Count - 1), share);

            var before = Settlements(ground, footing, KPa(80), method);
            var after = Settlements(split, footing, KPa(80), method);
            Expect.Close(before.Immediate, after.Immediate, 1e-9);
            Expect.Close(before.Consolidation, after.Consolidation, 1e-5);
        }
    }

    [Fact]
    public void Settlement_grows_with_load() => Gen.Select(Cases, Any.Spread(0.1, 500), Any.Spread(1.001, 3)).Always(sample =>
    {
        var ((ground, footing, method), pressure, factor) = sample;
        var withClay = ground with { Layers = [Sand(3.1), Clay(2), .. ground.Layers] };

        var light = Settlements(withClay, footing, KPa(pressure), method);
        var heavy = Settlements(withClay, footing, KPa(pressure * factor), method);
        Expect.Close(light.Immediate * factor, heavy.Immediate, 1e-12);
        Assert.True(light.Immediate > 0);
        Assert.True(light.Consolidation > 0);
        Assert.True(heavy.Consolidation > light.Consolidation);
    });

    private static (double Immediate, double Consolidation) Settlements(
        SoilProfile ground, Footing footing, Pressure pressure, SettlementMethod method)
    {
        var immediate = ImmediateSettlement.Of(ground, footing, pressure, method);
        var consolidation = ConsolidationSettlement.Of(ground, footing, pressure, method);
        return (immediate.Total.Millimeters, consolidation.Total.Millimeters);
    }

    private static Layer InOtherUnits(Layer layer) => layer with
    {
        Thickness = layer.Thickness?.ToUnit(LengthUnit.Foot),
        Modulus = layer.Modulus?.ToUnit(PressureUnit.PoundForcePerSquareInch),
        Cohesion = layer.Cohesion?.ToUnit(PressureUnit.KilogramForcePerSquareCentimeter),
        UnitWeight = layer.UnitWeight?.ToUnit(SpecificWeightUnit.PoundForcePerCubicFoot),
        Friction = layer.Friction?.ToUnit(AngleUnit.Radian),
    };

    private static SoilProfile SplitLayer(SoilProfile ground, int index, double share)
    {
        var layer = ground.Layers[index];
        var upper = layer with { Thickness = layer.Thickness * share };
        var lower = layer with { Thickness = layer.Thickness * (1 - share) };
        return ground with { Layers = [.. ground.Layers.Take(index), upper, lower, .. ground.Layers.Skip(index + 1)] };
    }
}
