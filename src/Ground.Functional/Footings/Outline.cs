namespace Ground.Functional;

/// <summary>A footing's plan in metres, about the footing's own origin. Outlines of the same shape and size are equal.</summary>
internal sealed record Outline
{
    private Outline(FootingShape shape, double width, double? length, (double X, double Y)[] corners)
    {
        (Shape, Width, Length, Corners) = (shape, width, length, new(corners));
        (ShortSide, LongSide) = (Math.Min(width, length ?? width), Math.Max(width, length ?? width));
        Radius = length is { } along ? Math.Sqrt((width * width) + (along * along)) / 2 : width / 2;
        Area = shape == FootingShape.Circle ? Math.PI / 4 * width * width : width * length;
    }

    public FootingShape Shape { get; }

    public double Width { get; }

    public double? Length { get; }

    /// <summary>Anticlockwise; empty for a circle and a strip.</summary>
    public ValueList<(double X, double Y)> Corners { get; }

    /// <summary>B. For a polygon, that of the rectangle with its area and perimeter, or of the square with its area if it is rounder than that.</summary>
    public double ShortSide { get; private init; }

    /// <summary>L; B for a circle and for a strip.</summary>
    public double LongSide { get; private init; }

    /// <summary>How far it reaches from the origin.</summary>
    public double Radius { get; private init; }

    /// <summary>Null for a strip.</summary>
    public double? Area { get; private init; }

    public (double X, double Y) Centroid { get; private init; }

    public static Outline Of(FootingShape shape, double width, double? length) => new(
        shape, width, length, length / 2 is { } y ? [(-width / 2, -y), (width / 2, -y), (width / 2, y), (-width / 2, y)] : []);

    public static Outline Of((double X, double Y)[] corners)
    {
        var (area, quarter) = (PolygonGeometry.Area(corners), PolygonGeometry.Perimeter(corners) / 4);
        var longSide = Math.Max(Math.Sqrt(area), quarter + Math.Sqrt(Math.Max(0, (quarter * quarter) - area)));
        return new(FootingShape.Polygon, corners.Max(corner => corner.X) - corners.Min(corner => corner.X), null, corners)
        {
            ShortSide = area / longSide,
            LongSide = longSide,
            Radius = corners.Max(corner => double.Hypot(corner.X, corner.Y)),
            Area = area,
            Centroid = PolygonGeometry.Centroid(corners),
        };
    }

    public double DistanceToEdge(double x, double y) => Shape switch
    {
        FootingShape.Circle => Math.Abs(double.Hypot(x, y) - (Width / 2)),
        FootingShape.Strip => Math.Abs(Math.Abs(x) - (Width / 2)),
        _ => PolygonGeometry.DistanceToEdge([.. Corners], (x, y)),
    };

    /// <summary>Why a load at (x, y) from the centre cannot be carried; null if it can.</summary>
    public string? EccentricityFault(double x, double y) => Shape switch
    {
        FootingShape.Polygon => (x, y) == (0, 0) || PolygonGeometry.Contains([.. Corners], (Centroid.X + x, Centroid.Y + y)) ? null : "The load must act inside the outline.",
        FootingShape.Strip when y != 0 => "A strip has no eccentricity along its length.",
        FootingShape.Circle when double.Hypot(x, y) >= Width / 2 => Invariant($"The load must act less than the radius, {Width / 2:G6} m, from the centre."),
        _ when Math.Abs(x) >= Width / 2 => Invariant($"The load must act less than half the width, {Width / 2:G6} m, from the centre."),
        _ when Math.Abs(y) >= Length / 2 => Invariant($"The load must act less than half the length, {Length / 2:G6} m, from the centre."),
        _ => null,
    };
}
