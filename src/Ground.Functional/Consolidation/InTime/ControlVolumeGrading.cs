namespace Ground.Functional;

/// <summary>
/// Places the faces of a clay layer's control volumes. They are closest where pore pressure changes first, at the layer's sides and
/// at each level at which the stress jumps, and at the point whose settlement is wanted. Depths are metres below the surface.
/// </summary>
/// <remarks>With these sizes, the degree of consolidation of one layer is within 1e-4 of Terzaghi's tabulated values.</remarks>
internal static class ControlVolumeGrading
{
    // The finest cell's share of the layer or, in a thick layer, of this many times the distance over which the stress varies.
    private const double FinestShare = 2e-4;
    private const double StressScales = 10;

    // Each cell is this many times as high as the one before, up to a share of the layer.
    private const double Growth = 1.04;
    private const double CoarsestShare = 1.0 / 120;

    // A half-space is followed to this many times the size of the loads and of the ground above it.
    private const double HalfSpaceExtent = 1e4;

    /// <summary>The depths of the faces, from the layer's top down. A half-space has an infinite <paramref name="bottom"/>.</summary>
    public static List<double> Faces(double top, double bottom, double pointDepth, VerticalLine line)
    {
        var stressScale = Math.Min(line.Scale(top), line.Scale(Math.Max(top, pointDepth)));
        var size = Math.Min(bottom - top, StressScales * stressScale);
        var loadSize = double.IsFinite(line.Reach) ? line.Reach : 0;
        var end = double.IsFinite(bottom) ? bottom : top + (HalfSpaceExtent * (size + top + loadSize));
        var heights = new HeightRange(Finest: FinestShare * size, Coarsest: CoarsestShare * (end - top));

        // A level that is within one cell of a side is served by the fine cells there.
        var innerLevels = line.Levels
            .Append(pointDepth)
            .Where(level => level > top + heights.Finest && level < end - heights.Finest)
            .Distinct()
            .Order();

        List<double> faces = [top];
        foreach (var level in innerLevels)
        {
            ExtendFineAtBothEnds(faces, level, heights);
        }

        if (double.IsFinite(bottom))
        {
            ExtendFineAtBothEnds(faces, end, heights);
        }
        else
        {
            ExtendFineAtTop(faces, end, heights);
        }

        return faces;
    }

    /// <summary>Adds the faces down to a depth, with cells that grow from both ends towards the middle.</summary>
    private static void ExtendFineAtBothEnds(List<double> faces, double to, HeightRange heights)
    {
        var from = faces[^1];
        var offsets = Offsets(0.5 * (to - from), heights);

        // One cell is left in the middle. If it would be thinner than its neighbours, it takes them in.
        if (offsets is [.., var beforeLast, var last] && to - from - (2 * last) < last - beforeLast)
        {
            offsets.RemoveAt(offsets.Count - 1);
        }

        faces.AddRange(offsets.Select(offset => from + offset));
        offsets.Reverse();
        faces.AddRange(offsets.Select(offset => to - offset));
        faces.Add(to);
    }

    /// <summary>Adds the faces down to a depth, with cells that grow all the way.</summary>
    private static void ExtendFineAtTop(List<double> faces, double to, HeightRange heights)
    {
        var from = faces[^1];
        faces.AddRange(Offsets(to - from, heights).Select(offset => from + offset));
        faces.Add(to);
    }

    /// <summary>How far each face is from a fine end, short of a distance.</summary>
    private static List<double> Offsets(double distance, HeightRange heights)
    {
        List<double> offsets = [];
        var offset = heights.Finest;
        while (offset < distance)
        {
            offsets.Add(offset);

            // Heights that grow geometrically are linear in the distance from the end.
            var height = heights.Finest + ((Growth - 1) * offset);
            offset += Math.Min(height, heights.Coarsest);
        }

        return offsets;
    }

    /// <summary>The heights that a layer's cells run between, in metres.</summary>
    private readonly record struct HeightRange(double Finest, double Coarsest);
}
