namespace Ground.Functional.Tests;

/// <summary>A random matrix with the pattern of hexahedra on a grid of nodes, whose diagonal outweighs the rest.</summary>
internal sealed record GridMatrix(SparsePattern Pattern, double[] Values)
{
    /// <summary>A fourth unknown at each node is a negative one.</summary>
    public static GridMatrix Of(int nx, int ny, int nz, int perNode, int seed = 1)
    {
        var pattern = PatternOf(nx, ny, nz, perNode);
        var random = new Random(seed);
        var values = new double[pattern.Rows.Length];
        var rowSums = new double[pattern.Size];
        for (var column = 0; column < pattern.Size; column++)
        {
            for (var entry = pattern.Starts[column]; entry < pattern.Starts[column + 1]; entry++)
            {
                var magnitude = random.NextDouble();
                var row = pattern.Rows[entry];
                values[entry] = -magnitude;
                rowSums[column] += magnitude;
                if (row != column)
                {
                    rowSums[row] += magnitude;
                }
            }
        }

        // Each column starts with its entry on the diagonal.
        for (var i = 0; i < pattern.Size; i++)
        {
            values[pattern.Starts[i]] = pattern.IsNegative[i] ? -rowSums[i] : rowSums[i];
        }

        return new(pattern, values);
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
                if (row != column)
                {
                    product[column] += Values[entry] * vector[row];
                }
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

    /// <summary>Each node is joined to those of the 3 × 3 × 3 block around it.</summary>
    private static SparsePattern PatternOf(int nx, int ny, int nz, int perNode)
    {
        static IEnumerable<int> Around(int index, int count) => Enumerable.Range(index - 1, 3).Where(each => each >= 0 && each < count);

        var size = nx * ny * nz * perNode;
        List<int> starts = [0];
        List<int> rows = [];
        List<double> coordinates = [];
        for (var column = 0; column < size; column++)
        {
            var node = column / perNode;
            var x = node / (ny * nz);
            var y = node / nz % ny;
            var z = node % nz;
            coordinates.AddRange(x, y, z);

            var joined =
                from i in Around(x, nx)
                from j in Around(y, ny)
                from k in Around(z, nz)
                let neighbour = (((i * ny) + j) * nz) + k
                from row in Enumerable.Range(neighbour * perNode, perNode)
                select row;
            rows.AddRange(joined.Where(row => row >= column));
            starts.Add(rows.Count);
        }

        bool[] isNegative = [.. Enumerable.Range(0, size).Select(i => i % perNode == 3)];
        return new([.. starts], [.. rows], [.. coordinates], isNegative);
    }
}
