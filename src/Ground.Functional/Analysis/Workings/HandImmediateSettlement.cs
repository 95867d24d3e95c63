namespace Ground.Functional;

/// <summary>A layer's line in the hand calculation of immediate settlement.</summary>
/// <param name="Compression">Its thickness, its equivalent thickness and its settlement.</param>
/// <param name="Modulus">In kPa.</param>
/// <param name="Poisson">Poisson's ratio.</param>
/// <param name="EquivalentTop">The depth of its top in the half-space, below the base, in metres.</param>
/// <param name="EquivalentBottom">The same for its bottom; infinite in a half-space.</param>
/// <param name="InfluenceAtBottom">I(n) at its bottom, with the Poisson's ratio that the method gives it.</param>
internal sealed record HandLayer(
    LayerCompression Compression, double Modulus, double Poisson, double EquivalentTop, double EquivalentBottom, double InfluenceAtBottom)
{
    /// <summary>I(n) at its top, likewise.</summary>
    public double InfluenceAtTop => InfluenceAtBottom - Compression.Influence;
}

/// <summary>Immediate settlement by one of the three hand methods, with what a reader needs to repeat it.</summary>
/// <param name="Settlement">The result.</param>
/// <param name="Pressure">The pressure at which the footing is worked.</param>
/// <param name="Width">B, the footing's short side, in metres.</param>
/// <param name="Layers">Those below the base, from the top.</param>
/// <param name="FactorAtBase">K(0), with the Poisson's ratio that the method gives the first layer; null for a strip.</param>
internal sealed record HandImmediateSettlement(
    ImmediateSettlement Settlement, Pressure Pressure, double Width, IReadOnlyList<HandLayer> Layers, double? FactorAtBase)
{
    /// <summary>Whether layers keep their real thicknesses and their own Poisson's ratios.</summary>
    public bool IsSteinbrenner => Settlement.Method == SettlementMethod.Steinbrenner;

    /// <summary>Null if the method has no result for this footing.</summary>
    public static HandImmediateSettlement? Of(FootingWorkings workings, SettlementMethod method)
    {
        var footing = workings.Footing;
        if (workings.Pressure is not { } pressure
            || FootingWorkings.ResultOrNull(() => ImmediateSettlement.Of(workings.Case.Ground, footing, pressure, method)) is not { } found)
        {
            return null;
        }

        var column = workings.Column;
        double PoissonFor(int layer) => column.Values[method == SettlementMethod.Steinbrenner ? layer : ^1].Poisson!.Value;

        List<HandLayer> layers = [];
        var top = 0.0;
        foreach (var compression in found.Layers)
        {
            var values = column.Values[compression.Layer];
            var bottom = top + (compression.EquivalentThickness?.Meters ?? double.PositiveInfinity);
            var atBottom = InfluenceDownTo(top, footing, PoissonFor(compression.Layer)) + compression.Influence;
            layers.Add(new(compression, values.Modulus!.Value, values.Poisson!.Value, top, bottom, atBottom));
            top = bottom;
        }

        // K vanishes at infinite depth, so K(0) is the influence factor of a whole half-space. A strip's is infinite.
        double? factorAtBase = footing.Shape == FootingShape.Strip
            ? null
            : InfluenceDownTo(double.PositiveInfinity, footing, PoissonFor(column.BearingLayer));
        return new(found, pressure, footing.Outline.ShortSide, layers, factorAtBase);
    }

    /// <summary>n = 2z/B, for a depth z in the half-space, in metres.</summary>
    public double DepthRatio(double equivalentDepth) => 2 * equivalentDepth / Width;

    /// <summary>The modulus that a layer shortens with, in kPa: its own, or the equivalent one.</summary>
    public double WorkingModulus(HandLayer layer) =>
        layer == Layers[^1] ? layer.Modulus : Settlement.EquivalentModulus?.Kilopascals ?? layer.Modulus;

    /// <summary>I(n) of homogeneous ground between the base and a depth in metres below it.</summary>
    private static double InfluenceDownTo(double depth, Footing footing, double poisson)
    {
        if (depth < Valid.Thickness.Minimum)
        {
            return 0;
        }

        var unitStress = Pressure.FromKilopascals(1);
        Length? thickness = double.IsFinite(depth) ? Length.FromMeters(Math.Min(depth, Valid.MostDepth)) : null;
        var ground = new SoilProfile([new() { Thickness = thickness, Modulus = unitStress, Poisson = poisson }]);
        var atSurface = footing with { Depth = Length.Zero };
        return ImmediateSettlement.Of(ground, atSurface, unitStress, SettlementMethod.Steinbrenner).Layers[0].Influence;
    }
}
