namespace Ground.Functional;

/// <summary>
/// A profile in plain metres, seen from a footing's base. Layers keep their indexes in the profile; those from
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
        bottoms = new double[layers.Length];
        Values = new LayerValues[layers.Length];
        var depth = 0.0;
        for (var i = 0; i < layers.Length; i++)
        {
            depth += layers[i].Thickness?.Meters ?? double.PositiveInfinity;
            bottoms[i] = depth;
            Values[i] = new(layers[i]);
        }

        RequireWithin(baseDepth, "footing");
        BearingLayer = LayerAt(baseDepth);
        if (BearingLayer == Count)
        {
            var message = Invariant($"The footing stands on the rigid base at {depth:G6} m; its depth must be less.");
            throw new ArgumentOutOfRangeException("footing", message);
        }

        BaseDepth = Math.Max(baseDepth, SurfaceOf(BearingLayer));
    }

    public SoilProfile Ground { get; }

    public LayerValues[] Values { get; }

    /// <summary>The depth of the footing's base below the surface.</summary>
    public double BaseDepth { get; }

    /// <summary>The index of the layer on which the base rests.</summary>
    public int BearingLayer { get; }

    public int Count => bottoms.Length;

    public bool IsHalfSpace => double.IsInfinity(bottoms[^1]);

    public Layer this[int layer] => Ground.Layers[layer];

    public static SoilColumn Under(SoilProfile ground, Footing footing)
    {
        ArgumentNullException.ThrowIfNull(footing);
        return new(ground, footing.Depth.Meters);
    }

    /// <summary>Sums of thicknesses are rounded, so 0.1 + 0.2 must count as the depth 0.3 and leave no sliver of a layer.</summary>
    public static double DepthTolerance(double depth) => 1e-12 * depth;

    /// <summary>The depth of a layer's upper side, whether or not the footing cuts into it.</summary>
    public double SurfaceOf(int layer) => layer == 0 ? 0 : bottoms[layer - 1];

    /// <summary>The depth from which a layer carries the footing.</summary>
    public double Top(int layer) => layer == BearingLayer ? BaseDepth : bottoms[layer - 1];

    /// <summary>Infinite for a half-space.</summary>
    public double Bottom(int layer) => bottoms[layer];

    /// <summary>The thickness below the base; infinite for a half-space.</summary>
    public double Thickness(int layer) => layer == BearingLayer
        ? bottoms[layer] - BaseDepth
        : this[layer].Thickness?.Meters ?? double.PositiveInfinity;

    /// <summary>c in a layer at a finite depth, in kPa. It rises from the layer's upper side, wherever the base is.</summary>
    public double CohesionAt(int layer, double depth) =>
        Values[layer].Cohesion + (Values[layer].CohesionGradient * (depth - SurfaceOf(layer)));

    /// <summary>The layer that holds a depth; on an interface the lower one, and <see cref="Count"/> at the rigid base.</summary>
    public int LayerAt(double depth)
    {
        var found = Array.BinarySearch(bottoms, depth + DepthTolerance(depth));
        return found >= 0 ? found + 1 : ~found;
    }

    /// <summary>A layer as messages name it.</summary>
    public Phrase Label(int layer) => this[layer].Label(layer);

    /// <summary>Some layers as messages name them; a long list is cut short.</summary>
    public Phrase Labels(IEnumerable<int> layers) => Phrase.ShortList(layers.Select(Label));

    public void RequireWithin(double depth, string name)
    {
        if (depth - DepthTolerance(depth) > bottoms[^1])
        {
            var message = Invariant($"The depth {depth:G6} m is inside the rigid base; it must be from 0 to {bottoms[^1]:G6} m.");
            throw new ArgumentOutOfRangeException(name, message);
        }
    }

    /// <summary>Fills in the modulus (kPa) and Poisson's ratio of each layer below the base.</summary>
    /// <param name="modulus">Receives the moduli.</param>
    /// <param name="poisson">Receives the ratios.</param>
    /// <param name="result">What needs them, for the message if one is missing.</param>
    public void ReadElasticConstants(Span<double> modulus, Span<double> poisson, Phrase result)
    {
        for (var i = BearingLayer; i < Count; i++)
        {
            if (Values[i].Modulus is not { } layerModulus || Values[i].Poisson is not { } layerPoisson)
            {
                MissingElasticConstants().ThrowIfAny(result);
                return;
            }

            modulus[i - BearingLayer] = layerModulus;
            poisson[i - BearingLayer] = layerPoisson;
        }
    }

    private MissingInputs MissingElasticConstants()
    {
        var missing = new MissingInputs(this);
        for (var i = BearingLayer; i < Count; i++)
        {
            missing.Require(Values[i].Modulus, i, Phrases.Property.Modulus);
            missing.Require(Values[i].Poisson, i, Phrases.Property.Poisson);
        }

        return missing;
    }
}
