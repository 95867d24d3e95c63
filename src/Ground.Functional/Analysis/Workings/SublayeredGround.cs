namespace Ground.Functional;

/// <summary>
/// The same ground, with each layer below a base cut into a few sublayers. It settles as much, and its results show where.
/// </summary>
/// <param name="Profile">The ground, with a layer for each sublayer.</param>
/// <param name="OriginalLayers">For each sublayer, the index of the layer that it is part of.</param>
internal sealed record SublayeredGround(SoilProfile Profile, IReadOnlyList<int> OriginalLayers)
{
    // A table of the sublayers is kept short enough to follow.
    private const int SublayersInAll = 16;
    private const int MostSublayersInOneLayer = 4;

    /// <summary>A half-space is cut for this many widths below its top, and the rest of it stays whole.</summary>
    private const double WidthsCutInHalfSpace = 4;

    /// <summary>In metres. A layer is not cut into sublayers thinner than this.</summary>
    private const double LeastThickness = 0.1;

    public static SublayeredGround Of(SoilColumn column, Footing footing)
    {
        var count = Math.Clamp(SublayersInAll / (column.Count - column.BearingLayer), 1, MostSublayersInOneLayer);
        var hasRoom = column.Count + (2 * SublayersInAll) <= Valid.MostLayers;

        List<Layer> layers = [];
        List<int> originals = [];
        for (var index = 0; index < column.Count; index++)
        {
            var cuts = hasRoom && index >= column.BearingLayer ? Cuts(column, index, footing.Outline.ShortSide, count) : [];
            var parts = Split(column, index, cuts);
            layers.AddRange(parts);
            originals.AddRange(parts.Select(_ => index));
        }

        return new(column.Ground with { Layers = [.. layers] }, originals);
    }

    /// <summary>Depths within a layer, to a centimetre. The stress dies away with depth, so the sublayers grow as B + z does.</summary>
    private static List<double> Cuts(SoilColumn column, int layer, double width, int count)
    {
        var top = column.Top(layer);
        var isHalfSpace = double.IsInfinity(column.Bottom(layer));
        var bottom = isHalfSpace ? Math.Min(Valid.MostDepth, top + (WidthsCutInHalfSpace * width)) : column.Bottom(layer);
        var origin = column.BaseDepth - width;
        var growth = (bottom - origin) / (top - origin);

        List<double> cuts = [];
        for (var i = 1; i <= count; i++)
        {
            var cut = Math.Round(origin + ((top - origin) * Math.Pow(growth, (double)i / count)), 2);
            var above = cuts.Count > 0 ? cuts[^1] : top;
            if (cut - above >= LeastThickness && column.Bottom(layer) - cut >= LeastThickness)
            {
                cuts.Add(cut);
            }
        }

        return cuts;
    }

    /// <summary>Only the lowest part keeps the layer's underside, which may be smooth.</summary>
    private static List<Layer> Split(SoilColumn column, int index, List<double> cuts)
    {
        var layer = column[index];
        if (cuts.Count == 0)
        {
            return [layer];
        }

        List<Layer> parts = [];
        var top = column.SurfaceOf(index);
        foreach (var cut in cuts)
        {
            parts.Add(From(top) with { Thickness = Length.FromMeters(cut - top), Interface = LayerInterface.Bonded });
            top = cut;
        }

        var rest = layer.Thickness is null ? From(top) : From(top) with { Thickness = Length.FromMeters(column.Bottom(index) - top) };
        return [.. parts, rest];

        Layer From(double depth) => layer with { Cohesion = layer.CohesionBelowTop(depth - column.SurfaceOf(index)) };
    }
}
