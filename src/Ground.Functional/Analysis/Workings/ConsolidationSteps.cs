namespace Ground.Functional;

/// <summary>A sublayer's line in the steps of consolidation.</summary>
/// <param name="AtMiddle">Its depths, its stresses, and its settlement if the strain at its middle held throughout.</param>
/// <param name="Settlement">Its part of the total, in mm: the same if the case asks for sublayers, and otherwise the integral.</param>
/// <param name="DepthRatio">n = 2z/B at its middle, where z is the depth in the half-space; null if no formula gives the stress.</param>
internal sealed record ConsolidatingSublayer(LayerConsolidation AtMiddle, double Settlement, double? DepthRatio)
{
    /// <summary>The rest of a half-space of clay has no middle.</summary>
    public bool IsEndless => AtMiddle.Bottom is null;

    /// <summary>In metres.</summary>
    public double Thickness => (AtMiddle.Bottom?.Meters ?? double.PositiveInfinity) - AtMiddle.Top.Meters;
}

/// <summary>A footing's own consolidation, as a sum over a few sublayers.</summary>
/// <param name="Stresses">The method that gives the stresses.</param>
/// <param name="Pressure">The pressure at which the footing is worked.</param>
/// <param name="Sublayers">From the top.</param>
/// <param name="IsIntegrated">Whether each sublayer's settlement is the integral through it.</param>
internal sealed record ConsolidationSteps(
    SettlementMethod Stresses, Pressure Pressure, IReadOnlyList<ConsolidatingSublayer> Sublayers, bool IsIntegrated)
{
    /// <summary>In mm.</summary>
    public double Total => Sublayers.Sum(sublayer => sublayer.Settlement);

    /// <summary>Null if nothing consolidates, or the method has no result for this footing.</summary>
    public static ConsolidationSteps? Of(FootingWorkings workings, SettlementMethod method, ConsolidationStresses stresses)
    {
        var options = workings.Case.Options with { ConsolidationStresses = stresses };
        var steps = workings.Pressure is { } pressure ? FootingWorkings.ResultOrNull(() => Of(workings, pressure, method, options)) : null;
        return steps?.Sublayers.Count > 0 ? steps : null;
    }

    private static ConsolidationSteps Of(FootingWorkings workings, Pressure pressure, SettlementMethod method, DesignOptions options)
    {
        // A case that asks for sublayers has its own, which are taken at their middles.
        var isIntegrated = options.Sublayers is null;
        var ground = isIntegrated ? workings.Sublayered.Profile : workings.Case.Ground;
        var adopted = ConsolidationSettlement.Of(ground, workings.Footing, pressure, method, options);
        var atMiddles = isIntegrated
            ? ConsolidationSettlement.Of(ground, workings.Footing, pressure, method, options with { Sublayers = 1 })
            : adopted;

        var depthRatioAt = DepthRatios(workings, adopted.Method);
        List<ConsolidatingSublayer> sublayers = [];
        foreach (var (part, atMiddle) in adopted.Layers.Zip(atMiddles.Layers))
        {
            var inCase = atMiddle with { Layer = isIntegrated ? workings.Sublayered.OriginalLayers[part.Layer] : part.Layer };
            sublayers.Add(new(inCase, part.Settlement.Millimeters, depthRatioAt(inCase)));
        }

        return new(adopted.Method, pressure, sublayers, isIntegrated);
    }

    private static Func<LayerConsolidation, double?> DepthRatios(FootingWorkings workings, SettlementMethod stresses)
    {
        static double? Middle(LayerConsolidation part) => (part.Top.Meters + part.Bottom?.Meters) / 2;

        var column = workings.Column;
        if (stresses == SettlementMethod.Exact || workings.Footing.Shape == FootingShape.Polygon)
        {
            return _ => null;
        }

        if (stresses == SettlementMethod.Steinbrenner)
        {
            return part => 2 * (Middle(part) - column.BaseDepth) / workings.Footing.Outline.ShortSide;
        }

        var immediate = HandImmediateSettlement.Of(workings, SettlementMethod.EquivalentThickness);
        return part =>
        {
            if (immediate is null || Middle(part) is not { } middle)
            {
                return null;
            }

            // Within a layer, depth is stretched as the layer's thickness is. A half-space is the reference, and is not stretched.
            var layer = immediate.Layers[part.Layer - column.BearingLayer];
            var stretch = (layer.Compression.EquivalentThickness?.Meters / layer.Compression.Thickness?.Meters) ?? 1;
            return immediate.DepthRatio(layer.EquivalentTop + ((middle - column.Top(part.Layer)) * stretch));
        };
    }
}
