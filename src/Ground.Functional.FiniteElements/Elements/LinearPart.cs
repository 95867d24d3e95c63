using CommunityToolkit.HighPerformance;

namespace Ground.Functional.FiniteElements;

/// <summary>
/// Keeps a nearly incompressible cell from locking. Only the part of its volumetric strain that is linear in space meets the full
/// bulk modulus; the rest meets one that is a few times the shear modulus, which is enough to leave no free mode.
/// </summary>
internal static class LinearPart
{
    /// <summary>The bulk modulus over the shear modulus at ν = 0.41.</summary>
    private const double MostBulk = 5;

    /// <summary>Row i holds each point's share in the least-squares linear field at point i. A wedge has too few nodes for more than a constant in plan.</summary>
    public static double[][] Projection(Shape shape, CellPoint[] points)
    {
        var basis = Array.ConvertAll(shape.Points, at => shape == Shape.Wedge ? Space.At(0, 0, at[2], 1) : at.WithElement(3, 1));
        var rows = new double[4, 4 + points.Length];
        for (var i = 0; i < 4; i++)
        {
            for (var j = 0; j < rows.GetLength(1); j++)
            {
                rows[i, j] = j < 4 ? points.Select((point, at) => point.Weight * basis[at][i] * basis[at][j]).Sum() : points[j - 4].Weight * basis[j - 4][i];
            }

            rows[i, i] += rows[i, i] == 0 ? 1 : 0;
        }

        Dense.Solve(rows.AsSpan2D());
        return Array.ConvertAll(basis, own => points.Select((_, j) => Space.Dot(own, Space.At(rows[0, 4 + j], rows[1, 4 + j], rows[2, 4 + j], rows[3, 4 + j]))).ToArray());
    }

    /// <summary>The points with their volumetric strain corrected, if their material needs it.</summary>
    public static CellPoint[] Relieved(Shape shape, CellPoint[] points)
    {
        var elastic = points[0].Law.Elastic(points[0].Law.Start);
        var relief = 1 - Math.Sqrt(MostBulk * (elastic[3][3] / 2) / (elastic[0].Trace / 3));
        return relief <= 0 ? points : [.. points.Zip(Projection(shape, points), (point, shares) => point with
        {
            Dilatations = [.. point.Gradients.Select((own, a) => (relief / 3 * points.Select((other, j) => shares[j] * other.Gradients[a]).Aggregate(-own, Vector256.Add)).WithElement(3, 0))],
        })];
    }
}
