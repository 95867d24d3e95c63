using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>Plane geometry of a closed outline, in metres.</summary>
internal static class PolygonGeometry
{
    /// <summary>The corners anticlockwise, with any that repeats the one before it, such as a closing one, left out.</summary>
    public static Point[] Normalise(IReadOnlyList<Point> corners)
    {
        var distinct = corners.Where((corner, i) => corner != corners[(i + 1) % corners.Count]).ToArray();
        var isClockwise = distinct.Length > 2 && Area(distinct) < 0;
        return isClockwise ? [.. Enumerable.Reverse(distinct)] : distinct;
    }

    /// <summary>Why normalised corners do not enclose one area; null if they do.</summary>
    public static string? Fault(Point[] corners)
    {
        if (corners.Length < 3)
        {
            return "A polygon needs at least three different vertices.";
        }

        for (var i = 0; i < corners.Length; i++)
        {
            // Neighbouring edges share a corner and are not compared; the last edge is a neighbour of the first.
            var end = i == 0 ? corners.Length - 1 : corners.Length;
            for (var j = i + 2; j < end; j++)
            {
                if (SegmentsMeet(corners[i], corners[i + 1], corners[j], corners[(j + 1) % corners.Length]))
                {
                    return $"The edge from {Text(corners[i])} meets the one from {Text(corners[j])}, so the outline crosses itself.";
                }
            }
        }

        var isSliver = Area(corners) <= Valid.LeastSize * Perimeter(corners) / 4;
        return isSliver ? "The polygon has next to no area." : null;
    }

    /// <summary>By the shoelace formula; positive for an anticlockwise outline.</summary>
    public static double Area(Point[] corners) => Edges(corners).Sum(edge => Cross(corners[0], edge.From, edge.To)) / 2;

    public static double Perimeter(Point[] corners) =>
        Edges(corners).Sum(edge => double.Hypot(edge.To.X - edge.From.X, edge.To.Y - edge.From.Y));

    /// <summary>The least convex polygon that holds the corners, anticlockwise, by Andrew's monotone chain.</summary>
    public static Point[] ConvexHull(IEnumerable<Point> corners)
    {
        static List<Point> Chain(IEnumerable<Point> inOrder)
        {
            List<Point> chain = [];
            foreach (var corner in inOrder)
            {
                while (chain.Count >= 2 && Cross(chain[^2], chain[^1], corner) <= 0)
                {
                    chain.RemoveAt(chain.Count - 1);
                }

                chain.Add(corner);
            }

            // Its last corner starts the other chain.
            return chain[..^1];
        }

        return [.. Chain(corners.Order()), .. Chain(corners.OrderDescending())];
    }

    /// <summary>The mean, by area, of the centroids of the triangles from the first corner to each edge.</summary>
    public static Point Centroid(Point[] corners)
    {
        var origin = corners[0];
        var momentX = 0.0;
        var momentY = 0.0;
        foreach (var (from, to) in Edges(corners))
        {
            var twiceArea = Cross(origin, from, to);
            momentX += twiceArea * (from.X - origin.X + (to.X - origin.X));
            momentY += twiceArea * (from.Y - origin.Y + (to.Y - origin.Y));
        }

        // 2 for the doubled areas, and 3 because a triangle's centroid is the mean of three corners.
        var divisor = 6 * Area(corners);
        return (origin.X + (momentX / divisor), origin.Y + (momentY / divisor));
    }

    /// <summary>By ray casting: a ray from a point inside crosses an odd number of edges.</summary>
    public static bool Contains(Point[] corners, Point point) =>
        Edges(corners).Count(edge => CrossesRayAlongX(edge.From, edge.To, point)) % 2 == 1;

    public static double DistanceToEdge(Point[] corners, Point point) =>
        Edges(corners).Min(edge => DistanceToSegment(edge.From, edge.To, point));

    /// <summary>
    /// The part on the side of a line where a linear function is not negative, by Sutherland and Hodgman's method. Separate pieces stay
    /// joined by edges of no width.
    /// </summary>
    public static Point[] Clip(Point[] corners, Func<Point, double> insideness)
    {
        List<Point> kept = [];
        foreach (var (from, to) in Edges(corners))
        {
            var atFrom = insideness(from);
            var atTo = insideness(to);
            if (atFrom >= 0)
            {
                kept.Add(from);
            }

            if (atFrom * atTo < 0)
            {
                var share = atFrom / (atFrom - atTo);
                kept.Add((double.Lerp(from.X, to.X, share), double.Lerp(from.Y, to.Y, share)));
            }
        }

        return [.. kept];
    }

    public static IEnumerable<(Point From, Point To)> Edges(Point[] corners) =>
        corners.Select((corner, i) => (corner, corners[(i + 1) % corners.Length]));

    private static bool CrossesRayAlongX(Point from, Point to, Point start)
    {
        var straddles = (from.Y > start.Y) != (to.Y > start.Y);
        var rises = to.Y > from.Y;
        var startIsOnLeft = Cross(from, to, start) > 0;
        return straddles && startIsOnLeft == rises;
    }

    private static double DistanceToSegment(Point from, Point to, Point point)
    {
        Point along = (to.X - from.X, to.Y - from.Y);
        Point offset = (point.X - from.X, point.Y - from.Y);
        var projection = ((offset.X * along.X) + (offset.Y * along.Y)) / ((along.X * along.X) + (along.Y * along.Y));
        var nearest = Math.Clamp(projection, 0, 1);
        return double.Hypot(offset.X - (nearest * along.X), offset.Y - (nearest * along.Y));
    }

    /// <summary>(b − a) × (c − a): twice the triangle's area, and positive if c is to the left of the line from a to b.</summary>
    private static double Cross(Point a, Point b, Point c) => ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));

    /// <summary>Whether ab and cd cross or touch.</summary>
    private static bool SegmentsMeet(Point a, Point b, Point c, Point d)
    {
        var boxesOverlap = IntervalsOverlap(a.X, b.X, c.X, d.X) && IntervalsOverlap(a.Y, b.Y, c.Y, d.Y);
        return boxesOverlap && Straddles(a, b, c, d) && Straddles(c, d, a, b);
    }

    private static bool IntervalsOverlap(double a, double b, double c, double d) =>
        Math.Max(a, b) >= Math.Min(c, d) && Math.Max(c, d) >= Math.Min(a, b);

    /// <summary>Whether c and d are on opposite sides of the line through a and b, or on it.</summary>
    private static bool Straddles(Point a, Point b, Point c, Point d) => Cross(a, b, c) * Cross(a, b, d) <= 0;

    private static string Text(Point point) => Invariant($"({point.X:G6}, {point.Y:G6}) m");
}
