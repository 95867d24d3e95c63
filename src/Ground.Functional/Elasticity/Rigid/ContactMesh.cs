namespace Ground.Functional;

/// <summary>A patch of uniform contact pressure, about the footing's centre.</summary>
/// <param name="Corners">Anticlockwise; for a strip, two points that give its edges.</param>
/// <param name="Point">Where the displacement is matched.</param>
/// <param name="Orbit">Cells that are images of one another under the footing's symmetry share an unknown. The first of them is matched.</param>
/// <param name="AlongX">Its pressure over its orbit's unknown when the footing tilts along x.</param>
/// <param name="AlongY">The same along y.</param>
internal sealed record ContactCell((double X, double Y)[] Corners, (double X, double Y) Point, int Orbit, double AlongX = 1, double AlongY = 1)
{
    public bool IsBand => Corners.Length == 2;

    public double Area { get; } = Corners.Length == 2 ? Corners[1].X - Corners[0].X : PolygonGeometry.Area(Corners);

    public (double X, double Y) Centroid { get; } = Corners.Length == 2 ? ((Corners[0].X + Corners[1].X) / 2, 0) : PolygonGeometry.Centroid(Corners);
}

/// <summary>
/// Cuts a footing into cells that narrow towards its edges like Chebyshev's points, which suits the inverse square root
/// that the contact pressure has there.
/// </summary>
internal static class ContactMesh
{
    private const int MostCells = 1600;

    /// <summary>The mesh at a level of 1 or 2. The second has cells half as large.</summary>
    public static List<ContactCell> Of(Outline outline, int level) => outline.Shape switch
    {
        FootingShape.Circle => Rings(outline.Width / 2, 16 * level, 32 * level),
        FootingShape.Strip => Bands(outline.Width / 2, 32 * level),
        FootingShape.Rectangle => Quadrants(outline.Width / 2, outline.Length!.Value / 2, 6 * level),
        _ => Trapezoids([.. outline.Corners.Select(corner => (corner.X - outline.Centroid.X, corner.Y - outline.Centroid.Y))], level),
    };

    /// <summary>From the middle at 0 to the edge at 1.</summary>
    private static double Outward(double index, int count) => Math.Sin(Math.PI / 2 * index / count);

    /// <summary>From one edge at 0 to the other at 1.</summary>
    private static double Across(double index, int count) => (1 - Math.Cos(Math.PI * index / count)) / 2;

    private static List<ContactCell> Bands(double half, int count) =>
    [
        .. from i in Enumerable.Range(0, count)
           from side in (double[])[1, -1]
           let edges = (Inner: side * half * Outward(i, count), Outer: side * half * Outward(i + 1, count))
           select new ContactCell([(Math.Min(edges.Inner, edges.Outer), 0), (Math.Max(edges.Inner, edges.Outer), 0)], (side * half * Outward(i + 0.5, count), 0), i, side, 0),
    ];

    /// <summary>The circle is a regular polygon of the same area, whose stiffness differs by the cube of the angle between its corners.</summary>
    private static List<ContactCell> Rings(double radius, int rings, int sectors)
    {
        var angle = Math.Tau / sectors;
        var outer = radius * Math.Sqrt(angle / Math.Sin(angle));
        (double, double) At(double ring, double sector, double scale = 1) =>
            (scale * outer * Outward(ring, rings) * Math.Cos((Math.PI / 4) + (sector * angle)), scale * outer * Outward(ring, rings) * Math.Sin((Math.PI / 4) + (sector * angle)));

        return
        [
            .. from i in Enumerable.Range(0, rings)
               from j in Enumerable.Range(0, sectors)
               let corners = PolygonGeometry.Normalise([At(i, j - 0.5), At(i + 1, j - 0.5), At(i + 1, j + 0.5), At(i, j + 0.5)])
               select new ContactCell(corners, At(i + 0.5, j, Math.Cos(angle / 2)), i, Math.Cos((Math.PI / 4) + (j * angle)), Math.Sin((Math.PI / 4) + (j * angle))),
        ];
    }

    private static List<ContactCell> Quadrants(double halfWidth, double halfLength, int count)
    {
        (double, double) At(double i, double j, double east, double north) => (east * halfWidth * Outward(i, count), north * halfLength * Outward(j, count));

        return
        [
            .. from i in Enumerable.Range(0, count)
               from j in Enumerable.Range(0, count)
               from east in (double[])[1, -1]
               from north in (double[])[1, -1]
               let corners = PolygonGeometry.Normalise([At(i, j, east, north), At(i + 1, j, east, north), At(i + 1, j + 1, east, north), At(i, j + 1, east, north)])
               select new ContactCell(corners, At(i + 0.5, j + 0.5, east, north), (i * count) + j, east, north),
        ];
    }

    /// <summary>Any polygon: cut at each vertex's x into trapezoids, with a graded grid on each.</summary>
    private static List<ContactCell> Trapezoids((double X, double Y)[] corners, int level)
    {
        var cuts = corners.Select(corner => corner.X).Order().ToList();
        var width = cuts[^1] - cuts[0];
        var pieces = cuts.Zip(cuts.Skip(1), (left, right) => (Left: left, Right: right)).Where(slab => slab.Right - slab.Left > 1e-7 * width).SelectMany(slab =>
        {
            var middle = (slab.Left + slab.Right) / 2;
            return PolygonGeometry.Edges(corners).Where(edge => edge.From.X < middle != edge.To.X < middle)
                .Select(Func<double, double> (edge) => x => double.Lerp(edge.From.Y, edge.To.Y, (x - edge.From.X) / (edge.To.X - edge.From.X)))
                .OrderBy(height => height(middle)).Chunk(2).Select(pair => (slab.Left, slab.Right, Lower: pair[0], Upper: pair[1]));
        }).ToList();

        var rows = pieces.Count <= 4 ? 8 : 6;
        var columns = Math.Min(8, MostCells / (4 * rows * pieces.Count));
        if (columns < 1)
        {
            throw new NoResultException(WarningCodes.NotApplicable, "The outline is too intricate to be analysed as rigid. Simplify it to about 60 vertices or fewer.");
        }

        (rows, columns) = (rows * level, columns * level);
        List<ContactCell> cells = [];
        foreach (var (left, right, lower, upper) in pieces)
        {
            (double, double) At(double i, double j) => double.Lerp(left, right, Across(i, columns)) is var x ? (x, double.Lerp(lower(x), upper(x), Across(j, rows))) : default;

            for (var cell = 0; cell < rows * columns; cell++)
            {
                var (i, j) = Math.DivRem(cell, rows);
                cells.Add(new(PolygonGeometry.Normalise([At(i, j), At(i + 1, j), At(i + 1, j + 1), At(i, j + 1)]), At(i + 0.5, j + 0.5), cells.Count));
            }
        }

        return cells;
    }
}
