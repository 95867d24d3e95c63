using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>
/// Whether footings share ground in plan. A circle beside another shape counts as its square, and two polygons are not compared.
/// </summary>
internal static class Overlap
{
    /// <summary>In metres. Each footing is shrunk by this, so that two that only touch do not overlap.</summary>
    private const double Clearance = 1e-9;

    /// <summary>In metres: past any place at which a footing can stand.</summary>
    private const double HalfLengthOfStrip = 10 * Valid.MostSize;

    /// <summary>The indexes of the first two footings that overlap; null if none do.</summary>
    public static (int First, int Second)? FirstPair(ValueList<LoadedFooting> footings)
    {
        for (var second = 0; second < footings.Count; second++)
        {
            for (var first = 0; first < second; first++)
            {
                if (Overlaps(footings[second].Footing, footings[first].Footing))
                {
                    return (first, second);
                }
            }
        }

        return null;
    }

    public static bool Overlaps(Footing a, Footing b)
    {
        if (a.Shape == FootingShape.Polygon)
        {
            return b.Shape != FootingShape.Polygon && PolygonOverlapsBox(a, b);
        }

        if (b.Shape == FootingShape.Polygon)
        {
            return PolygonOverlapsBox(b, a);
        }

        Point apart = (Math.Abs(a.X.Meters - b.X.Meters), Math.Abs(a.Y.Meters - b.Y.Meters));
        var halfOfA = HalfSize(a);
        var halfOfB = HalfSize(b);
        if (a.Shape == FootingShape.Circle && b.Shape == FootingShape.Circle)
        {
            return double.Hypot(apart.X, apart.Y) < halfOfA.X + halfOfB.X;
        }

        return apart.X < halfOfA.X + halfOfB.X && apart.Y < halfOfA.Y + halfOfB.Y;
    }

    /// <summary>Half the sides of the box round a rectangle, a circle or a strip.</summary>
    private static Point HalfSize(Footing footing)
    {
        var outline = footing.Outline;
        var halfWidth = (outline.Width / 2) - Clearance;
        var halfLength = ((outline.Length ?? outline.Width) / 2) - Clearance;
        return (halfWidth, footing.Shape == FootingShape.Strip ? HalfLengthOfStrip : halfLength);
    }

    /// <summary>The polygon holds the box's centre, or one of its edges passes through the box.</summary>
    private static bool PolygonOverlapsBox(Footing polygon, Footing box)
    {
        Point FromBoxCentre(Point corner) => (corner.X + polygon.X.Meters - box.X.Meters, corner.Y + polygon.Y.Meters - box.Y.Meters);

        Point[] corners = [.. polygon.Outline.Corners.Select(FromBoxCentre)];
        var half = HalfSize(box);
        return PolygonGeometry.Contains(corners, (0, 0))
            || PolygonGeometry.Edges(corners).Any(edge => EdgeCutsBox(edge.From, edge.To, half));
    }

    /// <summary>By the separating axis theorem: they are apart if x, y or the edge's normal separates them.</summary>
    private static bool EdgeCutsBox(Point a, Point b, Point half)
    {
        var overlapsAlongX = Math.Min(a.X, b.X) < half.X && Math.Max(a.X, b.X) > -half.X;
        var overlapsAlongY = Math.Min(a.Y, b.Y) < half.Y && Math.Max(a.Y, b.Y) > -half.Y;

        // Along the normal, both times the edge's length.
        var distanceOfEdge = Math.Abs((a.X * b.Y) - (a.Y * b.X));
        var reachOfBox = (half.X * Math.Abs(b.Y - a.Y)) + (half.Y * Math.Abs(b.X - a.X));
        return overlapsAlongX && overlapsAlongY && distanceOfEdge < reachOfBox;
    }
}
