using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ground.Functional.Tests.Soils;

public class RecordTests
{
    [Fact]
    public void No_public_member_can_change_a_value()
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        var types = typeof(Layer).Assembly.GetExportedTypes()
            .Where(type => !type.IsEnum && !type.IsAssignableTo(typeof(Attribute)))
            .ToList();

        Assert.All(types.SelectMany(type => type.GetProperties(Own)), property =>
        {
            var setter = property.GetSetMethod();
            var isInitOnly = setter is null || setter.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit));
            Assert.True(isInitOnly, $"{property} has a setter.");
            Assert.False(property.PropertyType.IsAssignableTo(typeof(System.Collections.IList)), $"{property} is a mutable list.");
        });
        Assert.All(types.SelectMany(type => type.GetFields(Own)), field => Assert.True(field.IsLiteral || field.IsInitOnly));
    }

    [Fact]
    public void Equal_values_in_different_units_make_equal_records()
    {
        var metric = Wet(0.3048, new Layer { Thickness = M(1.8288), Modulus = KPa(14_300), Cohesion = KPa(1), UnitWeight = Weight(18) });
        var mixed = new SoilProfile([new Layer
        {
            Thickness = Length.FromFeet(6),
            Modulus = Pressure.FromMegapascals(14.3),
            Cohesion = Pressure.FromPascals(1000),
            UnitWeight = SpecificWeight.FromNewtonsPerCubicMeter(18_000),
        }])
        { WaterTable = Length.FromInches(12) };
        Assert.Equal(metric, mixed);
        Assert.Equal(metric.GetHashCode(), mixed.GetHashCode());
        Assert.NotEqual(metric, mixed with { WaterTable = null });
        Assert.Equal(Rectangle(2, 3, 0.7), Footing.Rectangle(Mm(2000), Length.FromCentimeters(300), Mm(700)));
        Assert.Equal(SettlementLimits.Pad, new(M(0.02), Length.FromCentimeters(5)));
    }

    [Fact]
    public void A_value_out_of_range_is_named_with_its_range()
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>("Poisson", () => new Layer { Poisson = 0.6 });
        Assert.Contains("from 0 to 0.5", error.Message, StringComparison.Ordinal);

        Assert.Throws<ArgumentOutOfRangeException>("Poisson", () => new Layer { Poisson = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>("Modulus", () => Sand(1) with { Modulus = KPa(0) });
        Assert.Throws<ArgumentOutOfRangeException>("width", () => Rectangle(0, 1));
        Assert.Throws<ArgumentOutOfRangeException>("depth", () => Circle(1, -1));
        Assert.Throws<ArgumentOutOfRangeException>("Layers", () => Dry());
        Assert.Throws<ArgumentOutOfRangeException>("EccentricityX", () => Rectangle(2, 3) with { EccentricityX = M(1) });
        Assert.Throws<ArgumentOutOfRangeException>(() => (Rectangle(2, 3) with { EccentricityX = M(0.6) }).WithWidth(M(1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => (Rectangle(2, 3) with { EccentricityY = M(0.6) }).WithLength(M(1)));
    }

    [Fact]
    public void Every_contradiction_in_a_profile_is_told_at_once()
    {
        var contradictory = Clay(2) with { YieldStress = KPa(80), SwellingIndex = 1 };
        var error = Assert.Throws<ArgumentException>(() => Dry(Sand(null), contradictory, Sand(null)));
        foreach (var path in new[] { "layers[0].thickness", "layers[1].yieldStress", "layers[1].swellingIndex" })
        {
            Assert.Contains(path, error.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Effective_stress_is_the_weight_above_less_the_water_pressure()
    {
        var ground = Wet(1.5, Sand(2), Clay(6), Elastic(null, 1e5, 0.3));
        Expect.Close(18, ground.EffectiveStressAt(M(1)).Kilopascals, 1e-14);
        Expect.Close((2 * 18) + (6 * 16) - (6.5 * 9.81), ground.EffectiveStressAt(M(8)).Kilopascals, 1e-14);
        Expect.Close(18 - 9.81, (ground with { WaterTable = M(-3) }).EffectiveStressAt(M(1)).Kilopascals, 1e-14);
        Expect.NoResult(WarningCodes.MissingInput, "unitWeight of layer 3", () => ground.EffectiveStressAt(M(9)));

        var lighterThanWater = Wet(0, Clay(3) with { UnitWeight = Weight(6) });
        Expect.NoResult(WarningCodes.ImpossibleGround, "would float", () => lighterThanWater.EffectiveStressAt(M(1)));
    }
}
