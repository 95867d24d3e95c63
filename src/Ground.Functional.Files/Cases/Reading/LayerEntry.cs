namespace Ground.Functional.Files;

/// <summary>One layer as a case file gives it.</summary>
/// <param name="Layer">Its values, with those of the tests that it points to.</param>
/// <param name="Origins">The values that are marked as estimates or come from those tests.</param>
/// <param name="Scatters">The values that are uncertain.</param>
internal sealed record LayerEntry(Layer Layer, List<ValueOrigin> Origins, List<Scatter> Scatters)
{
    /// <summary>Stands in for a layer that could not be read.</summary>
    public static LayerEntry Empty => new(new Layer(), [], []);

    /// <summary>Its place in the profile, which its origins and scatters also hold. It is 0 until <see cref="At"/> sets it.</summary>
    public int Index { get; private init; }

    public LayerEntry At(int index) => this with
    {
        Index = index,
        Origins = Origins.ConvertAll(origin => origin with { Layer = index }),
        Scatters = Scatters.ConvertAll(scatter => scatter with { Layer = index }),
    };
}
