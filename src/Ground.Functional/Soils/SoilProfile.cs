namespace Ground.Functional;

/// <summary>Where water can leave the clay. The surface and layers of sand always drain.</summary>
public enum Drainage
{
    /// <summary>A rigid base is watertight.</summary>
    Top,

    /// <summary>A rigid base drains too.</summary>
    Both,
}

/// <summary>Level, layered ground and its water table. Profiles with equal contents are equal.</summary>
/// <remarks>A last layer with no thickness is a half-space; with one, it rests on a rigid base.</remarks>
public sealed record SoilProfile
{
    /// <summary>Ground made of 1 to 1,000 layers, listed from the surface down.</summary>
    /// <exception cref="ArgumentException">Lists every layer whose values contradict each other.</exception>
    public SoilProfile(ValueList<Layer> layers) => Layers = layers;

    /// <summary>The layers from the surface down.</summary>
    public ValueList<Layer> Layers
    {
        get;
        init
        {
            Fault.ThrowIfAny(Faults(Valid.Items(value, 1, Valid.MostLayers)), nameof(Layers));
            field = value;
        }
    }

    /// <summary>The depth of the water table below the surface; null for dry ground. Water above the surface acts like water at it.</summary>
    /// <value>From -10000 to 1E+07 m.</value>
    public Length? WaterTable { get; init => field = value is { } given ? Valid.WaterTable.Check(given) : null; }

    /// <summary>Whether a rigid base drains; by default it does not.</summary>
    public Drainage Drainage { get; init => field = Valid.Defined(value); }

    /// <summary>A screw-weight sounding at the site, for <see cref="BearingMethod.Sounding"/>.</summary>
    public Sounding? Sounding { get; init; }

    /// <summary>A plate load test at the level of the bases, for <see cref="BearingMethod.PlateTest"/>.</summary>
    public PlateTest? PlateTest { get; init; }

    /// <summary>The depth of the rigid base; null if the last layer is a half-space.</summary>
    public Length? RigidBaseDepth => Layers[^1].Thickness is null ? null : Length.FromMeters(ValidRange.Tidy(Layers.Sum(layer => layer.Thickness?.Value ?? 0)));

    /// <summary>The effective overburden σ' at a depth below the surface, with water at 9.81 kN/m³.</summary>
    /// <exception cref="NoResultException">A layer above that depth has no unit weight.</exception>
    public Pressure EffectiveStressAt(Length depth)
    {
        var metres = Valid.Depth.Check(depth, nameof(depth)).Value;
        var column = new SoilColumn(this, 0);
        column.RequireWithin(metres, nameof(depth));
        return Pressure.FromKilopascals(new Overburden(column, metres, "The effective overburden").At(metres));
    }

    internal static IEnumerable<Fault> Faults(IReadOnlyList<Layer> layers)
    {
        for (var i = 0; i < layers.Count; i++)
        {
            var layer = layers[i];
            if (layer.Thickness is null && i < layers.Count - 1)
            {
                yield return new($"layers[{i}].thickness", "It is missing, and only the last layer may be a half-space.", "Give the thickness, such as 2.5 m.");
            }

            foreach (var fault in layer.Model?.Faults() ?? [])
            {
                yield return fault with { Path = $"layers[{i}].{fault.Path}" };
            }

            if (layer is { Ocr: not null, YieldStress: not null })
            {
                yield return new($"layers[{i}].yieldStress", "Both ocr and yieldStress are given.", "Keep one of them.");
            }

            if (layer is { CompressionIndex: not null, VolumeCompressibility: not null })
            {
                yield return new($"layers[{i}].volumeCompressibility", "Both compressionIndex and volumeCompressibility are given.", "Keep one of them.");
            }

            if (layer.SwellingIndex > layer.CompressionIndex)
            {
                yield return new($"layers[{i}].swellingIndex", "It exceeds compressionIndex.", "Check whether the two are swapped; Cs is usually near a tenth of Cc.");
            }

            if (layer is { IsUnderconsolidated: true, Thickness: null })
            {
                yield return new($"layers[{i}].underconsolidated", "An underconsolidated half-space settles without bound.", "Give the layer a thickness.");
            }

            if (layer is { IsUnderconsolidated: true, VolumeCompressibility: not null })
            {
                yield return new($"layers[{i}].underconsolidated", "It has no effect with volumeCompressibility.", "Describe the layer by compressionIndex, or remove underconsolidated.");
            }
        }
    }
}
