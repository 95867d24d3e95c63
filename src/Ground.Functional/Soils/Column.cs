namespace Ground.Functional;

/// <summary>
/// A profile in plain metres, seen from a footing's base. Layers keep their numbers in the profile; those from
/// <see cref="First"/> on lie below the base.
/// </summary>
internal sealed class Column
{
    private readonly double[] bottoms;

    public Column(SoilProfile ground, double baseDepth)
    {
        ArgumentNullException.ThrowIfNull(ground);
        Ground = ground;
        var layers = ground.Layers.AsSpan();
        (bottoms, Values) = (new double[layers.Length], new LayerValues[layers.Length]);
        var depth = 0.0;
        for (var i = 0; i < layers.Length; i++)
        {
            Values[i] = new(layers[i]);
            bottoms[i] = depth += layers[i].Thickness?.Value ?? double.PositiveInfinity;
        }

        RequireWithin(baseDepth, "footing");
        First = LayerAt(baseDepth);
        if (First == Count)
        {
            throw new ArgumentOutOfRangeException("footing", Invariant($"The footing stands on the rigid base at {depth:G6} m; its depth must be less."));
        }

        Base = Math.Max(baseDepth, SurfaceOf(First));
    }

    public SoilProfile Ground { get; }

    public LayerValues[] Values { get; }

    /// <summary>The depth of the footing's base below the surface.</summary>
    public double Base { get; }

    /// <summary>The bearing layer.</summary>
    public int First { get; }

    public int Count => bottoms.Length;

    public bool IsHalfSpace => double.IsInfinity(bottoms[^1]);

    public Layer this[int layer] => Ground.Layers[layer];

    public static Column Under(SoilProfile ground, Footing footing)
    {
        ArgumentNullException.ThrowIfNull(footing);
        return new(ground, footing.Depth.Value);
    }

    /// <summary>Sums of thicknesses are rounded, so 0.1 + 0.2 must count as the depth 0.3 and leave no sliver of a layer.</summary>
    public static double Slack(double depth) => 1e-12 * depth;

    /// <summary>The depth of a layer's upper side, whether or not the footing cuts into it.</summary>
    public double SurfaceOf(int layer) => layer == 0 ? 0 : bottoms[layer - 1];

    /// <summary>The depth from which a layer carries the footing.</summary>
    public double Top(int layer) => layer == First ? Base : bottoms[layer - 1];

    public double Bottom(int layer) => bottoms[layer];

    public double Thickness(int layer) => layer == First ? bottoms[layer] - Base : this[layer].Thickness?.Value ?? double.PositiveInfinity;

    /// <summary>The layer that holds a depth; on an interface the lower one, and <see cref="Count"/> at the rigid base.</summary>
    public int LayerAt(double depth)
    {
        var found = Array.BinarySearch(bottoms, depth + Slack(depth));
        return found >= 0 ? found + 1 : ~found;
    }

    public string Label(int layer) => this[layer].Label(layer);

    public void RequireWithin(double depth, string name)
    {
        if (depth - Slack(depth) > bottoms[^1])
        {
            throw new ArgumentOutOfRangeException(name, Invariant($"The depth {depth:G6} m is inside the rigid base; it must be from 0 to {bottoms[^1]:G6} m."));
        }
    }

    /// <summary>The modulus (kPa) and Poisson's ratio of each layer below the base.</summary>
    public void Elasticity(Span<double> modulus, Span<double> poisson, string purpose)
    {
        Needs? needs = null;
        for (var i = First; i < Count; i++)
        {
            modulus[i - First] = Values[i].Modulus ?? (needs ??= new(this)).Take(null, i, "modulus");
            poisson[i - First] = Values[i].Poisson ?? (needs ??= new(this)).Take(null, i, "poisson");
        }

        needs?.ThrowIfAnyMissing(purpose);
    }
}
