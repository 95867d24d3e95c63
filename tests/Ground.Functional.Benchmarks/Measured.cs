namespace Ground.Functional.Benchmarks;

/// <summary>The baseline of every benchmark. One unit is one evaluation of the rectangle's K in a plain scalar loop.</summary>
public abstract class Measured
{
    protected const int Count = 4096;

    protected double[] Aspect { get; } = Some(1, 1, 10);

    protected double[] Depth { get; } = Some(2, 0.01, 20);

    protected double[] Poisson { get; } = Some(3, 0, 0.5);

    protected double[] Results { get; } = new double[Count];

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void Unit() => Evaluate(Results);

    protected void Evaluate(double[] results)
    {
        for (var i = 0; i < Count; i++)
        {
            var (m, n, v) = (Aspect[i], Depth[i], Poisson[i]);
            var r = Math.Sqrt(1 + (m * m) + (n * n));
            results[i] = 2 * (1 - (v * v)) / Math.PI * (Math.Log((r + m) / Math.Sqrt(1 + (n * n))) + (m * Math.Log((r + 1) / Math.Sqrt((m * m) + (n * n))))
                - ((1 - (2 * v)) / (2 * (1 - v)) * n * Math.Atan(m / (n * r))));
        }
    }

    protected static double[] Some(int seed, double low, double high, int count = Count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => double.Lerp(low, high, random.NextDouble()))];
    }
}
