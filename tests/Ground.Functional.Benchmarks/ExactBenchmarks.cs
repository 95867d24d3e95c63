namespace Ground.Functional.Benchmarks;

/// <summary>The exact solution, with its preparation in every operation.</summary>
public class ExactBenchmarks : Measured
{
    private readonly SoilProfile three = Dry(Elastic(1, 100_000, 0.35), Elastic(2, 20_000, 0.4), Elastic(null, 5_000, 0.45));
    private readonly SoilProfile twenty = Many(20);
    private readonly SoilProfile twoHundred = Many(200);
    private readonly LoadedFooting[] circle = [new(Circle(2), KPa(100))];

    // Radii from 0 to 4.5 m, so that one is on the rim, at depths from 0 to 4.5 m, of which two are interfaces.
    private readonly double[] radii = [.. Enumerable.Range(0, 100).Select(i => 0.5 * (i % 10))];
    private readonly double[] depths = [.. Enumerable.Range(0, 100).Select(i => 0.5 * (i / 10))];
    private readonly double[] zeros = new double[100];
    private readonly double[] stresses = new double[100];

    [Benchmark(Description = "Exact solution with its preparation: the surface centre of three layers")]
    public void CentreOfThreeLayers() => Centre(three);

    [Benchmark(OperationsPerInvoke = 100, Description = "The same, a point of a 10 × 10 grid: stress and displacement")]
    public void GridPointOfThreeLayers() =>
        ExactSolution.Of(three, M(0)).Evaluate(circle, radii, zeros, depths, stresses, Results.AsSpan(0, 100));

    [Benchmark(Description = "The centre of 20 layers")]
    public void CentreOf20Layers() => Centre(twenty);

    [Benchmark(Description = "The centre of 200 layers")]
    public void CentreOf200Layers() => Centre(twoHundred);

    /// <summary>Layers 1 m thick, of random moduli, on a half-space.</summary>
    private static SoilProfile Many(int count)
    {
        var moduli = Uniform(seed: 8, 5_000, 100_000, count);
        return Dry([.. moduli.Select((modulus, i) => Elastic(i < count - 1 ? 1 : null, modulus, 0.35))]);
    }

    private void Centre(SoilProfile ground) =>
        ExactSolution.Of(ground, M(0)).Evaluate(circle, [0], [0], [0], stresses.AsSpan(0, 1), Results.AsSpan(0, 1));
}
