namespace Ground.Functional;

/// <summary>
/// The rectangle over which a footing's load has spread at some depth, 1 horizontal to 2 vertical, in metres. A strip's is endless
/// along y.
/// </summary>
internal readonly record struct SpreadArea(double MinX, double MaxX, double MinY, double MaxY)
{
    private const double LeastShareOfSide = 0.01;

    public bool IsEndless => double.IsInfinity(MaxY);

    /// <summary>
    /// At a depth below the base. It spreads from the effective base, which is centred on the load. A circle or a polygon is the
    /// rectangle round it, shrunk to its spread area.
    /// </summary>
    public static SpreadArea Of(Footing footing, double depth)
    {
        var outline = footing.Outline;
        var (width, length) = outline.Shape switch
        {
            FootingShape.Rectangle => (outline.Width + depth, outline.Length!.Value + depth),
            FootingShape.Strip => (outline.Width + depth, double.PositiveInfinity),
            FootingShape.Circle => Shrunk(outline, outline.Width, depth),
            FootingShape.Polygon => Shrunk(outline, outline.Corners.Max(c => c.Y) - outline.Corners.Min(c => c.Y), depth),
        };

        // A square of a circle's area is narrower than the circle, so a load at the rim could otherwise leave it no width.
        var eccentricity = footing.Eccentricity;
        width = Math.Max(width - (2 * Math.Abs(eccentricity.X)), LeastShareOfSide * width);
        length = Math.Max(length - (2 * Math.Abs(eccentricity.Y)), LeastShareOfSide * length);

        var x = footing.Centre.X + eccentricity.X;
        var y = footing.Centre.Y + eccentricity.Y;
        return new(x - (width / 2), x + (width / 2), y - (length / 2), y + (length / 2));
    }

    /// <summary>The area that some rectangles cover between them, by Bentley's sweep along x.</summary>
    public static double AreaOfUnion(SpreadArea[] areas)
    {
        var edges = areas.SelectMany(area => new[] { area.MinX, area.MaxX }).Order().ToArray();
        var byMinY = areas.OrderBy(area => area.MinY).ToArray();
        var total = 0.0;
        for (var i = 1; i < edges.Length; i++)
        {
            var width = edges[i] - edges[i - 1];
            total += width > 0 ? width * CoveredLength(byMinY, edges[i - 1], edges[i]) : 0;
        }

        return total;
    }

    /// <summary>The area that it shares with another; zero if they only touch, and infinite for two strips that overlap.</summary>
    public double OverlapWith(in SpreadArea other)
    {
        var alongX = Math.Min(MaxX, other.MaxX) - Math.Max(MinX, other.MinX);
        var alongY = Math.Min(MaxY, other.MaxY) - Math.Max(MinY, other.MinY);
        return alongX > 0 && alongY > 0 ? alongX * alongY : 0;
    }

    private static (double Width, double Length) Shrunk(Outline outline, double sizeAlongY, double depth)
    {
        var width = outline.Width + depth;
        var length = sizeAlongY + depth;
        var spreadArea = outline.LoadedArea * EffectiveBase.Of(outline, (0, 0)).SpreadRatio(depth);
        var scale = Math.Min(1, Math.Sqrt(spreadArea / (width * length)));
        return (scale * width, scale * length);
    }

    /// <summary>The length along y that is covered between two neighbouring edges.</summary>
    private static double CoveredLength(SpreadArea[] byMinY, double left, double right)
    {
        var covered = 0.0;
        var reached = double.NegativeInfinity;
        foreach (ref readonly var area in byMinY.AsSpan())
        {
            if (area.MinX <= left && area.MaxX >= right && area.MaxY > reached)
            {
                covered += area.MaxY - Math.Max(reached, area.MinY);
                reached = area.MaxY;
            }
        }

        return covered;
    }
}
