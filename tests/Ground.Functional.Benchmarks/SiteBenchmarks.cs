namespace Ground.Functional.Benchmarks;

/// <summary>Whole sites and simulations. They use every core that they are given.</summary>
public class SiteBenchmarks : Measured
{
    private const int Footings = 200;
    private const int Samples = 1_000_000;

    private readonly DesignCase elastic = Site(clay: false);
    private readonly DesignCase withClay = Site(clay: true);
    private readonly DesignCase onSand = Uncertain(Sand(4, 28, 8_000), new(1, SoilParameter.Friction, 0.1));
    private readonly DesignCase onClay = Uncertain(Clay(4), new(1, SoilParameter.CompressionIndex, 0.25));

    [Benchmark(OperationsPerInvoke = Footings * Footings, Description = "`Analysis.Of` for 200 unlike footings on ten layers of sand, one footing's effect on another")]
    public Analysis PairOnSand() => Analysis.Of(elastic);

    [Benchmark(OperationsPerInvoke = Footings * Footings, Description = "The same with three layers of clay")]
    public Analysis PairOnSandAndClay() => Analysis.Of(withClay);

    [Benchmark(OperationsPerInvoke = Samples, Description = "A million Monte Carlo samples by equivalent thickness on three layers of sand, a sample")]
    public Simulation SampleOnSand() => Simulation.Of(onSand, 0);

    [Benchmark(OperationsPerInvoke = Samples, Description = "The same with one layer of clay")]
    public Simulation SampleOnClay() => Simulation.Of(onClay, 0);

    /// <summary>Rectangles of different sizes, off a 6 m grid so that no two pairs are alike, on ten layers.</summary>
    private static DesignCase Site(bool clay)
    {
        var (sizes, shifts) = (Some(4, 1.5, 3, 2 * Footings), Some(5, -1, 1, 2 * Footings));
        var layers = Some(8, 5_000, 60_000, 10).Select((modulus, i) => clay && i % 3 == 1 ? Clay(2, 40, modulus) : Sand(i < 9 ? 2 : null, 32, modulus));
        return new(Wet(2, [.. layers]))
        {
            Footings = [.. Enumerable.Range(0, Footings).Select(i => new LoadedFooting(
                Rectangle(sizes[i], sizes[Footings + i], 1) with { X = M((6 * (i % 20)) + shifts[i]), Y = M((6 * (i / 20)) + shifts[Footings + i]) }, KPa(80)))],
        };
    }

    private static DesignCase Uncertain(Layer middle, Scatter own) => new(Wet(1.5, Sand(2.5), middle, Sand(null, 36, 80_000)))
    {
        Footings = [new(Rectangle(2, 3, 1), KPa(60))],
        Method = SettlementMethod.EquivalentThickness,
        Uncertainty = new([new(0, SoilParameter.Modulus, 0.3), new(1, SoilParameter.Modulus, 0.3), new(2, SoilParameter.Modulus, 0.3), new(0, SoilParameter.Friction, 0.1), own]) { Samples = Samples },
    };
}
