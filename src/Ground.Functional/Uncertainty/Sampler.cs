namespace Ground.Functional;

/// <summary>
/// Draws one uncertain value. A draw depends only on the seed, the value and the sample's number, so threads and order do not matter.
/// </summary>
internal sealed class Sampler
{
    /// <summary>Draws are sorted into this many bins, to see how much of a result's variance each value explains.</summary>
    public const int BinCount = 24;

    /// <summary>
    /// Each layer has this many streams of random numbers, one for each <see cref="SoilParameter"/> that there may ever be.
    /// </summary>
    private const int StreamsPerLayer = 64;

    /// <summary>The low bits of a counter number the attempts at one sample.</summary>
    private const int AttemptBits = 24;

    private readonly Scatter scatter;
    private readonly OverwriteValue overwrite;
    private readonly ValidRange range;
    private readonly ulong stream;
    private readonly double mean;
    private readonly double deviationOfLogarithm;

    public Sampler(SoilProfile ground, Scatter scatter, int seed)
    {
        var property = LayerProperties.Of(scatter.Parameter);
        this.scatter = scatter;
        overwrite = property.Scatter!.Overwrite;
        mean = property.Get(ground.Layers[scatter.Layer])!.Value;
        range = property == LayerProperties.UnitWeight ? UnitWeightsThatSink(ground, mean) : property.Range;
        deviationOfLogarithm = Math.Sqrt(Math.Log(1 + (scatter.Variation * scatter.Variation)));

        var streamNumber = (scatter.Layer * StreamsPerLayer) + (int)scatter.Parameter;
        stream = SplitMix64(SplitMix64((uint)seed) + (ulong)streamNumber);
    }

    /// <summary>
    /// The width, in standard deviations, that the bins span. It takes in all of a uniform variate, or 99.9% of a normal one.
    /// </summary>
    private double WidthOfBins => scatter.Distribution switch
    {
        Distribution.Uniform => 3.5,
        Distribution.Normal or Distribution.Lognormal => 6.5,
    };

    /// <summary>Puts a sample's value into a column, and gives its bin. A value outside the valid range is drawn again.</summary>
    public int Draw(int sample, SoilColumn column)
    {
        for (var attempt = 0UL; ; attempt++)
        {
            var bits = SplitMix64(stream + ((ulong)sample << AttemptBits) + attempt);
            var variate = StandardVariate(bits);
            var value = mean * FactorOnMean(variate);
            if (range.Contains(value))
            {
                overwrite(ref column.Values[scatter.Layer], value);
                return (int)Math.Clamp(BinCount * (0.5 + (variate / WidthOfBins)), 0, BinCount - 1);
            }
        }
    }

    /// <summary>Drawn ground must have some weight, and must not float.</summary>
    private static ValidRange UnitWeightsThatSink(SoilProfile ground, double mean)
    {
        var lightest = ground.WaterTable is null ? 0.1 : Overburden.WaterUnitWeight + 0.01;
        return Valid.UnitWeight with { Minimum = Math.Min(mean, lightest) };
    }

    /// <summary>The output function of Steele, Lea and Flood's SplitMix64, applied to a counter.</summary>
    private static ulong SplitMix64(ulong counter)
    {
        var z = (counter + 1) * 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>The top 52 bits as a number strictly between 0 and 1.</summary>
    private static double UnitUniform(ulong bits) => ((long)(bits >> 12) + 0.5) / (1L << 52);

    private static double BoxMuller(ulong bits)
    {
        var radius = Math.Sqrt(-2 * Math.Log(UnitUniform(bits)));
        var turns = UnitUniform(SplitMix64(bits));
        return radius * double.CosPi(2 * turns);
    }

    /// <summary>A variate with a mean of 0 and a variance of 1.</summary>
    private double StandardVariate(ulong bits) => scatter.Distribution switch
    {
        Distribution.Uniform => Math.Sqrt(3) * ((2 * UnitUniform(bits)) - 1),
        Distribution.Normal or Distribution.Lognormal => BoxMuller(bits),
    };

    /// <summary>A factor with a mean of 1 and the scatter's coefficient of variation.</summary>
    private double FactorOnMean(double variate) => scatter.Distribution switch
    {
        Distribution.Lognormal => Math.Exp(deviationOfLogarithm * (variate - (deviationOfLogarithm / 2))),
        Distribution.Normal or Distribution.Uniform => 1 + (scatter.Variation * variate),
    };
}
