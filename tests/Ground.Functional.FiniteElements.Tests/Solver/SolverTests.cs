namespace Ground.Functional.FiniteElements.Tests;

public class SolverTests
{
    [Fact]
    public void It_finds_a_known_solution_whatever_the_grid_and_its_places() => Gen.Select(Gen.Int[1, 7].Array[3], Gen.Int[1, 4], Gen.Int[0, 2]).Always(
        each =>
        {
            var matrix = GridMatrix.Of(each.Item1[0], each.Item1[1], each.Item1[2], each.Item2);
            var places = matrix.Pattern.Places.Select((place, i) => each.Item3 switch { 0 => place, 1 => 0, _ => Math.Sin(7 * i) });
            var solver = new SupernodalSolver(matrix.Pattern with { Places = [.. places] });
            Assert.Null(solver.Factorise(matrix.Values));
            Assert.InRange(matrix.Error(solver), 0, 1e-11);
        },
        40);

    [Fact]
    public void One_analysis_serves_many_matrices_and_gives_the_same_bits_each_time()
    {
        var (first, second) = (GridMatrix.Of(14, 11, 6, 4), GridMatrix.Of(14, 11, 6, 4, seed: 2));
        var solver = new SupernodalSolver(first.Pattern);
        var errors = Array.ConvertAll([first, second, first], matrix => solver.Factorise(matrix.Values) ?? matrix.Error(solver));
        Assert.All(errors, error => Assert.InRange(error, 1e-18, 1e-11));
        Assert.Equal(errors[0], errors[2]);
    }

    [Fact]
    public void A_chain_of_springs_stretches_by_Hookes_law_and_is_singular_once_let_go()
    {
        const int Count = 500;
        var pattern = new SparsePattern(
            [.. Enumerable.Range(0, Count + 1).Select(i => Math.Min(2 * i, (2 * Count) - 1))], [.. Enumerable.Range(1, (2 * Count) - 1).Select(i => i / 2)], [.. Enumerable.Range(0, 3 * Count).Select(i => (double)(i / 3))], new bool[Count]);
        double[] values = [.. Enumerable.Range(0, (2 * Count) - 1).Select(i => i % 2 == 1 ? -0.3 : i == (2 * Count) - 2 ? 0.3 : 0.6)], force = new double[Count];
        var solver = new SupernodalSolver(pattern);
        Assert.Null(solver.Factorise(values));
        force[^1] = 3;
        solver.Solve(force);
        Assert.All(force, (moved, i) => Expect.Close(10 * (i + 1), moved, 1e-10));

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
        Assert.ThrowsAny<OperationCanceledException>(() => new SupernodalSolver(matrix.Pattern).Factorise(matrix.Values, new(canceled: true)));
    }
}
