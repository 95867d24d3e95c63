namespace Ground.Functional;

/// <summary>A layer's line in the hand calculation of immediate settlement.</summary>
/// <param name="Compression">Its thickness, its equivalent thickness and its settlement.</param>
/// <param name="Modulus">In kPa.</param>
/// <param name="Poisson">Poisson's ratio.</param>
/// <param name="EquivalentTop">The equivalent depth of its top below the base, in metres.</param>
/// <param name="EquivalentBottom">The same for its bottom; infinite in a half-space.</param>
/// <param name="InfluenceAtBottom">I(n), the influence factor of all the ground down to its bottom.</param>
internal sealed record HandLayer(
    LayerCompression Compression, double Modulus, double Poisson, double EquivalentTop, double EquivalentBottom, double InfluenceAtBottom);

/// <summary>Immediate settlement by Hirai and Kamei's equivalent thickness, with what a reader needs to repeat it by hand.</summary>
/// <param name="Pressure">The pressure at which the footing is worked.</param>
/// <param name="Width">B, the footing's short side, in metres.</param>
/// <param name="Layers">Those below the base, from the top.</param>
/// <param name="Total">The sum of their settlements.</param>
/// <param name="FactorAtBase">K(0) with the last layer's ν; null for a strip, whose K is infinite.</param>
internal sealed record HandImmediateSettlement(
    Pressure Pressure, double Width, IReadOnlyList<HandLayer> Layers, Length Total, double? FactorAtBase)
{
    private const SettlementMethod Method = SettlementMethod.EquivalentThickness;

    /// <summary>Null if the method has no result for this footing.</summary>
    public static HandImmediateSettlement? Of(FootingWorkings workings)
    {
        if (workings.Pressure is not { } pressure)
        {
            return null;
        }

        var ground = workings.Case.Ground;
        var footing = workings.Footing;
        var settlement = FootingWorkings.ResultOrNull(() => ImmediateSettlement.Of(ground, footing, pressure, Method));
        if (settlement is null)
        {
            return null;
        }

        var layers = LayersOf(settlement, workings.Column);
        return new(pressure, footing.Outline.ShortSide, layers, settlement.Total, HalfSpaceFactor(footing, ground.Layers[^1].Poisson));
    }

    /// <summary>n = 2z/B, for an equivalent depth z in metres.</summary>
    public double DepthRatio(double equivalentDepth) => 2 * equivalentDepth / Width;

    private static List<HandLayer> LayersOf(ImmediateSettlement settlement, SoilColumn column)
    {
        List<HandLayer> layers = [];
        var top = 0.0;
        var influence = 0.0;
        foreach (var compression in settlement.Layers)
        {
            var values = column.Values[compression.Layer];
            var bottom = top + (compression.EquivalentThickness?.Meters ?? double.PositiveInfinity);
            influence += compression.Influence;
            layers.Add(new(compression, values.Modulus!.Value, values.Poisson!.Value, top, bottom, influence));
            top = bottom;
        }

        return layers;
    }

    /// <summary>K vanishes at infinite depth, so K(0) is the influence factor of a whole half-space.</summary>
    private static double? HalfSpaceFactor(Footing footing, double? poisson)
    {
        if (footing.Shape == FootingShape.Strip)
        {
            return null;
        }

        var unitStress = Pressure.FromKilopascals(1);
        var halfSpace = new SoilProfile([new() { Modulus = unitStress, Poisson = poisson }]);
        return ImmediateSettlement.Of(halfSpace, footing, unitStress, Method).Layers[0].Influence;
    }
}
