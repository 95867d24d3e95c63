namespace Ground.Functional;

/// <summary>The part of a footing's base that is centred on its load (Meyerhof's effective area), in metres.</summary>
/// <param name="Width">The shorter side.</param>
/// <param name="Length">The longer side; infinite for a strip.</param>
/// <param name="Share">Its area over the footing's.</param>
/// <param name="IsOutsideKern">Whether the load is so far off centre that part of the base lifts.</param>
internal readonly record struct EffectiveBase(double Width, double Length, double Share, bool IsOutsideKern)
{
    /// <summary>The kern of a rectangle is the middle third.</summary>
    private const double KernOverSide = 1.0 / 6;

    private const double KernOverRadius = 0.25;

    /// <summary>Whether its shorter side lies along x; null for a circle and a polygon, whose sides have no direction.</summary>
    public bool? IsWidthAlongX { get; init; }

    public static EffectiveBase Of(Outline outline, (double X, double Y) eccentricity)
    {
        var x = Math.Abs(eccentricity.X);
        var y = Math.Abs(eccentricity.Y);
        return outline.Shape switch
        {
            FootingShape.Rectangle => OfRectangle(outline.Width, outline.Length!.Value, x, y),
            FootingShape.Strip => OfRectangle(outline.Width, double.PositiveInfinity, x, y),
            FootingShape.Circle => OfCircle(outline.Width, double.Hypot(x, y)),
            FootingShape.Polygon => OfPolygon(outline, isCentral: x + y == 0),
        };
    }

    /// <summary>The area at a depth below the base over the footing's, when the load spreads 1 horizontal to 2 vertical.</summary>
    public double SpreadRatio(double depth) => Share * (1 + (depth / Width)) * (1 + (depth / Length));

    private static EffectiveBase OfRectangle(double width, double length, double x, double y)
    {
        var alongX = width - (2 * x);
        var alongY = length - (2 * y);
        var share = (1 - (2 * x / width)) * (1 - (2 * y / length));
        var isOutsideKern = (x / width) + (y / length) > KernOverSide;
        return new(Math.Min(alongX, alongY), Math.Max(alongX, alongY), share, isOutsideKern) { IsWidthAlongX = alongX <= alongY };
    }

    /// <summary>The lens that the circle shares with its mirror image about the load.</summary>
    private static EffectiveBase OfCircle(double diameter, double eccentricity)
    {
        var offsetOverRadius = 2 * eccentricity / diameter;
        var chordOverDiameter = Math.Sqrt(1 - (offsetOverRadius * offsetOverRadius));
        var share = 2 / Math.PI * (Math.Acos(offsetOverRadius) - (offsetOverRadius * chordOverDiameter));
        return new(diameter * (1 - offsetOverRadius), diameter * chordOverDiameter, share, offsetOverRadius > KernOverRadius);
    }

    private static EffectiveBase OfPolygon(Outline outline, bool isCentral) => isCentral
        ? new(outline.ShortSide, outline.LongSide, Share: 1, IsOutsideKern: false)
        : throw new NoResultException(WarningCodes.NotApplicable, Phrases.Bearing.EccentricPolygon);
}
