namespace Ground.Functional;

/// <summary>
/// One inverse transform of one response, as a function of the radius. Every radius of the <see cref="LogGrid"/> uses the same samples
/// of the response, with the filter's weights shifted. Values are computed as they are needed, and kept until the response changes.
/// </summary>
internal sealed class LaggedConvolution(TransformedResponse response, InverseTransform transform)
{
    private readonly double[] values = new double[RadiusWeights.Highest - RadiusWeights.Lowest];

    // The range of radii whose values are known, as indexes of the grid.
    private int first;
    private int end;

    /// <summary>Forgets the values, because the response has been refilled.</summary>
    public void Invalidate() => end = first;

    /// <summary>The effect of some loads: the sum, over the radii, of their weight times the transform.</summary>
    public double WeightedSum(RadiusWeights weights)
    {
        if (weights.IsEmpty)
        {
            return 0;
        }

        Cover(weights.First, weights.End);
        return Dense.Dot(weights.Values, values.AsSpan(weights.First - RadiusWeights.Lowest));
    }

    /// <summary>Widens the known range until it takes in another.</summary>
    private void Cover(int wantedFirst, int wantedEnd)
    {
        if (first == end)
        {
            first = wantedFirst;
            end = wantedFirst;
        }

        var filter = DigitalLinearFilter.For(transform);
        while (first > wantedFirst)
        {
            first--;
            values[first - RadiusWeights.Lowest] = filter.Apply(response, first);
        }

        while (end < wantedEnd)
        {
            values[end - RadiusWeights.Lowest] = filter.Apply(response, end);
            end++;
        }
    }
}
