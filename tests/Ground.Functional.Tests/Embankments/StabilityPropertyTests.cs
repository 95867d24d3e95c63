using static Ground.Functional.Tests.Embankments.EmbankmentStabilityTests;

namespace Ground.Functional.Tests.Embankments;

public class StabilityPropertyTests
{
    private static readonly Gen<double> AnyThickness = Any.Between(0.3, 6);

    private static readonly Gen<Layer> AnyLayer = Gen.OneOf(
        Gen.Select(AnyThickness, Any.Between(5, 60), Gen.Const(0.0), Undrained),
        Gen.Select(AnyThickness, Any.Between(2, 20), Any.Between(0, 3), Undrained),
        Gen.Select(AnyThickness, Any.Between(15, 38), Any.Between(0, 5), (thickness, phi, c) => Soil(thickness, phi, c)));

    private static readonly Gen<SoilProfile> AnyGround =
        Gen.Select(Any.Between(0, 5), AnyLayer.Array[1, 4], (waterTable, layers) => Wet(waterTable, [.. layers]));

    private static readonly Gen<Embankment> AnyBank = Gen.Select(
        Any.Between(1, 30),
        Any.Between(1, 8),
        Gen.OneOf(Gen.Const(0.0), Any.Between(0.2, 2), Any.Between(1, 5)),
        Any.Between(0, 40),
        Any.Between(1, 30),
        BankOf);

    private static readonly Gen<(SoilProfile Ground, Embankment Bank)> AnySection = Gen.Select(AnyGround, AnyBank);

    private static readonly Gen<double> AnyFriction = OrZero(Any.Between(0, 60));
    private static readonly Gen<double> AnyStress = OrZero(Any.Spread(1e-6, 1e6));

    private static readonly Gen<Layer> AnyExtremeLayer =
        Gen.Select(Any.Spread(1e-8, 1e6), AnyFriction, AnyStress, (thickness, phi, c) => Soil(thickness, phi, c));

    private static readonly Gen<Embankment> AnyExtremeBank = Gen
        .Select(Any.Spread(1e-4, 1e7), Any.Spread(1.1e-3, 9e3), OrZero(Any.Spread(1e-9, 99)), AnyFriction, AnyStress, BankOf)
        .Where(bank => bank.Width.Meters > bank.Height.Meters / 20)
        .Select(AnyStress, (bank, pressure) => bank with { CrestPressure = KPa(pressure) });

    [Fact]
    public void Plain_slices_give_the_same_factor_on_the_critical_circle() => Gen.Select(AnySection, Any.Between(0, 20)).Always(
        each =>
        {
            var (ground, unloaded) = each.Item1;
            var bank = unloaded with { CrestPressure = KPa(each.Item2) };
            var stability = EmbankmentStability.ByBishop(ground, bank);
            if (stability.Warnings.Count == 0)
            {
                var arc = stability.Circle.Arc;
                var plain = new PlainSlices(ground, bank).Factor(arc.Centre, arc.Radius, arc.Entry.X, arc.Exit.X, count: 50_000);
                Expect.Close(plain, stability.Bishop, 1e-3);
            }
        },
        count: 15);

    [Fact]
    public void A_grid_of_centres_finds_no_worse_circle() => AnySection.Always(
        each =>
        {
            var found = EmbankmentStability.ByBishop(each.Ground, each.Bank).Bishop;
            Assert.InRange(found, 0.01, 1.001 * new PlainSlices(each.Ground, each.Bank).Search());
        },
        count: 15);

    [Fact]
    public void Dividing_every_strength_divides_the_factor() => AnySection.Always(
        each =>
        {
            var before = EmbankmentStability.ByBishop(each.Ground, each.Bank).Bishop;
            const double Divisor = 1.7;
            Angle? Reduced(Angle? friction) => Angle.FromRadians(Math.Atan(Math.Tan(friction.Value.Radians) / Divisor));
            Layer Weakened(Layer layer) => layer with
            {
                Friction = Reduced(layer.Friction),
                Cohesion = layer.Cohesion / Divisor,
                CohesionGradient = layer.CohesionGradient / Divisor,
            };

            var ground = each.Ground with { Layers = [.. each.Ground.Layers.Select(Weakened)] };
            var bank = each.Bank with { Friction = Reduced(each.Bank.Friction), Cohesion = each.Bank.Cohesion / Divisor };
            Expect.Close(before / Divisor, EmbankmentStability.ByBishop(ground, bank).Bishop, 1e-3);
        },
        count: 10);

    [Fact]
    public void Cutting_each_layer_in_two_changes_nothing() => AnySection.Always(
        each =>
        {
            static Layer[] Halves(Layer layer)
            {
                var upper = layer with { Thickness = layer.Thickness / 2 };
                var rise = (layer.CohesionGradient?.KilonewtonsPerCubicMeter ?? 0) * upper.Thickness.Value.Meters;
                return [upper, upper with { Cohesion = layer.Cohesion + KPa(rise) }];
            }

            var divided = each.Ground with { Layers = [.. each.Ground.Layers.SelectMany(Halves)] };
            var whole = EmbankmentStability.ByBishop(each.Ground, each.Bank).Bishop;
            Expect.Close(whole, EmbankmentStability.ByBishop(divided, each.Bank).Bishop, 1e-3);
        },
        count: 10);

    [Fact]
    public void Any_section_but_a_needle_has_a_finite_factor() => Gen.Select(AnyExtremeBank, AnyExtremeLayer.Array[1, 3]).Always(
        each => Assert.InRange(EmbankmentStability.ByBishop(Wet(0, [.. each.Item2]), each.Item1).Bishop, 0, double.MaxValue),
        count: 60);

    private static Gen<double> OrZero(Gen<double> values) => Gen.OneOf(Gen.Const(0.0), values);

    private static Embankment BankOf(double crest, double height, double slope, double friction, double cohesion) =>
        Bank(crest + (2 * slope * height), height, slope, friction, cohesion);

    private static Layer Undrained(double thickness, double cohesion, double gradient) =>
        Soil(thickness, 0, cohesion) with { UnitWeight = Weight(15), CohesionGradient = Weight(gradient) };
}
