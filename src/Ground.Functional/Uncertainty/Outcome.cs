namespace Ground.Functional;

/// <summary>The distribution of one result of a <see cref="Simulation"/>.</summary>
public sealed record Outcome<T>
    where T : struct, IQuantity
{
    private const int Steps = 1000;

    private readonly ValueList<T> quantiles;

    /// <summary>Summarises samples, which it sorts in place.</summary>
    internal Outcome(double[] samples, byte[][] classes, Func<double, T> quantity)
    {
        var mean = samples.Average();
        var variance = samples.Sum(sample => (sample - mean) * (sample - mean)) / samples.Length;
        (Mean, StandardDeviation) = (quantity(mean), quantity(Math.Sqrt(variance)));
        Shares = [.. classes.Select(each => variance > 1e-24 * mean * mean ? Explained(samples, each, mean, variance) : 0)];

        Array.Sort(samples);
        quantiles = [.. Enumerable.Range(0, Steps + 1).Select(step =>
        {
            var place = (double)step * (samples.Length - 1) / Steps;
            return quantity(double.Lerp(samples[(int)place], samples[(int)Math.Ceiling(place)], place % 1));
        })];
    }

    /// <summary>The mean.</summary>
    public T Mean { get; }

    /// <summary>The standard deviation.</summary>
    public T StandardDeviation { get; }

    /// <summary>For each of <see cref="Uncertainty.Scatters"/>, the share of the variance that it explains on its own. The largest matters most.</summary>
    public ValueList<double> Shares { get; }

    /// <summary>The value below which a share of the samples lie, from 0 to 1 and taken to the nearest thousandth.</summary>
    public T Quantile(double share) => quantiles[(int)Math.Round(Valid.Share.Check(share, nameof(share)) * Steps)];

    /// <summary>The variance of the classes' means over the whole variance, less what chance alone would give.</summary>
    private static double Explained(double[] samples, byte[] classes, double mean, double variance)
    {
        var (sums, counts) = (new double[Sampler.Classes], new int[Sampler.Classes]);
        for (var i = 0; i < samples.Length; i++)
        {
            sums[classes[i]] += samples[i] - mean;
            counts[classes[i]]++;
        }

        var used = Enumerable.Range(0, Sampler.Classes).Where(each => counts[each] > 0).ToList();
        var unexplained = 1 - (used.Sum(each => sums[each] * sums[each] / counts[each]) / samples.Length / variance);
        return Math.Clamp(1 - (unexplained * (samples.Length - 1) / (samples.Length - used.Count)), 0, 1);
    }
}
