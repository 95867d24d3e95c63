namespace Ground.Functional;

/// <summary>A place in the ground. Points given in different units are equal.</summary>
public readonly record struct GroundPoint
{
    private readonly (double X, double Y, double Depth) metres;

    /// <summary>The point at (x, y) in plan and at a depth below the surface.</summary>
    public GroundPoint(Length x, Length y, Length depth)
    {
        metres.X = Valid.Position.Check(x, nameof(x)).Meters;
        metres.Y = Valid.Position.Check(y, nameof(y)).Meters;
        metres.Depth = Valid.Depth.Check(depth, nameof(depth)).Meters;
    }

    /// <summary>Its x.</summary>
    public Length X => Length.FromMeters(metres.X);

    /// <summary>Its y.</summary>
    public Length Y => Length.FromMeters(metres.Y);

    /// <summary>Its depth below the surface.</summary>
    public Length Depth => Length.FromMeters(metres.Depth);
}
