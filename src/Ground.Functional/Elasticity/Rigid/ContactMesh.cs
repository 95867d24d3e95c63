using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>
/// Cuts a footing's base into boundary elements that narrow towards its edges like Chebyshev points, which suits the inverse square
/// root that the contact pressure has there. Each collocation point is at the half index of the same spacing. Lengths are in metres.
/// </summary>
internal static class ContactMesh
{
    // The divisions of the coarse mesh. Those of a strip and a rectangle run from the middle to an edge.
    private const int CircleRings = 16;
    private const int CircleSectors = 32;
    private const int StripDivisions = 32;
    private const int RectangleDivisions = 6;

    // The divisions of each trapezoid in a polygon's coarse mesh. There are fewer where there are many trapezoids.
    private const int MostTrapezoidDivisions = 8;
    private const int RowsOfManyTrapezoids = 6;
    private const int FewTrapezoids = 4;

    /// <summary>The limit on a polygon's fine mesh. It has no symmetry, so the cost of solving it grows with the cube of this.</summary>
    private const int MostElements = 1600;

    /// <summary>Vertices whose x differ by less than this share of the width have no trapezoid between them.</summary>
    private const double SliverShare = 1e-7;

    private static readonly double[] BothSides = [1, -1];

    /// <summary>The coarse mesh for a refinement of 1, and for 2 the fine one, whose elements are half as wide.</summary>
    public static List<ContactElement> Of(Outline outline, int refinement) => outline.Shape switch
    {
        FootingShape.Circle => OfCircle(outline.Width / 2, CircleRings * refinement, CircleSectors * refinement),
        FootingShape.Strip => OfStrip(outline.Width / 2, StripDivisions * refinement),
        FootingShape.Rectangle => OfRectangle(outline.Width / 2, outline.Length!.Value / 2, RectangleDivisions * refinement),
        FootingShape.Polygon => OfPolygon(outline, refinement),
    };

    /// <summary>Chebyshev spacing from the middle, at 0, to the edge, at 1.</summary>
    private static double MiddleToEdge(double index, int count) => Math.Sin(Math.PI / 2 * index / count);

    /// <summary>Chebyshev spacing from one edge, at 0, to the other, at 1.</summary>
    private static double EdgeToEdge(double index, int count) => (1 - Math.Cos(Math.PI * index / count)) / 2;

    /// <summary>The corners of the element between the grid lines i and i + 1, and j and j + 1.</summary>
    private static Point[] Quadrilateral(Func<double, double, Point> gridPoint, double i, double j) =>
        PolygonGeometry.Normalise([gridPoint(i, j), gridPoint(i + 1, j), gridPoint(i + 1, j + 1), gridPoint(i, j + 1)]);

    /// <summary>Each element shares its unknown with its mirror image.</summary>
    private static List<ContactElement> OfStrip(double halfWidth, int divisions)
    {
        List<ContactElement> elements = [];
        for (var i = 0; i < divisions; i++)
        {
            foreach (var side in BothSides)
            {
                var inner = side * halfWidth * MiddleToEdge(i, divisions);
                var outer = side * halfWidth * MiddleToEdge(i + 1, divisions);
                var middle = side * halfWidth * MiddleToEdge(i + 0.5, divisions);
                Point[] edges = [(Math.Min(inner, outer), 0), (Math.Max(inner, outer), 0)];
                elements.Add(new(edges, CollocationPoint: (middle, 0), Unknown: i, TiltXFactor: side, TiltYFactor: 0));
            }
        }

        return elements;
    }

    /// <summary>
    /// The circle is a regular polygon of the same area, whose stiffness differs by the cube of the angle between its corners.
    /// Each ring has one unknown: under a tilt its pressure varies as the cosine or the sine of the direction.
    /// </summary>
    private static List<ContactElement> OfCircle(double radius, int rings, int sectors)
    {
        var sectorAngle = Math.Tau / sectors;
        var toCorner = radius * Math.Sqrt(sectorAngle / Math.Sin(sectorAngle));
        var toSide = Math.Cos(sectorAngle / 2) * toCorner;

        List<ContactElement> elements = [];
        for (var ring = 0; ring < rings; ring++)
        {
            for (var sector = 0; sector < sectors; sector++)
            {
                var corners = Quadrilateral((i, j) => PolarPoint(toCorner, i, j), ring, sector - 0.5);
                var middle = PolarPoint(toSide, ring + 0.5, sector);
                var direction = DirectionOf(sector);
                elements.Add(new(corners, middle, Unknown: ring, TiltXFactor: Math.Cos(direction), TiltYFactor: Math.Sin(direction)));
            }
        }

        return elements;

        // The first sector is the one collocated. It lies at 45°, where both tilts move it.
        double DirectionOf(double sector) => (Math.PI / 4) + (sector * sectorAngle);

        Point PolarPoint(double outerRadius, double ring, double sector)
        {
            var distance = outerRadius * MiddleToEdge(ring, rings);
            return (distance * Math.Cos(DirectionOf(sector)), distance * Math.Sin(DirectionOf(sector)));
        }
    }

