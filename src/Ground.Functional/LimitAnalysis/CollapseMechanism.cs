namespace Ground.Functional;

/// <summary>A triangle of soil that moves at collapse. Places are measured from the middle of the load's base.</summary>
public readonly record struct MovingTriangle
{
    /// <summary>Its three corners. A depth within a fill is negative.</summary>
    public ValueList<(Length X, Length Depth)> Corners => [.. new[] { Shape.A, Shape.B, Shape.C }.Select(InUnits)];

    /// <summary>The velocity of its centroid toward +x, over the load's mean speed.</summary>
    public double VelocityX { get; internal init; }

    /// <summary>Its downward velocity, likewise.</summary>
    public double VelocityDown { get; internal init; }

    internal TriangleShape Shape { get; init; }

    internal double Speed => double.Hypot(VelocityX, VelocityDown);

    private static (Length, Length) InUnits(SectionPoint point) => (Length.FromMeters(point.X), Length.FromMeters(point.Z));
}

/// <summary>How the ground moves as it fails: the mechanism that proves an upper bound.</summary>
public sealed record CollapseMechanism
{
    /// <summary>Soil that moves at under this share of the load's speed is taken to be at rest.</summary>
    private const double LeastSpeed = 0.02;

    internal CollapseMechanism(VelocityField velocities)
    {
        var (section, mesh, _) = velocities.Programme.Meshed;
        Section = section;

        var loadSpeed = velocities.SpeedOfLoad();
        MovingTriangle Moving(int triangle)
        {
            var velocity = velocities.VelocityIn(triangle);
            return new() { Shape = mesh.ShapeOf(triangle), VelocityX = velocity.X / loadSpeed, VelocityDown = velocity.Z / loadSpeed };
        }

        Triangles = [.. Enumerable.Range(0, mesh.Triangles.Length).Select(Moving).Where(triangle => triangle.Speed >= LeastSpeed)];
    }

    /// <summary>Whether it is symmetric about x = 0. The <see cref="Triangles"/> are then those of one half.</summary>
    public bool IsSymmetric => Section.IsSymmetric;

    /// <summary>The triangles that move.</summary>
    public ValueList<MovingTriangle> Triangles { get; }

    internal LoadedSection Section { get; }
}
