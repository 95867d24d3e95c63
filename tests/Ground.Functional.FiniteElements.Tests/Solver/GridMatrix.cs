namespace Ground.Functional.FiniteElements.Tests;

/// <summary>A random matrix with the pattern of hexahedra on a grid of nodes, whose diagonal outweighs the rest.</summary>
internal sealed record GridMatrix(SparsePattern Pattern, double[] Values)
{
    /// <summary>A fourth unknown at each node is a negative one.</summary>
    public static GridMatrix Of(int nx, int ny, int nz, int perNode, int seed = 1)
    {
        var (random, size) = (new Random(seed), nx * ny * nz * perNode);
        var (starts, rows, values, weight, places) = (new int[size + 1], new List<int>(), new List<double>(), new double[size], new double[3 * size]);
        for (var column = 0; column < size; column++)
        {
            var node = column / perNode;
            var (x, y, z) = (node / (ny * nz), node / nz % ny, node % nz);
            (places[3 * column], places[(3 * column) + 1], places[(3 * column) + 2]) = (x, y, z);
            for (var step = 0; step < 27 * perNode; step++)
            {
                var (i, j, k) = (x + (step / (9 * perNode)) - 1, y + (step / (3 * perNode) % 3) - 1, z + (step / perNode % 3) - 1);
                var row = (((((i * ny) + j) * nz) + k) * perNode) + (step % perNode);
                if (i >= 0 && i < nx && j >= 0 && j < ny && k >= 0 && k < nz && row >= column)
                {
                    rows.Add(row);
                    values.Add(-random.NextDouble());
                    (weight[row], weight[column]) = (weight[row] - values[^1], weight[column] - values[^1]);
                }
            }

            starts[column + 1] = rows.Count;
        }

        bool[] isNegative = [.. Enumerable.Range(0, size).Select(i => i % perNode == 3)];
        for (var i = 0; i < size; i++)
        {
            values[starts[i]] = isNegative[i] ? -weight[i] : weight[i];
        }

        return new(new(starts, [.. rows], places, isNegative), [.. values]);
    }

    public double[] Times(double[] vector)
    {
        var product = new double[vector.Length];
        for (var column = 0; column < vector.Length; column++)
        {
            for (var entry = Pattern.Starts[column]; entry < Pattern.Starts[column + 1]; entry++)
            {
                var row = Pattern.Rows[entry];
                product[row] += Values[entry] * vector[column];
                product[column] += row == column ? 0 : Values[entry] * vector[row];
            }
        }

        return product;
    }

    /// <summary>The greatest error of a solver that has factorised this matrix, on a known solution of about 1.</summary>
    public double Error(ISparseSolver solver)
    {
        double[] known = [.. Enumerable.Range(1, Pattern.Size).Select(i => Math.Sin(i))];
        var found = Times(known);
        solver.Solve(found);
        return known.Zip(found, (a, b) => Math.Abs(a - b)).Max();
    }
}
