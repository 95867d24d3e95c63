using UnitsNet.Units;

namespace Ground.Functional.Tests.Pipeline;

public class PipelinePropertyTests
{
    private static readonly Gen<(SoilProfile Ground, Footing Footing, SettlementMethod Method)> Cases = Gen.Select(Any.Ground, Any.Pad, Any.Method);

    private static (double Immediate, double Consolidation) Settlements(SoilProfile ground, Footing footing, Pressure pressure, SettlementMethod method) =>
        (ImmediateSettlement.Of(ground, footing, pressure, method).Total.Millimeters, ConsolidationSettlement.Of(ground, footing, pressure, method).Total.Millimeters);

    [Fact]
    public void Units_do_not_matter() => Cases.Always(x =>
    {
        var ground = new SoilProfile([.. x.Ground.Layers.Select(layer => layer with
        {
            Thickness = layer.Thickness?.ToUnit(LengthUnit.Foot),
            Modulus = layer.Modulus?.ToUnit(PressureUnit.PoundForcePerSquareInch),
            Cohesion = layer.Cohesion?.ToUnit(PressureUnit.KilogramForcePerSquareCentimeter),
            UnitWeight = layer.UnitWeight?.ToUnit(SpecificWeightUnit.PoundForcePerCubicFoot),
            Friction = layer.Friction?.ToUnit(AngleUnit.Radian),
        })])
        { WaterTable = x.Ground.WaterTable?.ToUnit(LengthUnit.Yard) };
        var footing = x.Footing.WithWidth(x.Footing.Width.ToUnit(LengthUnit.Inch)) with { Depth = x.Footing.Depth.ToUnit(LengthUnit.Millimeter) };
        var limits = new SettlementLimits(Mm(20).ToUnit(LengthUnit.Inch), Mm(50).ToUnit(LengthUnit.Foot));

        var (before, after) = (Settlements(x.Ground, x.Footing, KPa(80), x.Method), Settlements(ground, footing, KPa(80).ToUnit(PressureUnit.PoundForcePerSquareFoot), x.Method));
        Expect.Close(before.Immediate, after.Immediate, 1e-11);
        Expect.Close(before.Consolidation, after.Consolidation, 1e-9);
        Expect.Close(AllowableStress.Of(x.Ground, x.Footing, SettlementLimits.Pad, x.Method).Stress.Kilopascals, AllowableStress.Of(ground, footing, limits, x.Method).Stress.Kilopascals, 1e-7);
    });

    [Fact]
    public void Splitting_a_layer_above_the_last_changes_no_settlement() => Gen.Select(Cases, Gen.Int[0, 100], Any.Between(0.01, 0.99)).Always(x =>
    {
        var ((ground, footing, method), pick, share) = x;
        var index = pick % (ground.Layers.Count - 1);
        var layer = ground.Layers[index];
        var split = ground with
        {
            Layers = [.. ground.Layers.Take(index), layer with { Thickness = layer.Thickness * share }, layer with { Thickness = layer.Thickness * (1 - share) }, .. ground.Layers.Skip(index + 1)],
        };

        var (before, after) = (Settlements(ground, footing, KPa(80), method), Settlements(split, footing, KPa(80), method));
        Expect.Close(before.Immediate, after.Immediate, 1e-9);
        Expect.Close(before.Consolidation, after.Consolidation, 1e-5);
    }, 500);

    [Fact]
    public void Settlement_grows_with_load() => Gen.Select(Cases, Any.Spread(0.1, 500), Any.Spread(1.001, 3)).Always(x =>
    {
        var ((ground, footing, method), pressure, factor) = x;
        ground = ground with { Layers = [Sand(3.1), Clay(2), .. ground.Layers] };
        var (light, heavy) = (Settlements(ground, footing, KPa(pressure), method), Settlements(ground, footing, KPa(pressure * factor), method));
        Expect.Close(light.Immediate * factor, heavy.Immediate, 1e-12);
        Assert.True(light.Immediate > 0 && light.Consolidation > 0 && heavy.Consolidation > light.Consolidation);
    });
}
