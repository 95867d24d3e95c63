namespace Ground.Functional;

/// <summary>A triangle of a mesh: its three vertices, turning from +x toward +z, and the index of the stratum that it lies in.</summary>
internal readonly record struct Triangle(int A, int B, int C, int Stratum)
{
    public const int Corners = 3;

    /// <summary>The vertex at a corner. Corners are counted round and round.</summary>
    public int this[int corner] => (corner % Corners) switch
    {
        0 => A,
        1 => B,
        _ => C,
    };

    /// <summary>Names the edge opposite a corner by its two vertices, whichever way it runs.</summary>
    public (int, int) EdgeFacing(int corner) =>
        (Math.Min(this[corner + 1], this[corner + 2]), Math.Max(this[corner + 1], this[corner + 2]));

    public TriangleShape ShapeAmong(IReadOnlyList<SectionPoint> vertices) => new(vertices[A], vertices[B], vertices[C]);
}

/// <summary>Area coordinates: a place in a triangle, as the share that each corner has in it.</summary>
internal readonly record struct AreaCoordinates(double OfA, double OfB, double OfC)
{
    public static readonly AreaCoordinates Centroid = new(1.0 / 3, 1.0 / 3, 1.0 / 3);

    public double this[int corner] => corner switch
    {
        0 => OfA,
        1 => OfB,
        _ => OfC,
    };

    public static AreaCoordinates AtCorner(int corner) => new(corner == 0 ? 1 : 0, corner == 1 ? 1 : 0, corner == 2 ? 1 : 0);

    /// <summary>The place that lies a share of the way to another.</summary>
    public AreaCoordinates Toward(AreaCoordinates other, double share) =>
        new(double.Lerp(OfA, other.OfA, share), double.Lerp(OfB, other.OfB, share), double.Lerp(OfC, other.OfC, share));
}

/// <summary>A triangle's corners in the section.</summary>
internal readonly record struct TriangleShape(SectionPoint A, SectionPoint B, SectionPoint C)
{
    public double Area => (((B.X - A.X) * (C.Z - A.Z)) - ((C.X - A.X) * (B.Z - A.Z))) / 2;

    /// <summary>Its least height.</summary>
    public double Thickness => 2 * Area / Math.Max(A.DistanceTo(B), Math.Max(B.DistanceTo(C), C.DistanceTo(A)));

    public SectionPoint this[int corner] => (corner % Triangle.Corners) switch
    {
        0 => A,
        1 => B,
        _ => C,
    };

    public SectionPoint At(AreaCoordinates place) =>
        new((place.OfA * A.X) + (place.OfB * B.X) + (place.OfC * C.X), (place.OfA * A.Z) + (place.OfB * B.Z) + (place.OfC * C.Z));

    /// <summary>In radians.</summary>
    public double AngleAt(int corner)
    {
        var apex = this[corner];
        var next = this[corner + 1];
        var last = this[corner + 2];
        return Math.Atan2(2 * Area, ((next.X - apex.X) * (last.X - apex.X)) + ((next.Z - apex.Z) * (last.Z - apex.Z)));
    }

    /// <summary>The gradient of a corner's area coordinate.</summary>
    public Direction Gradient(int corner)
    {
        var next = this[corner + 1];
        var last = this[corner + 2];
        var twiceArea = 2 * Area;
        return new((next.Z - last.Z) / twiceArea, (last.X - next.X) / twiceArea);
    }

    public AreaCoordinates CoordinatesOf(SectionPoint point)
    {
        var ofB = (Gradient(1).X * (point.X - A.X)) + (Gradient(1).Z * (point.Z - A.Z));
        var ofC = (Gradient(2).X * (point.X - A.X)) + (Gradient(2).Z * (point.Z - A.Z));
        return new(1 - ofB - ofC, ofB, ofC);
    }
}
