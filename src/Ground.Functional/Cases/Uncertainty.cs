namespace Ground.Functional;

/// <summary>The shape of a parameter's distribution. Each is cut off at the parameter's valid range.</summary>
public enum Distribution
{
    /// <summary>Its logarithm is normal; it is always positive.</summary>
    Lognormal,

    /// <summary>Normal.</summary>
    Normal,

    /// <summary>Even between two bounds, √3 standard deviations either side of the mean.</summary>
    Uniform,
}

/// <summary>The uncertainty of one value, which is the same throughout its layer and independent of the others. Its mean is the layer's value.</summary>
/// <param name="Layer">The layer's index in <see cref="SoilProfile.Layers"/>.</param>
/// <param name="Parameter">Which value.</param>
/// <param name="Variation">The coefficient of variation: the standard deviation over the mean, from 0 to 3.</param>
/// <param name="Distribution">The distribution's shape.</param>
public sealed record Scatter(int Layer, SoilParameter Parameter, double Variation, Distribution Distribution = Distribution.Lognormal)
{
    /// <summary>Which value.</summary>
    public SoilParameter Parameter { get; init => field = Valid.Defined(value); } = Valid.Defined(Parameter, nameof(Parameter));

    /// <summary>The coefficient of variation.</summary>
    /// <value>From 0 to 3.</value>
    public double Variation { get; init => field = Valid.Variation.Check(value); } = Valid.Variation.Check(Variation, nameof(Variation));

    /// <summary>The distribution's shape.</summary>
    public Distribution Distribution { get; init => field = Valid.Defined(value); } = Valid.Defined(Distribution, nameof(Distribution));
}

/// <summary>What is uncertain about the ground, and how it is sampled.</summary>
/// <param name="Scatters">1 to 1,000 uncertain values.</param>
public sealed record Uncertainty(ValueList<Scatter> Scatters)
{
    /// <summary>1 to 1,000 uncertain values.</summary>
    public ValueList<Scatter> Scatters { get; init => field = Valid.Items(value, 1, Valid.MostScatters); } = Valid.Items(Scatters, 1, Valid.MostScatters, nameof(Scatters));

    /// <summary>How many samples; by default 10,000.</summary>
    /// <value>From 100 to 1E+07.</value>
    public int Samples { get; init => field = (int)Valid.Samples.Check(value); } = 10_000;

    /// <summary>The same seed gives the same samples, on any number of threads.</summary>
    public int Seed { get; init; }

    internal IEnumerable<Fault> Faults(SoilProfile ground)
    {
        foreach (var (i, scatter) in Scatters.Index())
        {
            var name = scatter.Parameter.ToString();
            var path = $"ground.layers[{scatter.Layer}].scatter.{char.ToLowerInvariant(name[0])}{name[1..]}";
            if (scatter.Layer < 0 || scatter.Layer >= ground.Layers.Count)
            {
                yield return new(path, "There is no such layer.", $"The ground has {ground.Layers.Count}.");
            }
            else if (Sampler.Mean(ground.Layers[scatter.Layer], scatter.Parameter) is not > 0)
            {
                yield return new(path, "The layer has no such value above zero to be the mean.", "Give the layer that value.");
            }
            else if (scatter.Parameter == SoilParameter.Ocr && ground.Layers[scatter.Layer].SwellingIndex is null)
            {
                yield return new(path, "A drawn ocr may be above 1, which needs swellingIndex.", "Give the layer that value.");
            }
            else if (Scatters.Take(i).Any(earlier => (earlier.Layer, earlier.Parameter) == (scatter.Layer, scatter.Parameter)))
            {
                yield return new(path, "This value is listed twice.", "Keep one.");
            }
        }
    }
}
