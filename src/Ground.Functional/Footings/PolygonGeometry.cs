namespace Ground.Functional;

/// <summary>Plane geometry of a closed outline, in metres.</summary>
internal static class PolygonGeometry
{
    /// <summary>The corners anticlockwise, with any that repeats the one before it, such as a closing one, left out.</summary>
    public static (double X, double Y)[] Normalise(IReadOnlyList<(double X, double Y)> corners)
    {
        var distinct = corners.Where((corner, i) => corner != corners[(i + 1) % corners.Count]).ToArray();
        return distinct.Length > 2 && Area(distinct) < 0 ? [.. Enumerable.Reverse(distinct)] : distinct;
    }

    /// <summary>Why tidied corners do not enclose one area; null if they do.</summary>
    public static string? Fault((double X, double Y)[] corners)
    {
        if (corners.Length < 3)
        {
            return "A polygon needs at least three different vertices.";
        }

        for (var i = 0; i < corners.Length; i++)
        {
            for (var j = i + 2; j < corners.Length - (i == 0 ? 1 : 0); j++)
            {
                if (Meet(corners[i], corners[i + 1], corners[j], corners[(j + 1) % corners.Length]))
                {
                    return Invariant($"The edge from ({corners[i].X:G6}, {corners[i].Y:G6}) m meets the one from ({corners[j].X:G6}, {corners[j].Y:G6}) m, so the outline crosses itself.");
                }
            }
        }

        return Area(corners) > Valid.LeastSize * Perimeter(corners) / 4 ? null : "The polygon has next to no area.";
    }

    /// <summary>Positive for an anticlockwise outline.</summary>
    public static double Area((double X, double Y)[] corners) => Edges(corners).Sum(edge => Turn(corners[0], edge.From, edge.To)) / 2;

    public static double Perimeter((double X, double Y)[] corners) => Edges(corners).Sum(edge => double.Hypot(edge.To.X - edge.From.X, edge.To.Y - edge.From.Y));

    public static (double X, double Y) Centroid((double X, double Y)[] corners)
    {
        var (origin, area) = (corners[0], Area(corners));
        double Mean(Func<(double X, double Y), double> along) =>
            along(origin) + (Edges(corners).Sum(edge => Turn(origin, edge.From, edge.To) * (along(edge.From) - along(origin) + (along(edge.To) - along(origin)))) / (6 * area));

        return (Mean(corner => corner.X), Mean(corner => corner.Y));
    }

    public static bool Contains((double X, double Y)[] corners, (double X, double Y) point) =>
        Edges(corners).Count(edge => edge.From.Y > point.Y != edge.To.Y > point.Y && Turn(edge.From, edge.To, point) > 0 == edge.To.Y > edge.From.Y) % 2 == 1;

    public static double DistanceToEdge((double X, double Y)[] corners, (double X, double Y) point) => Edges(corners).Min(edge =>
    {
        var (dx, dy, px, py) = (edge.To.X - edge.From.X, edge.To.Y - edge.From.Y, point.X - edge.From.X, point.Y - edge.From.Y);
        var share = Math.Clamp(((px * dx) + (py * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        return double.Hypot(px - (share * dx), py - (share * dy));
    });

    public static IEnumerable<((double X, double Y) From, (double X, double Y) To)> Edges((double X, double Y)[] corners) =>
        corners.Select((corner, i) => (corner, corners[(i + 1) % corners.Length]));

    private static double Turn((double X, double Y) a, (double X, double Y) b, (double X, double Y) c) => ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));

    private static bool Meet((double X, double Y) a, (double X, double Y) b, (double X, double Y) c, (double X, double Y) d) =>
        Math.Max(a.X, b.X) >= Math.Min(c.X, d.X) && Math.Max(c.X, d.X) >= Math.Min(a.X, b.X)
        && Math.Max(a.Y, b.Y) >= Math.Min(c.Y, d.Y) && Math.Max(c.Y, d.Y) >= Math.Min(a.Y, b.Y)
        && Turn(a, b, c) * Turn(a, b, d) <= 0 && Turn(c, d, a) * Turn(c, d, b) <= 0;
}
