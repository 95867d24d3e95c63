using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>The area, the centroid and the second moments of some cells of a base, as of a beam's section, in metres.</summary>
internal sealed class SectionOfCells
{
    /// <summary>With a determinant under this share of the moments' own size, the cells lie in one row.</summary>
    private const double LeastDeterminantShare = 1e-9;

    private readonly double xx;
    private readonly double xy;
    private readonly double yy;

    public SectionOfCells(List<BaseCell> cells, bool isStrip)
    {
        Area = cells.Sum(cell => cell.Area);
        Centroid = (cells.Sum(cell => cell.Area * cell.Offset.X) / Area, cells.Sum(cell => cell.Area * cell.Offset.Y) / Area);
        xx = cells.Sum(cell => cell.Area * Math.Pow(FromCentroid(cell).X, 2));
        xy = cells.Sum(cell => cell.Area * FromCentroid(cell).X * FromCentroid(cell).Y);

        // Nothing varies along a strip, so any second moment that way gives the same gradient.
        yy = isStrip ? xx : cells.Sum(cell => cell.Area * Math.Pow(FromCentroid(cell).Y, 2));
    }

    public double Area { get; }

    public Point Centroid { get; }

    /// <summary>Whether the cells are spread enough to fix a plane.</summary>
    public bool FixesPlane => Determinant > LeastDeterminantShare * (xx + yy) * (xx + yy);

    private double Determinant => (xx * yy) - (xy * xy);

    public Point FromCentroid(BaseCell cell) => (cell.Offset.X - Centroid.X, cell.Offset.Y - Centroid.Y);

    /// <summary>The gradient of the linear function that has these first moments about the centroid.</summary>
    public Point GradientWith(Point moments) =>
        (((yy * moments.X) - (xy * moments.Y)) / Determinant, ((xx * moments.Y) - (xy * moments.X)) / Determinant);
}
