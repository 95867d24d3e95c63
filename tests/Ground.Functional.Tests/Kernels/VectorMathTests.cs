using System.Runtime.Intrinsics;
using Ground.Functional.Kernels.Runtime;

namespace Ground.Functional.Tests.Kernels;

/// <summary>The vector forms of the elementary functions against those of <see cref="Math"/>.</summary>
public class VectorMathTests
{
    /// <summary>The ends of the range of doubles, and each side of the sizes at which a function changes its formula.</summary>
    private static readonly double[] Sizes =
    [
        0, 5e-324, 1e-300, 1e-20, 1e-5, 0.1, 0.24, 0.26, 0.414, 0.5, 0.999, 1, 1.5, 2, 2.42, 3, 19, 50, 700, 1e8, 1e10, 1e160,
        double.MaxValue, double.PositiveInfinity, double.NaN,
    ];

    private static readonly double[] Values = [.. Sizes.SelectMany(size => new[] { size, -size })];

    private static void Same(double expected, Vector512<double> actual, double relative = 1e-14)
    {
        if (double.IsFinite(expected))
        {
            Expect.Close(expected, actual[7], relative, 1e-320);
        }
        else
        {
            Assert.Equal(expected, actual[7]);
        }
    }

    [Fact]
    public void Functions_of_one_argument_match_the_base_library() => Assert.All(Values, x =>
    {
        var lanes = Vector512.Create(x);
        Same(Math.Atan(x), VectorMath.Atan(lanes));
        Same(Math.Asin(x), VectorMath.Asin(lanes));
        Same(Math.Acos(x), VectorMath.Acos(lanes));
        Same(Math.Tan(x), VectorMath.Tan(lanes), 1e-12);
        Same(Math.Log10(x), VectorMath.Log10(lanes));
        Same(Math.Cbrt(x), VectorMath.Cbrt(lanes));
        Same(Math.Sinh(x), VectorMath.Sinh(lanes));
        Same(Math.Cosh(x), VectorMath.Cosh(lanes));
        Same(Math.Tanh(x), VectorMath.Tanh(lanes));
        Same(Math.Asinh(x), VectorMath.Asinh(lanes));
    });

    [Fact]
    public void Functions_of_two_arguments_match_the_base_library() => Assert.All(Values, x => Assert.All(Values, y =>
    {
        Same(Math.Atan2(y, x), VectorMath.Atan2(Vector512.Create(y), Vector512.Create(x)));
        Same(Math.Pow(x, y), VectorMath.Pow(Vector512.Create(x), Vector512.Create(y)), 1e-12);
    }));
}
