namespace Ground.Functional.FiniteElements;

/// <summary>Points and polygons in plan. Axis 0 is x, and axis 1 is y.</summary>
internal static class PlanGeometry
{
    public static double Coordinate((double X, double Y) point, int axis) => axis == Mesh.X ? point.X : point.Y;

    public static int OtherAxis(int axis) => 1 - axis;

    /// <summary>The part of a polygon within a rectangle, by Sutherland and Hodgman's clipping.</summary>
    public static (double X, double Y)[] Clip((double X, double Y)[] polygon, AxisRange alongX, AxisRange alongY)
    {
        polygon = KeepSide(polygon, Mesh.X, alongX.From, side: 1);
        polygon = KeepSide(polygon, Mesh.X, alongX.To, side: -1);
        polygon = KeepSide(polygon, Mesh.Y, alongY.From, side: 1);
        return KeepSide(polygon, Mesh.Y, alongY.To, side: -1);
    }

    /// <summary>The part of a polygon whose coordinate is above a line's, for a side of 1, or below it, for −1.</summary>
    private static (double X, double Y)[] KeepSide((double X, double Y)[] polygon, int axis, double line, int side)
    {
        if (polygon.Length == 0)
        {
            return [];
        }

        List<(double X, double Y)> kept = [];
        foreach (var (start, end) in PolygonGeometry.Edges(polygon))
        {
            var startDistance = side * (Coordinate(start, axis) - line);
            var endDistance = side * (Coordinate(end, axis) - line);
            if (startDistance >= 0)
            {
                kept.Add(start);
            }

            if (startDistance * endDistance < 0)
            {
                var share = startDistance / (startDistance - endDistance);
                var from = Coordinate(start, OtherAxis(axis));
                var crossing = from + (share * (Coordinate(end, OtherAxis(axis)) - from));
                kept.Add(axis == Mesh.X ? (line, crossing) : (crossing, line));
            }
        }

        return [.. kept];
    }
}