    /// <summary>Each element shares its unknown with its images in the other three quadrants.</summary>
    private static List<ContactElement> OfRectangle(double halfWidth, double halfLength, int divisions)
    {
        List<ContactElement> elements = [];
        for (var unknown = 0; unknown < divisions * divisions; unknown++)
        {
            var (column, row) = Math.DivRem(unknown, divisions);
            foreach (var signX in BothSides)
            {
                foreach (var signY in BothSides)
                {
                    Point GridPoint(double i, double j) =>
                        (signX * halfWidth * MiddleToEdge(i, divisions), signY * halfLength * MiddleToEdge(j, divisions));

                    var corners = Quadrilateral(GridPoint, column, row);
                    elements.Add(new(corners, GridPoint(column + 0.5, row + 0.5), unknown, TiltXFactor: signX, TiltYFactor: signY));
                }
            }
        }

        return elements;
    }

    /// <summary>Any polygon is cut into trapezoids, with a graded grid on each. Every element has its own unknown.</summary>
    private static List<ContactElement> OfPolygon(Outline outline, int refinement)
    {
        Point[] aboutCentroid = [.. outline.Corners.Select(corner => (corner.X - outline.Centroid.X, corner.Y - outline.Centroid.Y))];
        var trapezoids = DecomposeIntoTrapezoids(aboutCentroid);

        // The fine mesh has four elements for each one of the coarse mesh.
        var coarseRows = trapezoids.Count <= FewTrapezoids ? MostTrapezoidDivisions : RowsOfManyTrapezoids;
        var coarseColumns = Math.Min(MostTrapezoidDivisions, MostElements / (4 * coarseRows * trapezoids.Count));
        if (coarseColumns < 1)
        {
            throw new NoResultException(WarningCodes.NotApplicable, Phrases.RigidContact.TooIntricate);
        }

        var rows = coarseRows * refinement;
        var columns = coarseColumns * refinement;
        List<ContactElement> elements = [];
        foreach (var trapezoid in trapezoids)
        {
            Point GridPoint(double i, double j) => trapezoid.PointAt(EdgeToEdge(i, columns), EdgeToEdge(j, rows));

            for (var column = 0; column < columns; column++)
            {
                for (var row = 0; row < rows; row++)
                {
                    var corners = Quadrilateral(GridPoint, column, row);
                    elements.Add(new(corners, GridPoint(column + 0.5, row + 0.5), Unknown: elements.Count));
                }
            }
        }

        return elements;
    }

    /// <summary>Cuts a polygon at each vertex's x. Between two cuts, the edges from the lowest up enter and leave it in turn.</summary>
    private static List<Trapezoid> DecomposeIntoTrapezoids(Point[] corners)
    {
        List<double> cuts = [.. corners.Select(corner => corner.X).Order()];
        var width = cuts[^1] - cuts[0];

        List<Trapezoid> trapezoids = [];
        foreach (var (left, right) in cuts.Zip(cuts.Skip(1)))
        {
            if (right - left <= SliverShare * width)
            {
                continue;
            }

            var middle = (left + right) / 2;
            var crossingEdges = PolygonGeometry.Edges(corners)
                .Where(edge => (edge.From.X < middle) != (edge.To.X < middle))
                .Select(edge => new SlopingSide(edge.From, edge.To))
                .OrderBy(side => side.YAt(middle));
            foreach (var pair in crossingEdges.Chunk(2))
            {
                trapezoids.Add(new(left, right, Lower: pair[0], Upper: pair[1]));
            }
        }

        return trapezoids;
    }

    /// <summary>The line through two points of different x.</summary>
    private readonly record struct SlopingSide(Point From, Point To)
    {
        public double YAt(double x) => double.Lerp(From.Y, To.Y, (x - From.X) / (To.X - From.X));
    }

    /// <summary>The part of a polygon between two values of x and two of its edges.</summary>
    private sealed record Trapezoid(double Left, double Right, SlopingSide Lower, SlopingSide Upper)
    {
        /// <summary>The point at a share of the way from left to right, and of the way from the lower side to the upper.</summary>
        public Point PointAt(double across, double up)
        {
            var x = double.Lerp(Left, Right, across);
            return (x, double.Lerp(Lower.YAt(x), Upper.YAt(x), up));
        }
    }
}
