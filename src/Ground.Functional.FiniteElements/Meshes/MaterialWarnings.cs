namespace Ground.Functional.FiniteElements;

/// <summary>What the layers hold that finite elements do not use, and what their soil models assume.</summary>
internal static class MaterialWarnings
{
    private static readonly (Func<Layer, bool> Applies, Func<Phrase, Phrase> Message)[] UnusedValues =
    [
        (HasCompressibilityButNoModel, layers => Phrases.FemMaterial.CompressibilityUnused(layers)),
        (DiffersFromItsClayModel, layers => Phrases.FemMaterial.DiffersFromClayModel(layers)),
        (layer => layer.IsUnderconsolidated, layers => Phrases.FemMaterial.Underconsolidated(layers)),
        (layer => layer.RetardationTime?.Days > 0, layers => Phrases.FemMaterial.RetardationUnused(layers)),
        (layer => layer is { Model: not null, Improvement: not null }, layers => Phrases.FemMaterial.ImprovementUnused(layers)),
    ];

    public static IEnumerable<DesignWarning> Of(LayerMaterials materials)
    {
        var column = materials.Column;
        foreach (var (applies, message) in UnusedValues)
        {
            if (materials.LayersWhere(applies) is [_, ..] layers)
            {
                yield return new(WarningCodes.NotRead, message(column.Labels(layers)));
            }
        }

        foreach (var layer in materials.Layers)
        {
            foreach (var warning in OfClay(materials, layer))
            {
                yield return new(warning.Code, Phrases.FemMaterial.InLayer(column.Label(layer), warning.Phrase));
            }
        }
    }

    private static bool HasCompressibilityButNoModel(Layer layer) =>
        layer.Model is null && (layer.CompressionIndex is not null || layer.VolumeCompressibility?.InverseKilopascals > 0);

    private static bool DiffersFromItsClayModel(Layer layer)
    {
        static bool Differs(double? ofLayer, double? ofModel) => ofLayer is not null && ofLayer != ofModel;

        return layer.Model is SekiguchiOhtaClay clay
            && (Differs(layer.Ocr, clay.Ocr)
                || Differs(layer.YieldStress?.Kilopascals, clay.YieldStress?.Kilopascals)
                || Differs(layer.CompressionIndex, clay.CompressionIndex)
                || Differs(layer.VoidRatio, clay.VoidRatio));
    }

    /// <summary>A clay is checked at the bottom of its layer, where the overburden is greatest.</summary>
    private static List<DesignWarning> OfClay(LayerMaterials materials, int layer)
    {
        if (materials.Column[layer].Model is not SekiguchiOhtaClay clay)
        {
            return [];
        }

        var atBottom = (SekiguchiOhtaLaw)materials.LawAt(layer, materials.BottomOf(layer));
        List<DesignWarning> warnings = [.. ClayParameters.Of(clay).Warnings];
        if (atBottom.Enlargement > ClayParameters.NotableEnlargement)
        {
            warnings.Add(ClayParameters.EnlargementWarning(atBottom.Enlargement));
        }

        if (clay.InitialStress is null && clay.YieldStress?.Kilopascals < atBottom.Start.Stress[Mesh.Z])
        {
            warnings.Add(new(WarningCodes.YieldBelowOverburden, Phrases.FemMaterial.YieldBelowOverburden));
        }

        return [.. warnings.Distinct()];
    }
}
