using Ground.Functional.Kernels;

namespace Ground.Functional.Tests.Kernels;

/// <summary>Kernels as a user would write them, put through the generator when this project is built.</summary>
internal static partial class UserKernels
{
    private static readonly double Gain = Math.Sqrt(7);

    [Kernel(Depth = nameof(n), Integrate = true)]
    public static double Westergaard(double n, double poisson)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        var eta = Math.Sqrt((1 - (2 * poisson)) / (2 - (2 * poisson)));
        return 1 - (eta / Math.Sqrt((eta * eta) + Math.Pow(n, -2)));
    }

    [Kernel]
    public static double Branches(double x, double y)
    {
        if (x < -1)
        {
            return y;
        }

        if (x < -0.99 && y > 100)
        {
            throw new ArgumentOutOfRangeException(nameof(y), "Too large.");
        }

        double z;
        if (y is > 0 and <= 1 || x == y)
        {
            z = x * y;
            if (z > 0.5)
            {
                return -z;
            }

            x += 2;
        }
        else
        {
            (z, y) = (y, x);
            z -= x * Gain;
        }

        z /= 3;
        return z + x - (y * z) + (x > y ? 1 : -1) + Step(z) + Step(x);
    }

    [Kernel(Fuse = true)]
    public static double Functions(double x, double @base) =>
        Math.Pow(Math.Abs(x), 2.5) + Math.Pow(x, 3) + Math.Pow(Math.Abs(x), @base) + Math.Exp(-x) + Math.Log(1 + (x * x)) + Math.Atan2(x: @base, y: x)
        + Math.Sin(x) + Math.Cos(@base) + Math.Cbrt(x) + Math.Clamp(x, -1, 1) + Math.Floor(@base) + double.Hypot(x, @base) + Math.Max(x, @base) + 50;

    [Kernel]
    public static double Punch(double a, double r) => (a * a) - (r * r) <= 0 ? 0 : 1 / Math.Sqrt((a * a) - (r * r));

    [Kernel]
    public static double Root(double x) => Math.Sqrt(x);

    [Kernel]
    public static double Constant(double x) => 4;

    private static double Step(double x) => x switch
    {
        < 0 => -1,
        0 => 0,
        > 1 when x < 2 => x,
        _ => 1,
    };
}

public class UserKernelTests
{
    private static readonly Gen<(double, double)[]> Pairs = Gen.Select(Any.Between(-3, 3), Any.Between(-3, 3)).Array[0, 40];

    [Fact]
    public void Branches_and_library_functions_give_the_scalar_results() => Pairs.Always(pairs =>
    {
        double[] x = [.. pairs.Select(pair => pair.Item1)], y = [.. pairs.Select(pair => pair.Item2)], results = new double[pairs.Length];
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
        var lanes = UserKernels.Branches(System.Runtime.Intrinsics.Vector256.Create(x), System.Runtime.Intrinsics.Vector256.Create(y));
        Expect.Close(UserKernels.Branches(x, y), lanes[3], 1e-13, 1e-13);
    }));

    [Fact]
    public void A_throw_is_reached_only_where_the_scalar_method_reaches_it()
    {
        double[] x = [.. Enumerable.Repeat(-2.0, 16)], y = [.. Enumerable.Repeat(200.0, 16)], results = new double[16];
        UserKernels.Branches(x, y, results);
        Assert.Equal(y, results);
        x[11] = -0.995;
        Assert.StartsWith("Element 11: Too large.", Assert.Throws<ArgumentOutOfRangeException>("y", () => UserKernels.Branches(x, y, results)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Arithmetic_is_rounded_as_in_the_scalar_method_unless_fusing_is_asked_for()
    {
        double[] edge = [.. Enumerable.Range(1, 16).Select(i => i / 10.0)], results = new double[16];
        UserKernels.Punch(edge, edge, results);
        Assert.All(results, result => Assert.Equal(0, result));
    }

    [Fact]
    public void NaN_is_never_stored() => Assert.StartsWith(
        "Element 3:", Assert.Throws<ArithmeticException>(() => UserKernels.Root([1, 2, 3, -4, 5, 6, 7, 8, 9], new double[9])).Message, StringComparison.Ordinal);

    [Fact]
    public void Westergaards_function_gets_an_integrator()
    {
        // With ν = 0, Westergaard's stress at a depth of one radius is 1 − 1/√3; it is 1 at the surface.
        Expect.Close(-2 / Math.Sqrt(3), UserKernels.WestergaardOverLayers([0.25, 0.5, 1], 0, [2, 2, 2], new double[3]), 1e-14);
        Assert.Throws<ArgumentOutOfRangeException>("n", () => UserKernels.Westergaard([1, 2, 3, -4], 0.2, new double[4]));
    }
}
