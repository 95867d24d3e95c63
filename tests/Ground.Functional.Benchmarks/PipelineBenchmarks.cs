using Ground.Functional.Kernels;

namespace Ground.Functional.Benchmarks;

/// <summary>Rectangles on ten layers. An operation is one case.</summary>
public class PipelineBenchmarks : Measured
{
    // About 27 MB of input, so that it streams from memory.
    private const int Cases = 100_000;
    private const int Layers = 10;

    /// <summary>The pieces of work that the cores share when they run the unit.</summary>
    private const int Pieces = 32;

    private readonly double[] width = Uniform(seed: 1, 1, 5, Cases);
    private readonly double[] length = Uniform(seed: 2, 1, 10, Cases);
    private readonly double[] depth = Uniform(seed: 3, 0, 2, Cases);
    private readonly double[] pressure = Uniform(seed: 4, 20, 200, Cases);
    private readonly double[] thickness =
        [.. Uniform(seed: 5, 0.5, 4, (Layers - 1) * Cases), .. Enumerable.Repeat(double.PositiveInfinity, Cases)];
    private readonly double[] modulus = Uniform(seed: 6, 2e3, 1e5, Layers * Cases);
    private readonly double[] poisson = Uniform(seed: 7, 0.2, 0.5, Layers * Cases);
    private readonly double[] settlements = new double[Cases];
    private readonly double[][] resultsByPiece = [.. Enumerable.Range(0, Pieces).Select(_ => new double[Count])];

    // Sand and clay in turn; consolidation governs, so the root search is part of the time.
    private readonly SoilProfile ground = Wet(1.5, [.. Enumerable.Range(0, Layers).Select(SandOrClay)]);

    private readonly Footing footing = Rectangle(3, 4, 1);

    [Benchmark(OperationsPerInvoke = Count, Description = "Immediate settlement on ten layers, a case in a batch of 4,096")]
    public void BatchOf4096() => Batch(Count).Immediate(SettlementMethod.EquivalentThickness, Results);

    [Benchmark(OperationsPerInvoke = Cases, Description = "The same in a batch of 100,000, which does not fit the cache")]
    public void BatchOf100000() => Batch(Cases).Immediate(SettlementMethod.EquivalentThickness, settlements);

    [Benchmark(OperationsPerInvoke = Cases, Description = "The same on all cores")]
    public void BatchOf100000AllCores() => Batch(Cases).ImmediateParallel(SettlementMethod.EquivalentThickness, settlements);

    /// <summary>What the machine gives work that shares nothing: the best that any parallel form can hope for.</summary>
    [Benchmark(OperationsPerInvoke = Pieces * Count, Description = "The unit itself on all cores, which shows what they can give")]
    public void UnitOnAllCores() => Parallel.For(0, Pieces, i => Evaluate(resultsByPiece[i]));

    [Benchmark(Description = "`AllowableStress.Of` by equivalent thickness: ten layers, five of them clay")]
    public AllowableStress AllowableByRecords() =>
        AllowableStress.Of(ground, footing, SettlementLimits.Pad, SettlementMethod.EquivalentThickness);

    [Benchmark(Description = "A converged search for the composite slip line on the same ground")]
    public SlipCapacity CompositeSlipSearch() => SlipCapacity.Of(ground, footing, SlipSurface.Composite);

    private static Layer SandOrClay(int index)
    {
        if (index % 2 == 0)
        {
            return Sand(thickness: 2, friction: 30 + index, modulus: 15_000 + (5_000 * index));
        }

        var metres = index == Layers - 1 ? 6 : 2.5;
        return Clay(metres, cohesion: 25 + (4 * index), modulus: 4_000 + (1_000 * index), ocr: 1.2);
    }

    private SettlementBatch Batch(int count) => new()
    {
        Shape = FootingShape.Rectangle,
        Width = width.AsSpan(..count),
        Length = length.AsSpan(..count),
        Depth = depth.AsSpan(..count),
        Pressure = pressure.AsSpan(..count),
        Thickness = new(thickness, 0, Layers, count, Cases - count),
        Modulus = new(modulus, 0, Layers, count, Cases - count),
        Poisson = new(poisson, 0, Layers, count, Cases - count),
    };
}
