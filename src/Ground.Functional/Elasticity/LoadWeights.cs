using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>
/// Any number of loads at one level, as seen from one vertical line: a weighted sum of circles centred on the line, and of strips with
/// an edge on it. Adding a load costs the same however many depths and times follow. Lengths are in metres and pressures in kPa.
/// Each Add method returns this same object.
/// </summary>
internal sealed class LoadWeights
{
    // Coordinates are rounded, so a point meant to be on an edge is a few last digits off it: of the footing's size, and of its own.
    private const double ToleranceOfSize = 1e-12;
    private const double ToleranceOfPosition = 1e-15;

    /// <summary>The pressure on the circle of each radius.</summary>
    public RadiusWeights Discs { get; } = new();

    /// <summary>The pressure on the strip of each width.</summary>
    public RadiusWeights Strips { get; } = new();

    /// <summary>A pressure on the whole surface.</summary>
    public double Uniform { get; set; }

    public void Clear()
    {
        Discs.Clear();
        Strips.Clear();
        Uniform = 0;
    }

    /// <summary>Adds a footing or a fill that has a pressure, seen from the line through (x, y).</summary>
    public LoadWeights AddLoad(LoadedFooting load, double x, double y, double shortestLength)
    {
        if (load.Embankment is null)
        {
            return AddFooting(load.Footing, load.Pressure!.Value.Kilopascals, x, y, shortestLength);
        }

        foreach (var (area, pressure) in load.LoadsOfEmbankment.AsSpan())
        {
            AddFooting(area, pressure, x, y, shortestLength);
        }

        return this;
    }

    /// <summary>Adds a footing.</summary>
    /// <param name="footing">Its outline and position.</param>
    /// <param name="pressure">The load on it.</param>
    /// <param name="x">The line's x.</param>
    /// <param name="y">The line's y.</param>
    /// <param name="shortestLength">The shortest length over which the ground's response varies.</param>
    /// <param name="integrand">Which integral. All but the first are for circles and strips only.</param>
    public LoadWeights AddFooting(
        Footing footing,
        double pressure,
        double x,
        double y,
        double shortestLength,
        BoundaryIntegrand integrand = BoundaryIntegrand.SubtendedAngle)
    {
        var outline = footing.Outline;
        var halfWidth = outline.Width / 2;
        Point origin = (footing.X.Meters - x, footing.Y.Meters - y);
        var tolerance = (ToleranceOfSize * outline.Radius) + (ToleranceOfPosition * (Math.Abs(x) + Math.Abs(y)));

        return footing.Shape switch
        {
            FootingShape.Rectangle or FootingShape.Polygon => AddPolygon(outline.Corners.AsSpan(), origin, pressure, tolerance),
            FootingShape.Circle => AddCircle(halfWidth, origin, pressure, tolerance, shortestLength, integrand),
            FootingShape.Strip => integrand switch
            {
                BoundaryIntegrand.SubtendedAngle => AddTaperedStrip(origin.X, halfWidth, outline.Taper, pressure, tolerance),
                BoundaryIntegrand.ShearStress => AddStripShear(halfWidth, Math.Abs(origin.X), pressure, tolerance),

                // In plane strain nothing stretches along the strip.
                BoundaryIntegrand.HoopStrain => this,
            },
        };
    }

    /// <summary>Adds a strip whose edges are at these values of x, measured from the line.</summary>
    public LoadWeights AddStrip(double left, double right, double pressure, double tolerance)
    {
        BoundaryIntegral.AddStripFromPoint(Strips, right, pressure, tolerance);
        BoundaryIntegral.AddStripFromPoint(Strips, -left, pressure, tolerance);
        return this;
    }

    /// <summary>Adds a polygon. Its corners run anticlockwise about an origin, which is measured from the line.</summary>
    public LoadWeights AddPolygon(ReadOnlySpan<Point> corners, Point origin, double pressure, double tolerance)
    {
        Point previous = (corners[^1].X + origin.X, corners[^1].Y + origin.Y);
        foreach (var corner in corners)
        {
            Point next = (corner.X + origin.X, corner.Y + origin.Y);
            BoundaryIntegral.AddEdge(Discs, previous, next, pressure, tolerance);
            previous = next;
        }

        return this;
    }

    /// <summary>A trapezoid is the mean, over its height, of strips whose edges run from its toes to its shoulders.</summary>
    private LoadWeights AddTaperedStrip(double centre, double halfWidth, double taper, double pressure, double tolerance)
    {
        foreach (var toToe in (ReadOnlySpan<double>)[halfWidth + centre, halfWidth - centre])
        {
            BoundaryIntegral.AddMeanStripFromPoint(Strips, toToe - taper, toToe, pressure, tolerance);
        }

        return this;
    }

    private LoadWeights AddCircle(
        double radius, Point centre, double pressure, double tolerance, double shortestLength, BoundaryIntegrand integrand)
    {
        var distance = Math.Sqrt((centre.X * centre.X) + (centre.Y * centre.Y));
        BoundaryIntegral.AddCircle(Discs, radius, distance, pressure, tolerance, shortestLength, integrand);
        return this;
    }

    /// <summary>The shear stress under a strip is the effect of its nearer edge less that of its farther one.</summary>
    private LoadWeights AddStripShear(double halfWidth, double distance, double pressure, double tolerance)
    {
        var toNearEdge = Math.Max(tolerance, Math.Abs(halfWidth - distance));
        var toFarEdge = halfWidth + distance;
        Strips.Add(Math.Log(toNearEdge), pressure);
        Strips.Add(Math.Log(toFarEdge), -pressure);
        return this;
    }
}
