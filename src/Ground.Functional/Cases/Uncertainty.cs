namespace Ground.Functional;

/// <summary>What is uncertain about the ground, and how it is sampled.</summary>
/// <param name="Scatters">1 to 1,000 uncertain values.</param>
public sealed record Uncertainty(ValueList<Scatter> Scatters)
{
    /// <summary>1 to 1,000 uncertain values.</summary>
    public ValueList<Scatter> Scatters { get; init => field = Valid.Items(value, 1, Valid.MostScatters); } =
        Valid.Items(Scatters, 1, Valid.MostScatters, nameof(Scatters));

    /// <summary>How many samples; by default 10,000.</summary>
    /// <value>From 100 to 1E+07.</value>
    public int Samples { get; init => field = (int)Valid.Samples.Check(value); } = 10_000;

    /// <summary>The same seed gives the same samples, on any number of threads.</summary>
    public int Seed { get; init; }

    internal IEnumerable<Fault> Faults(SoilProfile ground)
    {
        HashSet<(int Layer, SoilParameter Parameter)> earlier = [];
        foreach (var scatter in Scatters)
        {
            var path = $"ground.layers[{scatter.Layer}].scatter.{scatter.Parameter.Key()}";
            var isRepeat = !earlier.Add((scatter.Layer, scatter.Parameter));
            if (ground.Layers.ElementAtOrDefault(scatter.Layer) is not { } layer)
            {
                yield return new(path, "There is no such layer.", $"The ground has {ground.Layers.Count}.");
            }
            else if (LayerProperties.Of(scatter.Parameter).Get(layer) is not > 0)
            {
                yield return new(path, "The layer has no such value above zero to be the mean.", "Give the layer that value.");
            }
            else if (scatter.Parameter == SoilParameter.Ocr && layer.SwellingIndex is null)
            {
                yield return new(path, "A drawn ocr may be above 1, which needs swellingIndex.", "Give the layer that value.");
            }
            else if (isRepeat)
            {
                yield return new(path, "This value is listed twice.", "Keep one.");
            }
        }
    }
}
