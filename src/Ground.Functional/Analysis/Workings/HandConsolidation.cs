namespace Ground.Functional;

/// <summary>A sublayer's line in the hand calculation of consolidation.</summary>
/// <param name="Consolidation">Its depths, its stresses and its settlement.</param>
/// <param name="DepthRatio">n = 2z/B at its middle, where z is the equivalent depth.</param>
/// <param name="Influence">Δσ/q at its middle.</param>
internal sealed record HandSublayer(LayerConsolidation Consolidation, double DepthRatio, double Influence)
{
    /// <summary>A half-space of clay has no middle, and is integrated instead.</summary>
    public bool IsEndless => Consolidation.Bottom is null;

    /// <summary>In metres.</summary>
    public double Thickness => (Consolidation.Bottom?.Meters ?? double.PositiveInfinity) - Consolidation.Top.Meters;
}

/// <summary>Consolidation under the stresses of the equivalent-thickness method, as a sum over a few sublayers.</summary>
/// <param name="Sublayers">From the top.</param>
/// <param name="Total">The sum of their settlements.</param>
internal sealed record HandConsolidation(IReadOnlyList<HandSublayer> Sublayers, Length Total)
{
    private const SettlementMethod Method = SettlementMethod.EquivalentThickness;

    // Unless the case sets its own sublayers, the table is kept short enough to follow.
    private const int SublayersInAll = 12;
    private const int MostSublayersInOneClay = 4;

    /// <summary>Null if nothing consolidates, or the method has no result for this footing.</summary>
    public static HandConsolidation? Of(FootingWorkings workings, HandImmediateSettlement immediate)
    {
        var options = new DesignOptions { Sublayers = SublayersInEachClay(workings.Case) };
        var settlement = FootingWorkings.ResultOrNull(
            () => ConsolidationSettlement.Of(workings.Case.Ground, workings.Footing, immediate.Pressure, Method, options));
        if (settlement is null || settlement.Layers.Count == 0)
        {
            return null;
        }

        var sublayers = settlement.Layers.Select(part => SublayerOf(part, workings, immediate));
        return new([.. sublayers], settlement.Total);
    }

    private static int SublayersInEachClay(DesignCase designCase)
    {
        if (designCase.Options.Sublayers is { } asked)
        {
            return asked;
        }

        var clays = designCase.Ground.Layers.Count(layer => layer.HasCompressibility);
        return Math.Clamp(SublayersInAll / Math.Max(1, clays), 1, MostSublayersInOneClay);
    }

    private static HandSublayer SublayerOf(LayerConsolidation part, FootingWorkings workings, HandImmediateSettlement immediate)
    {
        var middle = (part.Top.Meters + (part.Bottom ?? part.Top).Meters) / 2;

        // Within a layer, depth is stretched as the layer's thickness is. The last layer is the reference, and is not stretched.
        var layer = immediate.Layers.First(each => each.Compression.Layer == part.Layer);
        var stretch = (layer.Compression.EquivalentThickness?.Meters / layer.Compression.Thickness?.Meters) ?? 1;
        var equivalentDepth = layer.EquivalentTop + ((middle - workings.Column.Top(part.Layer)) * stretch);

        var unitPressure = Pressure.FromKilopascals(1);
        var unitStress = VerticalStress.Of(workings.Case.Ground, workings.Footing, unitPressure, Method, Length.FromMeters(middle));
        return new(part, immediate.DepthRatio(equivalentDepth), unitStress.Kilopascals);
    }
}
