namespace Ground.Functional;

/// <summary>Whether footings share ground in plan. A circle beside another shape counts as its square, and two polygons are not compared.</summary>
internal static class Overlap
{
    private const double Touching = 1e-9;

    public static (int, int)? First(ValueList<LoadedFooting> footings)
    {
        for (var i = 0; i < footings.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (Meet(footings[i].Footing, footings[j].Footing))
                {
                    return (j, i);
                }
            }
        }

        return null;
    }

    private static bool Meet(Footing a, Footing b) => (a.Shape, b.Shape) switch
    {
        (FootingShape.Polygon, FootingShape.Polygon) => false,
        (FootingShape.Polygon, _) => Cuts(a, b),
        (_, FootingShape.Polygon) => Cuts(b, a),
        (FootingShape.Circle, FootingShape.Circle) => double.Hypot(a.X.Value - b.X.Value, a.Y.Value - b.Y.Value) < Half(a).X + Half(b).X,
        _ => Math.Abs(a.X.Value - b.X.Value) < Half(a).X + Half(b).X && Math.Abs(a.Y.Value - b.Y.Value) < Half(a).Y + Half(b).Y,
    };

    private static (double X, double Y) Half(Footing footing) =>
        ((footing.Outline.Width / 2) - Touching, footing.Shape == FootingShape.Strip ? 10 * Valid.MostSize : ((footing.Outline.Length ?? footing.Outline.Width) / 2) - Touching);

    /// <summary>The polygon holds the box's centre, or no axis of the box or of an edge parts that edge from the box.</summary>
    private static bool Cuts(Footing polygon, Footing box)
    {
        var (x, y) = Half(box);
        List<(double X, double Y)> corners = [.. polygon.Outline.Corners.Select(corner => (corner.X + polygon.X.Value - box.X.Value, corner.Y + polygon.Y.Value - box.Y.Value))];
        return PolygonGeometry.Contains([.. corners], (0, 0)) || corners.Zip(corners.Skip(1).Append(corners[0]), (a, b) =>
            Math.Min(a.X, b.X) < x && Math.Max(a.X, b.X) > -x && Math.Min(a.Y, b.Y) < y && Math.Max(a.Y, b.Y) > -y
            && Math.Abs((a.X * b.Y) - (a.Y * b.X)) < (x * Math.Abs(b.Y - a.Y)) + (y * Math.Abs(b.X - a.X))).Contains(true);
    }
}
