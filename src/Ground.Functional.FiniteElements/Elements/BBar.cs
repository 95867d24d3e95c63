using CommunityToolkit.HighPerformance;

namespace Ground.Functional.FiniteElements;

/// <summary>
/// A form of Hughes's B-bar method, which keeps a nearly incompressible cell from locking. Only the projection of its volumetric strain
/// onto a linear field meets the full bulk modulus. The rest meets a few times the shear modulus, so that no mode is left free.
/// </summary>
internal static class BBar
{
    /// <summary>The bulk modulus over the shear modulus at ν = 0.41. A material that is less stiff in volume does not lock.</summary>
    private const double MostBulkOverShear = 5;

    /// <summary>A linear field has the terms ξ, η, ζ and 1.</summary>
    private const int Terms = 4;

    /// <summary>The points with their volumetric strain corrected, if their material needs it.</summary>
    public static IntegrationPoint[] Apply(CellShape shape, IntegrationPoint[] points)
    {
        var law = points[0].Law;
        var elastic = law.Elastic(law.Start);
        var shear = elastic[3][3] / 2;
        var bulk = elastic[0].Trace / 3;

        // The share of the non-linear volumetric strain to remove. Energy goes with the square of what is left.
        var removed = 1 - Math.Sqrt(MostBulkOverShear * shear / bulk);
        if (removed <= 0)
        {
            return points;
        }

        IntegrationPoint Corrected(IntegrationPoint point, double[] weights)
        {
            var corrections = new Vec[point.Gradients.Length];
            for (var node = 0; node < corrections.Length; node++)
            {
                var projectedLessOwn = -point.Gradients[node];
                for (var j = 0; j < points.Length; j++)
                {
                    projectedLessOwn += weights[j] * points[j].Gradients[node];
                }

                corrections[node] = (removed / 3 * projectedLessOwn).WithElement(Mesh.Water, 0);
            }

            return point with { VolumetricCorrections = corrections };
        }

        return [.. points.Zip(Projection(shape, points), Corrected)];
    }

    /// <summary>The least-squares projection onto a linear field. Row i holds each point's weight in that field at point i.</summary>
    public static double[][] Projection(CellShape shape, IntegrationPoint[] points)
    {
        var basis = Array.ConvertAll(shape.Points, at => BasisAt(shape, at));
        var equations = NormalEquations(basis, points);
        Dense.Solve(equations.AsSpan2D());

        // The terms of the field for a unit value at each point.
        var fields = new Vec[points.Length];
        for (var j = 0; j < points.Length; j++)
        {
            var column = Terms + j;
            fields[j] = Vectors.Create(equations[0, column], equations[1, column], equations[2, column], equations[3, column]);
        }

        return Array.ConvertAll(basis, terms => Array.ConvertAll(fields, field => Vectors.Dot(terms, field)));
    }

    /// <summary>A wedge has too few nodes for more than a constant in plan.</summary>
    private static Vec BasisAt(CellShape shape, Vec at) =>
        shape == CellShape.Wedge ? Vectors.Create(0, 0, at[2], 1) : Vectors.Create(at[0], at[1], at[2], 1);

    /// <summary>An augmented matrix, with a right-hand side for a unit value at each point.</summary>
    private static double[,] NormalEquations(Vec[] basis, IntegrationPoint[] points)
    {
        var equations = new double[Terms, Terms + points.Length];
        for (var i = 0; i < Terms; i++)
        {
            for (var point = 0; point < points.Length; point++)
            {
                var weighted = points[point].Weight * basis[point][i];
                equations[i, Terms + point] = weighted;
                for (var j = 0; j < Terms; j++)
                {
                    equations[i, j] += weighted * basis[point][j];
                }
            }

            // A term that the basis leaves out is solved as zero.
            if (equations[i, i] == 0)
            {
                equations[i, i] = 1;
            }
        }

        return equations;
    }
}
