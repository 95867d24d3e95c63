namespace Ground.Functional.Tests;

public class SolverTests
{
    [Fact]
    public void It_finds_a_known_solution_whatever_the_grid_and_its_places()
    {
        // The grid's own coordinates, all unknowns at one place, and scattered ones.
        Func<double, int, double>[] placings = [(coordinate, _) => coordinate, (_, _) => 0, (_, index) => Math.Sin(7 * index)];
        var cases = Gen.Select(Gen.Int[1, 7].Array[3], Gen.Int[1, 4], Gen.Int[0, 2]);
        cases.Always(Check, count: 40);

        void Check((int[] Nodes, int PerNode, int Placing) each)
        {
            var matrix = GridMatrix.Of(each.Nodes[0], each.Nodes[1], each.Nodes[2], each.PerNode);
            var coordinates = matrix.Pattern.Coordinates.Select(placings[each.Placing]);
            var solver = new SupernodalSolver(matrix.Pattern with { Coordinates = [.. coordinates] });
            Assert.Null(solver.Factorise(matrix.Values));
            Assert.InRange(matrix.Error(solver), 0, 1e-11);
        }
    }

    [Fact]
    public void One_analysis_serves_many_matrices_and_gives_the_same_bits_each_time()
    {
        var first = GridMatrix.Of(14, 11, 6, 4);
        var second = GridMatrix.Of(14, 11, 6, 4, seed: 2);
        var solver = new SupernodalSolver(first.Pattern);
        var errors = Array.ConvertAll([first, second, first], matrix => solver.Factorise(matrix.Values) ?? matrix.Error(solver));
        Assert.All(errors, error => Assert.InRange(error, 1e-18, 1e-11));
        Assert.Equal(errors[0], errors[2]);
    }

    [Fact]
    public void A_chain_of_springs_stretches_by_Hookes_law_and_is_singular_once_let_go()
    {
        // The lower triangle is tridiagonal: each column has its diagonal entry and, but for the last, the one below it.
        const int Count = 500;
        const int Entries = (2 * Count) - 1;
        var pattern = new SparsePattern(
            Starts: [.. Enumerable.Range(0, Count + 1).Select(column => Math.Min(2 * column, Entries))],
            Rows: [.. Enumerable.Range(1, Entries).Select(entry => entry / 2)],
            Coordinates: [.. Enumerable.Range(0, 3 * Count).Select(i => (double)(i / 3))],
            IsNegative: new bool[Count]);

        // Each spring has a stiffness of 0.3. The first is anchored, and the last node has a spring on one side only.
        double[] values = [.. Enumerable.Range(0, Entries).Select(entry => entry % 2 == 1 ? -0.3 : 0.6)];
        values[^1] = 0.3;
        var solver = new SupernodalSolver(pattern);
        Assert.Null(solver.Factorise(values));

        var force = new double[Count];
        force[^1] = 3;
        solver.Solve(force);
        Assert.All(force, (moved, i) => Expect.Close(10 * (i + 1), moved, 1e-10));

        // Take the anchor away.
        values[0] = 0.3;
        Assert.NotNull(solver.Factorise(values));
        Assert.Throws<InvalidOperationException>(() => solver.Solve(force));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void A_bad_pivot_is_named(double value)
    {
        var matrix = GridMatrix.Of(5, 5, 4, 3);
        matrix.Values[matrix.Pattern.Starts[77]] = value;
        Assert.Equal(77, new SupernodalSolver(matrix.Pattern).Factorise(matrix.Values));
    }

    [Fact]
    public void It_can_be_cancelled()
    {
        var matrix = GridMatrix.Of(5, 5, 4, 3);
        var solver = new SupernodalSolver(matrix.Pattern);
        Assert.ThrowsAny<OperationCanceledException>(() => solver.Factorise(matrix.Values, new(canceled: true)));
    }
}
