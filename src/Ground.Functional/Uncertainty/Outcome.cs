namespace Ground.Functional;

/// <summary>The distribution of one result of a <see cref="Simulation"/>.</summary>
public sealed record Outcome<T>
    where T : struct, IQuantity
{
    /// <summary>Quantiles are kept at every thousandth.</summary>
    private const int QuantileSteps = 1000;

    /// <summary>A standard deviation under this share of the mean is only rounding, and nothing explains it.</summary>
    private const double LeastVariation = 1e-12;

    private readonly ValueList<T> quantiles;

    /// <param name="samples">The result in each sample. They are sorted in place.</param>
    /// <param name="bins">For each uncertain value, the bin of its draw in each sample.</param>
    /// <param name="quantity">Gives a number its unit.</param>
    internal Outcome(double[] samples, byte[][] bins, Func<double, T> quantity)
    {
        var mean = samples.Average();
        var variance = samples.Sum(sample => (sample - mean) * (sample - mean)) / samples.Length;
        Mean = quantity(mean);
        StandardDeviation = quantity(Math.Sqrt(variance));

        var varies = Math.Sqrt(variance) > LeastVariation * Math.Abs(mean);
        Shares = [.. bins.Select(ofValue => varies ? CorrelationRatio(samples, ofValue, mean, variance) : 0)];

        Array.Sort(samples);
        quantiles = [.. Enumerable.Range(0, QuantileSteps + 1).Select(step => quantity(QuantileOfSorted(samples, step)))];
    }

    /// <summary>The mean.</summary>
    public T Mean { get; }

    /// <summary>The standard deviation.</summary>
    public T StandardDeviation { get; }

    /// <summary>
    /// For each of <see cref="Uncertainty.Scatters"/>, the share of the variance that it explains on its own. The largest matters most.
    /// </summary>
    public ValueList<double> Shares { get; }

    /// <summary>The value below which a share of the samples lie, from 0 to 1 and taken to the nearest thousandth.</summary>
    public T Quantile(double share) => quantiles[(int)Math.Round(Valid.Share.Check(share, nameof(share)) * QuantileSteps)];

    /// <summary>Interpolates between the two nearest samples.</summary>
    private static double QuantileOfSorted(double[] sorted, int step)
    {
        var rank = (double)step * (sorted.Length - 1) / QuantileSteps;
        return double.Lerp(sorted[(int)rank], sorted[(int)Math.Ceiling(rank)], rank % 1);
    }

    /// <summary>
    /// The variance of the bins' means over the whole variance, less what chance alone would give (Kelley's ε²).
    /// It estimates Sobol's first-order index.
    /// </summary>
    private static double CorrelationRatio(double[] samples, byte[] bins, double mean, double variance)
    {
        var sums = new double[Sampler.BinCount];
        var counts = new int[Sampler.BinCount];
        for (var i = 0; i < samples.Length; i++)
        {
            sums[bins[i]] += samples[i] - mean;
            counts[bins[i]]++;
        }

        var usedBins = Enumerable.Range(0, Sampler.BinCount).Where(bin => counts[bin] > 0).ToList();
        var varianceBetweenBins = usedBins.Sum(bin => sums[bin] * sums[bin] / counts[bin]) / samples.Length;
        var unexplained = 1 - (varianceBetweenBins / variance);
        var unbiased = unexplained * (samples.Length - 1) / (samples.Length - usedBins.Count);
        return Math.Clamp(1 - unbiased, 0, 1);
    }
}
