namespace Ground.Functional.Benchmarks;

/// <summary>The baseline of every benchmark. One unit is one evaluation of the rectangle's K in a plain scalar loop.</summary>
public abstract class Measured
{
    /// <summary>Few enough elements that the arrays stay in the cache.</summary>
    protected const int Count = 4096;

    protected double[] Aspect { get; } = Uniform(seed: 1, 1, 10);

    protected double[] Depth { get; } = Uniform(seed: 2, 0.01, 20);

    protected double[] Poisson { get; } = Uniform(seed: 3, 0, 0.5);

    protected double[] Results { get; } = new double[Count];

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void Unit() => Evaluate(Results);

    protected void Evaluate(double[] results)
    {
        for (var i = 0; i < Count; i++)
        {
            var m = Aspect[i];
            var n = Depth[i];
            var v = Poisson[i];
            var r = Math.Sqrt(1 + (m * m) + (n * n));
            results[i] = 2 * (1 - (v * v)) / Math.PI * (
                Math.Log((r + m) / Math.Sqrt(1 + (n * n)))
                + (m * Math.Log((r + 1) / Math.Sqrt((m * m) + (n * n))))
                - ((1 - (2 * v)) / (2 * (1 - v)) * n * Math.Atan(m / (n * r))));
        }
    }

    /// <summary>Random numbers between two bounds, the same in every run.</summary>
    protected static double[] Uniform(int seed, double low, double high, int count = Count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => double.Lerp(low, high, random.NextDouble()))];
    }
}
