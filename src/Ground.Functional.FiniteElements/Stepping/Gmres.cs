namespace Ground.Functional.FiniteElements;

/// <summary>
/// Saad and Schultz's generalised minimal residual method, preconditioned on the right. It starts from zero and does not restart.
/// </summary>
internal static class Gmres
{
    /// <summary>Solves A·x = b until the residual's norm is within a tolerance, or the iterations run out.</summary>
    public static (double[] Solution, int Iterations) Solve(
        Func<double[], double[]> multiply,
        Func<double[], double[]> precondition,
        double[] rightHandSide,
        double tolerance,
        int mostIterations)
    {
        // An orthonormal basis of the Krylov space, and its vectors after preconditioning, which the solution is a sum of.
        var norm = LongVectors.Norm(rightHandSide);
        List<double[]> basis = [LongVectors.Scale(1 / norm, rightHandSide)];
        List<double[]> directions = [];

        // The least-squares problem, which rotations keep triangular. The last entry of its right-hand side is the residual.
        List<double[]> triangleColumns = [];
        List<GivensRotation> rotations = [];
        List<double> rotatedRight = [norm];

        for (var k = 0; k < mostIterations && Math.Abs(rotatedRight[k]) > tolerance; k++)
        {
            directions.Add(precondition(basis[k]));
            var column = ArnoldiStep(basis, multiply(directions[k]));
            for (var i = 0; i < k; i++)
            {
                rotations[i].Apply(ref column[i], ref column[i + 1]);
            }

            var rotation = GivensRotation.Zeroing(column[k], column[k + 1]);
            rotation.Apply(ref column[k], ref column[k + 1]);
            rotations.Add(rotation);
            triangleColumns.Add(column);
            rotatedRight.Add(-rotation.Sin * rotatedRight[k]);
            rotatedRight[k] *= rotation.Cos;
        }

        // Back substitution gives the weight of each direction.
        var solution = new double[rightHandSide.Length];
        for (var k = directions.Count - 1; k >= 0; k--)
        {
            var weight = rotatedRight[k] / triangleColumns[k][k];
            Dense.Subtract(solution, -weight, directions[k]);
            for (var i = 0; i < k; i++)
            {
                rotatedRight[i] -= weight * triangleColumns[k][i];
            }
        }

        return (solution, directions.Count);
    }

    /// <summary>Adds a vector to the basis by modified Gram–Schmidt, and gives the new column of the Hessenberg matrix.</summary>
    private static double[] ArnoldiStep(List<double[]> basis, double[] vector)
    {
        var column = new double[basis.Count + 1];
        for (var i = 0; i < basis.Count; i++)
        {
            column[i] = Dense.Dot(vector, basis[i]);
            Dense.Subtract(vector, column[i], basis[i]);
        }

        column[^1] = LongVectors.Norm(vector);
        basis.Add(LongVectors.Scale(1 / column[^1], vector));
        return column;
    }

    private readonly record struct GivensRotation(double Cos, double Sin)
    {
        /// <summary>The rotation that turns the lower of two entries to zero.</summary>
        public static GivensRotation Zeroing(double upper, double lower)
        {
            var length = double.Hypot(upper, lower);
            return new(upper / length, lower / length);
        }

        public void Apply(ref double upper, ref double lower)
        {
            var rotatedUpper = (Cos * upper) + (Sin * lower);
            lower = (Cos * lower) - (Sin * upper);
            upper = rotatedUpper;
        }
    }
}
