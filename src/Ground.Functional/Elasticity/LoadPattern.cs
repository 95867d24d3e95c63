namespace Ground.Functional;

/// <summary>Any number of loads at one level, as seen from one vertical line. Adding a load costs the same however many depths and times follow.</summary>
internal sealed class LoadPattern
{
    public RadiusWeights Areas { get; } = new();

    public RadiusWeights Strips { get; } = new();

    /// <summary>A pressure on the whole surface.</summary>
    public double Uniform { get; set; }

    public void Clear()
    {
        Areas.Clear();
        Strips.Clear();
        Uniform = 0;
    }

    /// <summary>Adds a footing seen from (x, y). Moments other than the angle are for circles and strips.</summary>
    public void Add(Footing footing, double pressure, double x, double y, double finest, Moment moment = Moment.Angle)
    {
        var (half, east, north) = (footing.Outline.Width / 2, footing.X.Value - x, footing.Y.Value - y);

        // Coordinates are rounded, so a point meant to be on an edge is a few last digits off it.
        var slack = (1e-12 * footing.Outline.Radius) + (1e-15 * (Math.Abs(x) + Math.Abs(y)));
        switch (footing.Shape)
        {
            case FootingShape.Circle:
                Boundary.Circle(Areas, half, Math.Sqrt((east * east) + (north * north)), pressure, slack, finest, moment);
                break;
            case FootingShape.Strip when moment == Moment.Angle:
                AddBand(east - half, east + half, pressure, slack);
                break;
            case FootingShape.Strip when moment == Moment.Shear:
                Strips.Add(Math.Log(Math.Max(slack, Math.Abs(half - Math.Abs(east)))), pressure);
                Strips.Add(Math.Log(half + Math.Abs(east)), -pressure);
                break;
            case FootingShape.Rectangle or FootingShape.Polygon:
                AddPolygon(footing.Outline.Corners.AsSpan(), east, north, pressure, slack);
                break;
        }
    }

    /// <summary>Adds a strip between two lines given from the point.</summary>
    public void AddBand(double left, double right, double pressure, double slack)
    {
        Boundary.Band(Strips, right, pressure, slack);
        Boundary.Band(Strips, -left, pressure, slack);
    }

    /// <summary>Adds an anticlockwise polygon whose origin is (east, north) from the point.</summary>
    public void AddPolygon(ReadOnlySpan<(double X, double Y)> corners, double east, double north, double pressure, double slack)
    {
        var previous = (corners[^1].X + east, corners[^1].Y + north);
        foreach (var corner in corners)
        {
            var next = (corner.X + east, corner.Y + north);
            Boundary.Edge(Areas, previous, next, pressure, slack);
            previous = next;
        }
    }
}
