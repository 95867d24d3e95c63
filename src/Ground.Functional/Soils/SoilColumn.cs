namespace Ground.Functional;

/// <summary>
/// A profile in plain metres, seen from a footing's base. Layers keep their numbers in the profile; those from
/// <see cref="BearingLayer"/> on lie below the base.
/// </summary>
internal sealed class SoilColumn
{
    private readonly double[] bottoms;

    public SoilColumn(SoilProfile ground, double baseDepth)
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
        BearingLayer = LayerAt(baseDepth);
        if (BearingLayer == Count)
        {
            throw new ArgumentOutOfRangeException("footing", Invariant($"The footing stands on the rigid base at {depth:G6} m; its depth must be less."));
        }

        BaseDepth = Math.Max(baseDepth, SurfaceOf(BearingLayer));
    }

    public SoilProfile Ground { get; }

    public LayerValues[] Values { get; }

    /// <summary>The depth of the footing's base below the surface.</summary>
    public double BaseDepth { get; }

    /// <summary>The bearing layer.</summary>
    public int BearingLayer { get; }

    public int Count => bottoms.Length;

    public bool IsHalfSpace => double.IsInfinity(bottoms[^1]);

    public Layer this[int layer] => Ground.Layers[layer];

    public static SoilColumn Under(SoilProfile ground, Footing footing)
    {
        ArgumentNullException.ThrowIfNull(footing);
        return new(ground, footing.Depth.Value);
    }

    /// <summary>Sums of thicknesses are rounded, so 0.1 + 0.2 must count as the depth 0.3 and leave no sliver of a layer.</summary>
    public static double DepthTolerance(double depth) => 1e-12 * depth;

    /// <summary>The depth of a layer's upper side, whether or not the footing cuts into it.</summary>
    public double SurfaceOf(int layer) => layer == 0 ? 0 : bottoms[layer - 1];

    /// <summary>The depth from which a layer carries the footing.</summary>
    public double Top(int layer) => layer == BearingLayer ? BaseDepth : bottoms[layer - 1];

    public double Bottom(int layer) => bottoms[layer];

    public double Thickness(int layer) => layer == BearingLayer ? bottoms[layer] - BaseDepth : this[layer].Thickness?.Value ?? double.PositiveInfinity;

    /// <summary>The layer that holds a depth; on an interface the lower one, and <see cref="Count"/> at the rigid base.</summary>
    public int LayerAt(double depth)
    {
        var found = Array.BinarySearch(bottoms, depth + DepthTolerance(depth));
        return found >= 0 ? found + 1 : ~found;
    }

    public string OldLabel(int layer) => this[layer].OldLabel(layer);

    public void RequireWithin(double depth, string name)
    {
        if (depth - DepthTolerance(depth) > bottoms[^1])
        {
            throw new ArgumentOutOfRangeException(name, Invariant($"The depth {depth:G6} m is inside the rigid base; it must be from 0 to {bottoms[^1]:G6} m."));
        }
    }

    /// <summary>The modulus (kPa) and Poisson's ratio of each layer below the base.</summary>
    public void ReadElasticConstants(Span<double> modulus, Span<double> poisson, string purpose)
    {
        MissingInputs? needs = null;
        for (var i = BearingLayer; i < Count; i++)
        {
            modulus[i - BearingLayer] = Values[i].Modulus ?? (needs ??= new(this)).Require(null, i, "modulus");
            poisson[i - BearingLayer] = Values[i].Poisson ?? (needs ??= new(this)).Require(null, i, "poisson");
        }

        needs?.ThrowIfAny(purpose);
    }
}
