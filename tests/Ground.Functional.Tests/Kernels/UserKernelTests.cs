using System.Runtime.Intrinsics;

namespace Ground.Functional.Tests.Kernels;

/// <summary>The generated forms of <see cref="UserKernels"/> against the scalar methods.</summary>
public class UserKernelTests
{
    private static readonly Gen<(double X, double Y)[]> Pairs = Gen.Select(Any.Between(-3, 3), Any.Between(-3, 3)).Array[0, 40];

    [Fact]
    public void Branches_and_library_functions_give_the_scalar_results() => Pairs.Always(pairs =>
    {
        double[] x = [.. pairs.Select(pair => pair.X)];
        double[] y = [.. pairs.Select(pair => pair.Y)];
        var results = new double[pairs.Length];

        UserKernels.Branches(x, y, results);
        Assert.All(results, (result, i) => Expect.Close(UserKernels.Branches(x[i], y[i]), result, 1e-13, 1e-13));

        UserKernels.Functions(x, y, results);
        Assert.All(results, (result, i) => Expect.Close(UserKernels.Functions(x[i], y[i]), result, 1e-13));

        UserKernels.Constant(x, results);
        Assert.All(results, result => Assert.Equal(4, result));
    });

    [Fact]
    public void The_vector_form_itself_is_right_without_the_scalar_fallback() => Pairs.Always(pairs => Assert.All(pairs, pair =>
    {
        var (x, y) = pair;
        var lanes = UserKernels.Branches(Vector256.Create(x), Vector256.Create(y));
        Expect.Close(UserKernels.Branches(x, y), lanes[3], 1e-13, 1e-13);
    }));

    [Fact]
    public void A_throw_is_reached_only_where_the_scalar_method_reaches_it()
    {
        double[] x = [.. Enumerable.Repeat(-2.0, 16)];
        double[] y = [.. Enumerable.Repeat(200.0, 16)];
        var results = new double[16];
        UserKernels.Branches(x, y, results);
        Assert.Equal(y, results);

        x[11] = -0.995;
        var error = Assert.Throws<ArgumentOutOfRangeException>("y", () => UserKernels.Branches(x, y, results));
        Assert.StartsWith("Element 11: Too large.", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Arithmetic_is_rounded_as_in_the_scalar_method_unless_fusing_is_asked_for()
    {
        double[] edge = [.. Enumerable.Range(1, 16).Select(i => i / 10.0)];
        var results = new double[16];
        UserKernels.Punch(edge, edge, results);
        Assert.All(results, result => Assert.Equal(0, result));
    }

    [Fact]
    public void NaN_is_never_stored()
    {
        var error = Assert.Throws<ArithmeticException>(() => UserKernels.Root([1, 2, 3, -4, 5, 6, 7, 8, 9], new double[9]));
        Assert.StartsWith("Element 3:", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Westergaards_function_gets_an_integrator()
    {
        // With ν = 0, Westergaard's stress at a depth of one radius is 1 − 1/√3; it is 1 at the surface.
        Expect.Close(-2 / Math.Sqrt(3), UserKernels.WestergaardOverLayers([0.25, 0.5, 1], 0, [2, 2, 2], new double[3]), 1e-14);
        Assert.Throws<ArgumentOutOfRangeException>("n", () => UserKernels.Westergaard([1, 2, 3, -4], 0.2, new double[4]));
    }
}
