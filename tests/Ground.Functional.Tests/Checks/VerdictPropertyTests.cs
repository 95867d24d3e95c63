namespace Ground.Functional.Tests.Checks;

/// <summary>Making a design worse never brings a check further from its limit, and so never turns a fail into a pass.</summary>
public class VerdictPropertyTests
{
    private const int Count = 400;

    // With mv, consolidation does not depend on the water. With a fixed yield stress, buoyancy really does lessen it.
    private static readonly Gen<Layer> Soils = Gen.OneOf(
        Gen.Select(Any.Between(0.5, 4), Any.Between(24, 42), (thickness, friction) => Sand(thickness, friction)),
        Gen.Select(Any.Between(0.5, 4), Any.Spread(15, 200), (thickness, cohesion) => LinearClay(thickness, cohesion)),
        Gen.Select(Any.Between(0.5, 4), Any.Between(3, 30), Any.Spread(2, 60), (thickness, friction, cohesion) =>
            LinearClay(thickness, cohesion) with { Friction = Deg(friction) }));

    private static readonly Gen<FootingLoad> DeadLoads =
        Gen.Select(Any.Spread(60, 900), Any.Between(0, 0.1), (vertical, lean) => Load(LoadKind.Permanent, vertical, lean * vertical));

    private static readonly Gen<FootingLoad> OtherLoads = Gen.Select(
        Gen.OneOf(Gen.Const(LoadKind.Variable), Gen.Const(LoadKind.Wind), Gen.Const(LoadKind.Seismic)),
        Any.Between(-40, 150),
        Any.Spread(2, 150),
        Any.Between(0, 60),
        Load);

    private static readonly Gen<DesignOptions> Codes =
        Gen.Select(Gen.Enum<BearingFormula>(), Gen.Enum<DesignApproach>(), Gen.Bool, OptionsOf);

    private static readonly Gen<DesignCase> Cases = Gen.Select(
        Soils.Array[1, 3], Any.Between(0, 8), Any.Between(1, 3), Any.Between(0.2, 2), Gen.Bool, DeadLoads, OtherLoads, Codes, CaseOf);

    [Fact]
    public void More_horizontal_load_never_helps() => NeverHelps((designCase, factor) =>
    {
        FootingLoad Pushed(FootingLoad load) => load with { HorizontalX = load.HorizontalX * factor };
        return designCase with { Footings = [.. designCase.Footings.Select(each => each with { Loads = [.. each.Loads.Select(Pushed)] })] };
    });

    [Fact]
    public void More_water_never_helps() => NeverHelps((designCase, factor) =>
        designCase with { Ground = designCase.Ground with { WaterTable = (designCase.Ground.WaterTable / factor) - M(factor - 1) } });

    [Fact]
    public void Less_strength_never_helps() => NeverHelps((designCase, factor) =>
    {
        Layer Weakened(Layer layer) => layer with { Friction = layer.Friction / factor, Cohesion = layer.Cohesion / factor };
        return designCase with { Ground = designCase.Ground with { Layers = [.. designCase.Ground.Layers.Select(Weakened)] } };
    });

    private static void NeverHelps(Func<DesignCase, double, DesignCase> worsen)
    {
        var outcomes = new List<bool?>();
        Gen.Select(Cases, Any.Spread(1.001, 2)).Always(sample =>
        {
            var (designCase, factor) = sample;
            var before = Analysis.Of(designCase);
            var after = Analysis.Of(worsen(designCase, factor));
            outcomes.Add(before.Passes);
            Assert.False(before.Passes is false && after.Passes is not false);
            foreach (var kind in new[] { CheckKind.Bearing, CheckKind.Sliding, CheckKind.Eccentricity, CheckKind.Uplift })
            {
                Assert.True(Severity(after, kind) >= (1 - 1e-9) * Severity(before, kind), $"{kind} has gained.");
            }
        }, Count);

        Assert.InRange(outcomes.Count(passes => passes is true), Count / 10, Count * 9 / 10);
    }

    /// <summary>Far past failure, any number is as bad as another.</summary>
    private static double Severity(Analysis analysis, CheckKind kind) =>
        Math.Min(100, analysis.Checks.Where(check => check.Kind == kind).Select(check => check.Severity).DefaultIfEmpty().Max());

    private static Layer LinearClay(double thickness, double cohesion) => Elastic(thickness, 400 * cohesion, 0.5) with
    {
        Soil = SoilKind.Clay,
        UnitWeight = Weight(17),
        Cohesion = KPa(cohesion),
        VolumeCompressibility = Compressibility.FromInverseKilopascals(1e-4),
    };

    private static DesignOptions OptionsOf(BearingFormula formula, DesignApproach approach, bool isEurocode) =>
        new() { BearingFormula = formula, Eurocode = isEurocode ? new(approach) : null, Compare = Comparisons.None };

    private static DesignCase CaseOf(
        Layer[] layers,
        double waterTable,
        double width,
        double depth,
        bool isAlone,
        FootingLoad dead,
        FootingLoad other,
        DesignOptions code)
    {
        LoadedFooting Pad(int place) => Loaded(Rectangle(width, 1.3 * width, depth) with { X = M(1.4 * width * place) }, dead, other);

        // Four pads have no tilts of their own to find, which keeps the test quick.
        return new(Wet(waterTable, [.. layers, Sand(null, 38, 80_000)]))
        {
            Footings = [.. Enumerable.Range(0, isAlone ? 1 : 4).Select(Pad)],
            Options = code,
        };
    }
}
