namespace Ground.Functional;

/// <summary>
/// Where a clay layer is cut into <see cref="StrainPanel"/>s. A panel ends before the added stress or the logarithm of the
/// overburden stops being smooth. Depths are metres below the surface.
/// </summary>
internal static class PanelGrading
{
    // A half-space is followed to this many times the load's size; the part left out is about its inverse.
    private const double HalfSpaceExtent = 1e7;

    // The logarithm is singular where the overburden is zero, at the surface. Limiting the factor by which the overburden
    // changes across a panel makes the panels shrink geometrically towards that point.
    private const double GreatestOverburdenRatio = 4;

    // No factor leads away from an overburden of zero, so the first panel at the surface keeps this share of its length.
    private const double LeastShare = 1e-7;

    // A crossing within this share of a panel's top is the one at which the panel above ended, moved by rounding.
    private const double CrossingTolerance = 1e-9;

    /// <summary>The depth down to which a layer is integrated: its bottom, if it has one.</summary>
    public static double EndOfIntegral(IStressPath stresses, int layer)
    {
        var bottom = stresses.Column.Bottom(layer);
        if (double.IsFinite(bottom))
        {
            return bottom;
        }

        var top = stresses.Column.Top(layer);
        var loadSize = double.IsFinite(stresses.Reach) ? stresses.Reach : stresses.Scale(layer, top);
        return top + (HalfSpaceExtent * (loadSize + top));
    }

    /// <summary>The bottom of the panel that starts at <paramref name="top"/>. It is no deeper than <paramref name="end"/>.</summary>
    public static double PanelBottom(IStressPath stresses, ClayLayers layers, in ClayLaw curve, double top, double end)
    {
        var bottom = Math.Min(end, top + stresses.Scale(curve.Layer, top));
        if (curve.FollowsIndices)
        {
            bottom = ShortenForOverburden(layers, curve, top, bottom);
        }

        // Every panel gets further than rounding, so that the layer is sure to be finished.
        var leastBottom = Math.Min(end, top + SoilColumn.DepthTolerance(top));
        return Math.Max(bottom, leastBottom);
    }

    /// <summary>Ends a panel at the water table, before the overburden changes too much, or where it passes a fixed yield stress.</summary>
    private static double ShortenForOverburden(ClayLayers layers, in ClayLaw curve, double top, double bottom)
    {
        if (layers.WaterTable > top)
        {
            bottom = Math.Min(bottom, layers.WaterTable);
        }

        // From here on the overburden is linear in depth, so a share of its change is the same share of the panel.
        var atTop = layers.Overburden(curve, top);
        var atBottom = layers.Overburden(curve, bottom);
        var share = 1.0;

        var allowedAtBottom = Math.Clamp(atBottom, atTop / GreatestOverburdenRatio, GreatestOverburdenRatio * atTop);
        if (allowedAtBottom != atBottom)
        {
            share = Math.Max(LeastShare, (allowedAtBottom - atTop) / (atBottom - atTop));
        }

        var shareToYield = (curve.FixedYield - atTop) / (atBottom - atTop);
        if (curve.FixedYield > 0 && shareToYield > CrossingTolerance)
        {
            share = Math.Min(share, shareToYield);
        }

        return share == 1 ? bottom : top + (share * (bottom - top));
    }
}
