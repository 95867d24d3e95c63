namespace Ground.Functional;

/// <summary>One spectrum through one filter, against the radius. Values are computed as they are needed and kept until the depth changes.</summary>
internal sealed class RadialProfile(Spectrum spectrum, Filter.Kind kind)
{
    private readonly double[] values = new double[RadiusWeights.Highest - RadiusWeights.Lowest];
    private int first;
    private int end;

    public void Forget() => end = first;

    public double Weigh(RadiusWeights weights)
    {
        if (weights.IsEmpty)
        {
            return 0;
        }

        if (first == end)
        {
            first = end = weights.First;
        }

        var filter = Filter.Of(kind);
        for (; first > weights.First; first--)
        {
            values[first - 1 - RadiusWeights.Lowest] = filter.Apply(spectrum, first - 1);
        }

        for (; end < weights.End; end++)
        {
            values[end - RadiusWeights.Lowest] = filter.Apply(spectrum, end);
        }

        return Dense.Dot(weights.Values, values.AsSpan(weights.First - RadiusWeights.Lowest));
    }
}
