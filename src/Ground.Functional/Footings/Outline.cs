namespace Ground.Functional;

/// <summary>A footing's plan in metres, about the footing's own origin. Outlines of the same shape and size are equal.</summary>
internal sealed record Outline
{
    public required FootingShape Shape { get; init; }

    /// <summary>The size along x.</summary>
    public required double Width { get; init; }

    /// <summary>A rectangle's size along y; null for other shapes.</summary>
    public double? Length { get; private init; }

    /// <summary>Anticlockwise; empty for a circle and a strip.</summary>
    public ValueList<(double X, double Y)> Corners { get; private init; }

    /// <summary>
    /// B. For a polygon, that of the rectangle with its area and perimeter, or of the square with its area if it is rounder than that.
    /// </summary>
    public required double ShortSide { get; init; }

    /// <summary>L; B for a circle and for a strip.</summary>
    public required double LongSide { get; init; }

    /// <summary>How far it reaches from the origin; for a strip, across.</summary>
    public required double Radius { get; init; }

    /// <summary>Null for a strip.</summary>
    public double? Area { get; private init; }

    public (double X, double Y) Centroid { get; private init; }

    /// <summary>
    /// The width of the margin across which the pressure falls linearly to nothing at the edge, as under a side slope. Only a strip
    /// that stands for an <see cref="Embankment"/> has one.
    /// </summary>
    public double Taper { get; init; }

    /// <summary>The area that a force acts on. For a strip, whose forces are those on one metre, it is the width.</summary>
    public double LoadedArea => Area ?? Width;

    public static Outline Rectangle(double width, double length) => new()
    {
        Shape = FootingShape.Rectangle,
        Width = width,
        Length = length,
        Corners = [(-width / 2, -length / 2), (width / 2, -length / 2), (width / 2, length / 2), (-width / 2, length / 2)],
        ShortSide = Math.Min(width, length),
        LongSide = Math.Max(width, length),
        Radius = Math.Sqrt((width * width) + (length * length)) / 2,
        Area = width * length,
    };

    public static Outline Circle(double diameter) => new()
    {
        Shape = FootingShape.Circle,
        Width = diameter,
        ShortSide = diameter,
        LongSide = diameter,
        Radius = diameter / 2,
        Area = Math.PI / 4 * diameter * diameter,
    };

    public static Outline Strip(double width) => new()
    {
        Shape = FootingShape.Strip,
        Width = width,
        ShortSide = width,
        LongSide = width,
        Radius = width / 2,
    };

    public static Outline Polygon((double X, double Y)[] corners)
    {
        // The sides of the rectangle with this area and perimeter are the roots of s² − 2·meanSide·s + area.
        var area = PolygonGeometry.Area(corners);
        var meanSide = PolygonGeometry.Perimeter(corners) / 4;
        var greaterRoot = meanSide + Math.Sqrt(Math.Max(0, (meanSide * meanSide) - area));
        var longSide = Math.Max(Math.Sqrt(area), greaterRoot);

        return new()
        {
            Shape = FootingShape.Polygon,
            Width = corners.Max(corner => corner.X) - corners.Min(corner => corner.X),
            Corners = new(corners),
            ShortSide = area / longSide,
            LongSide = longSide,
            Radius = corners.Max(corner => double.Hypot(corner.X, corner.Y)),
            Area = area,
            Centroid = PolygonGeometry.Centroid(corners),
        };
    }

    /// <summary>The convex outline round a polygon that has re-entrant corners; null for any other outline.</summary>
    public Outline? Envelope()
    {
        // Corners on a straight side, and rounding, lengthen the perimeter by far less than this.
        const double LeastExcess = 1e-6;
        if (Shape != FootingShape.Polygon)
        {
            return null;
        }

        var hull = PolygonGeometry.ConvexHull(Corners);
        return PolygonGeometry.Perimeter([.. Corners]) > (1 + LeastExcess) * PolygonGeometry.Perimeter(hull) ? Polygon(hull) : null;
    }

    public Outline WithWidth(double width) => Shape switch
    {
        FootingShape.Rectangle => Rectangle(width, Length!.Value),
        FootingShape.Circle => Circle(width),
        FootingShape.Strip => Strip(width),
        FootingShape.Polygon => throw new InvalidOperationException("A polygon is resized by giving new vertices."),
    };

    /// <summary>The inner side of a <see cref="Taper"/> counts as an edge.</summary>
    public double DistanceToEdge(double x, double y) => Shape switch
    {
        FootingShape.Circle => Math.Abs(double.Hypot(x, y) - (Width / 2)),
        FootingShape.Strip => Math.Min(Math.Abs(Math.Abs(x) - (Width / 2)), Math.Abs(Math.Abs(x) - ((Width / 2) - Taper))),
        FootingShape.Rectangle or FootingShape.Polygon => PolygonGeometry.DistanceToEdge([.. Corners], (x, y)),
    };

    /// <summary>Why a load at (x, y) from the centre cannot be carried; null if it can.</summary>
    public string? EccentricityFault(double x, double y) => Shape switch
    {
        FootingShape.Rectangle => Beyond(x, Width / 2, "half the width") ?? Beyond(y, Length!.Value / 2, "half the length"),
        FootingShape.Circle => Beyond(double.Hypot(x, y), Width / 2, "the radius"),
        FootingShape.Strip => y != 0 ? "A strip has no eccentricity along its length." : Beyond(x, Width / 2, "half the width"),
        FootingShape.Polygon => PolygonHoldsLoad(x, y) ? null : "The load must act inside the outline.",
    };

    private static string? Beyond(double offset, double limit, string limitName) =>
        Math.Abs(offset) >= limit ? Invariant($"The load must act less than {limitName}, {limit:G6} m, from the centre.") : null;

    /// <summary>A central load is always carried, even where the centroid lies outside, as in a U.</summary>
    private bool PolygonHoldsLoad(double x, double y) =>
        (x == 0 && y == 0) || PolygonGeometry.Contains([.. Corners], (Centroid.X + x, Centroid.Y + y));
}
