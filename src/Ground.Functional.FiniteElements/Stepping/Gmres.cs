namespace Ground.Functional.FiniteElements;

/// <summary>Saad and Schultz's least-residual method, preconditioned on the right.</summary>
internal static class Gmres
{
    /// <summary>The solution once its residual is small enough or the rounds run out, and how many it took.</summary>
    public static (double[] Solution, int Rounds) Solve(Func<double[], double[]> product, Func<double[], double[]> precondition, double[] right, double tolerance, int mostRounds)
    {
        List<double[]> basis = [Lines.Times(1 / Lines.Norm(right), right)], directions = [], columns = [];
        List<(double Cos, double Sin)> turns = [];
        List<double> target = [Lines.Norm(right)];
        for (var k = 0; k < mostRounds && Math.Abs(target[k]) > tolerance; k++)
        {
            directions.Add(precondition(basis[k]));
            var (next, column) = (product(directions[k]), new double[k + 2]);
            for (var i = 0; i <= k; i++)
            {
                Dense.Subtract(next, column[i] = Dense.Dot(next, basis[i]), basis[i]);
            }

            column[k + 1] = Lines.Norm(next);
            basis.Add(Lines.Times(1 / column[k + 1], next));
            for (var i = 0; i <= k; i++)
            {
                if (i == k)
                {
                    turns.Add((column[k] / double.Hypot(column[k], column[k + 1]), column[k + 1] / double.Hypot(column[k], column[k + 1])));
                }

                (column[i], column[i + 1]) = ((turns[i].Cos * column[i]) + (turns[i].Sin * column[i + 1]), (turns[i].Cos * column[i + 1]) - (turns[i].Sin * column[i]));
            }

            columns.Add(column);
            target.Add(-turns[k].Sin * target[k]);
            target[k] *= turns[k].Cos;
        }

        var solution = new double[right.Length];
        for (var k = directions.Count - 1; k >= 0; k--)
        {
            var share = target[k] / columns[k][k];
            Dense.Subtract(solution, -share, directions[k]);
            for (var i = 0; i < k; i++)
            {
                target[i] -= share * columns[k][i];
            }
        }

        return (solution, directions.Count);
    }
}
