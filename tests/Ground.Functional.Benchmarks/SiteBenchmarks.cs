namespace Ground.Functional.Benchmarks;

/// <summary>Whole sites and simulations. They use every core that they are given.</summary>
public class SiteBenchmarks : Measured
{
    private const int Footings = 200;
    private const int Samples = 1_000_000;

    private readonly DesignCase elastic = Site(clay: false);
    private readonly DesignCase withClay = Site(clay: true);
    private readonly DesignCase inCombinations = ToEurocode(Site(clay: false));
    private readonly DesignCase onSand = Uncertain(Sand(4, 28, 8_000), new(1, SoilParameter.Friction, 0.1));
    private readonly DesignCase onClay = Uncertain(Clay(4), new(1, SoilParameter.CompressionIndex, 0.25));

    [Benchmark(
        OperationsPerInvoke = Footings * Footings,
        Description = "`Analysis.Of` for 200 unlike footings on ten layers of sand, one footing's effect on another")]
    public Analysis PairOnSand() => Analysis.Of(elastic);

    [Benchmark(OperationsPerInvoke = Footings * Footings, Description = "The same with three layers of clay")]
    public Analysis PairOnSandAndClay() => Analysis.Of(withClay);

    [Benchmark(OperationsPerInvoke = Footings * Footings, Description = "The same on sand, with 32 combinations of loads on each footing")]
    public Analysis PairInCombinations() => Analysis.Of(inCombinations);

    [Benchmark(
        OperationsPerInvoke = Samples,
        Description = "A million Monte Carlo samples by equivalent thickness on three layers of sand, a sample")]
    public Simulation SampleOnSand() => Simulation.Of(onSand, 0);

    [Benchmark(OperationsPerInvoke = Samples, Description = "The same with one layer of clay")]
    public Simulation SampleOnClay() => Simulation.Of(onClay, 0);

    /// <summary>Rectangles of different sizes, off a 6 m grid so that no two pairs are alike, on ten layers.</summary>
    private static DesignCase Site(bool clay)
    {
        const int Layers = 10;
        const int Columns = 20;
        const double Spacing = 6;

        // The first half of each array is for x, and the second for y.
        var sizes = Uniform(seed: 4, 1.5, 3, 2 * Footings);
        var shifts = Uniform(seed: 5, -1, 1, 2 * Footings);
        var moduli = Uniform(seed: 8, 5_000, 60_000, Layers);

        Layer LayerAt(double modulus, int index)
        {
            if (clay && index % 3 == 1)
            {
                return Clay(thickness: 2, cohesion: 40, modulus);
            }

            return Sand(thickness: index < Layers - 1 ? 2 : null, friction: 32, modulus);
        }

        LoadedFooting FootingAt(int index)
        {
            var (row, column) = Math.DivRem(index, Columns);
            var footing = Rectangle(sizes[index], sizes[Footings + index], depth: 1) with
            {
                X = M((Spacing * column) + shifts[index]),
                Y = M((Spacing * row) + shifts[Footings + index]),
            };
            return new LoadedFooting(footing, KPa(80));
        }

        var ground = Wet(2, [.. moduli.Select(LayerAt)]);
        return new DesignCase(ground) { Footings = [.. Enumerable.Range(0, Footings).Select(FootingAt)] };
    }

    /// <summary>The same service loads by kind, with wind from either side. They make 16 combinations in each set of approach 1.</summary>
    private static DesignCase ToEurocode(DesignCase site)
    {
        static LoadedFooting ByKind(LoadedFooting loaded)
        {
            var service = loaded.Pressure!.Value.Kilopascals * loaded.Footing.Width.Meters * loaded.Footing.Length!.Value.Meters;
            ValueList<FootingLoad> loads =
            [
                Load(LoadKind.Permanent, 0.7 * service),
                Load(LoadKind.Variable, 0.3 * service),
                Load(LoadKind.Wind, vertical: 0, horizontal: 0.05 * service, moment: 0.1 * service),
            ];
            return LoadedFooting.Under(loaded.Footing, loads);
        }

        return site with { Footings = [.. site.Footings.Select(ByKind)], Options = new() { Eurocode = new(DesignApproach.DA1) } };
    }

    /// <summary>One footing on a layer between two of sand. Every modulus is uncertain, and so is one more value of the middle.</summary>
    private static DesignCase Uncertain(Layer middle, Scatter ofMiddle)
    {
        ValueList<Scatter> scatters =
        [
            new(0, SoilParameter.Modulus, 0.3),
            new(1, SoilParameter.Modulus, 0.3),
            new(2, SoilParameter.Modulus, 0.3),
            new(0, SoilParameter.Friction, 0.1),
            ofMiddle,
        ];
        return new DesignCase(Wet(1.5, Sand(2.5), middle, Sand(null, 36, 80_000)))
        {
            Footings = [new(Rectangle(2, 3, 1), KPa(60))],
            Method = SettlementMethod.EquivalentThickness,
            Uncertainty = new(scatters) { Samples = Samples },
        };
    }
}
