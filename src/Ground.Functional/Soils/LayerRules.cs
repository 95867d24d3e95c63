namespace Ground.Functional;

/// <summary>The rules between the values of a layer.</summary>
internal static class LayerRules
{
    public static IEnumerable<Fault> Faults(IReadOnlyList<Layer> layers)
    {
        for (var i = 0; i < layers.Count; i++)
        {
            foreach (var fault in Faults(layers[i], isLast: i == layers.Count - 1))
            {
                yield return fault with { Path = $"layers[{i}].{fault.Path}" };
            }
        }
    }

    private static IEnumerable<Fault> Faults(Layer layer, bool isLast)
    {
        if (layer.Thickness is null && !isLast)
        {
            yield return new(
                "thickness", "It is missing, and only the last layer may be a half-space.", "Give the thickness, such as 2.5 m.");
        }

        foreach (var fault in layer.Model?.Faults() ?? [])
        {
            yield return fault;
        }

        if (layer is { Ocr: not null, YieldStress: not null })
        {
            yield return new("yieldStress", "Both ocr and yieldStress are given.", "Keep one of them.");
        }

        if (layer is { CompressionIndex: not null, VolumeCompressibility: not null })
        {
            yield return new("volumeCompressibility", "Both compressionIndex and volumeCompressibility are given.", "Keep one of them.");
        }

        if (layer.SwellingIndex > layer.CompressionIndex)
        {
            yield return new(
                "swellingIndex", "It exceeds compressionIndex.", "Check whether the two are swapped; Cs is usually near a tenth of Cc.");
        }

        if (layer is { IsUnderconsolidated: true, Thickness: null })
        {
            yield return new("underconsolidated", "An underconsolidated half-space settles without bound.", "Give the layer a thickness.");
        }

        if (layer is { IsUnderconsolidated: true, VolumeCompressibility: not null })
        {
            yield return new(
                "underconsolidated",
                "It has no effect with volumeCompressibility.",
                "Describe the layer by compressionIndex, or remove underconsolidated.");
        }
    }
}
