using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>A part of a footing's base.</summary>
/// <param name="Patch">The part as a footing of its own, where it lies on the site.</param>
/// <param name="Area">In m²; for a strip, that of one metre.</param>
/// <param name="Offset">From the whole footing's centre to its own, in metres.</param>
internal sealed record BaseCell(Footing Patch, double Area, Point Offset)
{
    /// <summary>With this many each way, a slope is within a few percent of that of a very fine grid.</summary>
    private const int CellsAlongSide = 6;

    private const int SidesOfCircle = 48;

    /// <summary>A smaller share of the base is a sliver that clipping has left.</summary>
    private const double LeastAreaShare = 1e-9;

    /// <summary>The base, cut by a grid that is finer towards its edges, where settlement changes fastest.</summary>
    public static List<BaseCell> Of(Footing footing) => footing.Shape switch
    {
        FootingShape.Strip => OfStrip(footing),
        FootingShape.Circle => OfPolygon(footing, Inscribed(footing.Outline.Radius)),
        FootingShape.Rectangle or FootingShape.Polygon => OfPolygon(footing, [.. footing.Outline.Corners]),
    };

    /// <summary>Intervals between Chebyshev points.</summary>
    private static IEnumerable<(double From, double To)> Intervals(double least, double most)
    {
        double Point(int i) => double.Lerp(least, most, (1 - double.CosPi((double)i / CellsAlongSide)) / 2);
        return Enumerable.Range(0, CellsAlongSide).Select(i => (Point(i), Point(i + 1)));
    }

    private static Point[] Inscribed(double radius) =>
    [
        .. Enumerable.Range(0, SidesOfCircle)
            .Select(i => double.SinCosPi(2.0 * i / SidesOfCircle))
            .Select(direction => (radius * direction.CosPi, radius * direction.SinPi)),
    ];

    private static List<BaseCell> OfStrip(Footing strip)
    {
        List<BaseCell> cells = [];
        foreach (var (from, to) in Intervals(-strip.Outline.Radius, strip.Outline.Radius))
        {
            var middle = (from + to) / 2;
            var x = Math.Clamp(strip.X.Meters + middle, Valid.Position.Minimum, Valid.Position.Maximum);
            var patch = strip with { Outline = Outline.Strip(to - from), X = Length.FromMeters(x) };
            cells.Add(new(patch, to - from, (middle, 0)));
        }

        return cells;
    }

    private static List<BaseCell> OfPolygon(Footing footing, Point[] corners)
    {
        List<BaseCell> cells = [];
        var centre = footing.Outline.Centroid;
        foreach (var (left, right) in Intervals(corners.Min(corner => corner.X), corners.Max(corner => corner.X)))
        {
            var band = Between(corners, corner => corner.X, left, right);
            foreach (var (bottom, top) in Intervals(corners.Min(corner => corner.Y), corners.Max(corner => corner.Y)))
            {
                var part = PolygonGeometry.Normalise(Between(band, corner => corner.Y, bottom, top));
                if (part.Length >= 3 && PolygonGeometry.Area(part) > LeastAreaShare * footing.Outline.LoadedArea)
                {
                    var outline = Outline.Polygon(part);
                    Point offset = (outline.Centroid.X - centre.X, outline.Centroid.Y - centre.Y);
                    cells.Add(new(footing with { Outline = outline }, outline.LoadedArea, offset));
                }
            }
        }

        return cells;
    }

    private static Point[] Between(Point[] corners, Func<Point, double> coordinate, double least, double most)
    {
        var aboveLeast = PolygonGeometry.Clip(corners, corner => coordinate(corner) - least);
        return PolygonGeometry.Clip(aboveLeast, corner => most - coordinate(corner));
    }
}
