using Ground.Functional.Kernels;

namespace Ground.Functional.Tests.Kernels;

/// <summary>The influence functions against their printed equations and their limits.</summary>
public class InfluenceTests
{
    private static readonly Gen<(double M, double N, double Poisson)> Ordinary =
        Gen.Select(Any.Between(1, 10), Any.Spread(0.01, 20), Any.Between(0, 0.5));

    private static readonly Gen<(double M, double N, double Poisson)> Extreme =
        Gen.Select(Any.Spread(1, 1e6), Any.Spread(1e-9, 1e9), Any.Between(0, 0.5));

    /// <summary>The rectangle's K by the scalar method, and then in each lane of the widest vector form.</summary>
    private static double[] K(double m, double n, double poisson)
    {
        var results = new double[9];
        RectangleKernels.K(m, Enumerable.Repeat(n, 8).ToArray(), poisson, results.AsSpan(1));
        results[0] = RectangleKernels.K(m, n, poisson);
        return results;
    }

    [Fact]
    [Validates("Influence functions", "Hirai and Kamei's eq. 8")]
    public void Rectangle_K_is_equation_8_as_printed() => Ordinary.Always(x =>
    {
        var (m, n, v) = x;
        var r = Math.Sqrt(1 + (m * m) + (n * n));
        var logarithms = Math.Log((r + m) / Math.Sqrt(1 + (n * n))) + (m * Math.Log((r + 1) / Math.Sqrt((m * m) + (n * n))));
        var arctangent = (1 - (2 * v)) / (2 * (1 - v)) * n * Math.Atan(m / (n * r));
        var printed = 2 * (1 - (v * v)) / Math.PI * (logarithms - arctangent);
        Assert.All(K(m, n, v), k => Expect.Close(printed, k, 1e-13));
    }, 2000);

    [Fact]
    public void Rectangle_K_keeps_its_digits_for_long_footings_and_great_depths() => Extreme.Always(x =>
    {
        var (m, n, v) = x;
        var logarithms = Math.Asinh(m / double.Hypot(1, n)) + (m * Math.Asinh(1 / double.Hypot(m, n)));
        var angle = Math.Atan(m / (n * Math.Sqrt(1 + (m * m) + (n * n))));
        var expected = (1 + v) / Math.PI * ((2 * (1 - v) * logarithms) - ((1 - (2 * v)) * n * angle));
        Assert.All(K(m, n, v), k => Expect.Close(expected, k, 1e-13));
    }, 2000);

    [Theory]
    [InlineData(1, 1.12)]
    [InlineData(2, 1.53)]
    [InlineData(5, 2.10)]
    [InlineData(10, 2.54)]
    public void Rectangle_K_at_the_surface_is_Schleichers_factor(double m, double factor) =>
        Assert.All(K(m, 0, 0), k => Assert.Equal(factor, k, 0.006));

    [Fact]
    public void At_the_surface_and_at_infinity_the_functions_have_their_limits()
    {
        double[] depths = [.. Enumerable.Repeat(0.0, 8), .. Enumerable.Repeat(double.PositiveInfinity, 9)];
        void Limits(double top, double bottom, Action<double[], double[]> kernel)
        {
            var results = new double[depths.Length];
            kernel(depths, results);
            Assert.All(results[..8], value => Expect.Close(top, value, 1e-14));
            Assert.All(results[8..], value => Expect.Close(bottom, value, 1e-14));
        }

        foreach (var m in new[] { 1, 3, 1e6 })
        {
            var surface = 2 * 0.91 / Math.PI * (Math.Asinh(m) + (m * Math.Asinh(1 / m)));
            Limits(surface, 0, (n, into) => RectangleKernels.K(m, n, 0.3, into));
            Limits(0, surface, (n, into) => RectangleKernels.I(m, n, 0.3, into));
            Limits(1, 0, (n, into) => RectangleKernels.Stress(m, n, into));
        }

        Limits(0.91, 0, (n, into) => CircleKernels.K(n, 0.3, into));
        Limits(0, 0.91, (n, into) => CircleKernels.I(n, 0.3, into));
        Limits(1, 0, (n, into) => CircleKernels.Stress(n, into));
        Limits(0, double.PositiveInfinity, (n, into) => StripKernels.I(n, 0.3, into));
        Limits(1, 0, (n, into) => StripKernels.Stress(n, into));
    }

    [Fact]
    public void I_is_K_at_the_surface_less_K_at_depth() => Extreme.Always(x =>
    {
        var (m, n, v) = x;
        Expect.Close(RectangleKernels.K(m, 0, v), RectangleKernels.K(m, n, v) + RectangleKernels.I(m, n, v), 1e-13);
        Expect.Close(CircleKernels.K(0, v), CircleKernels.K(n, v) + CircleKernels.I(n, v), 1e-14);
    }, 2000);

    [Fact]
    public void I_of_a_very_thin_layer_is_its_strain_times_its_thickness()
    {
        // At the surface of a circle's centre, εz = (1 + ν)(1 − 2ν)·q/E; the same holds under any outline.
        const double N = 1e-12;
        const double Expected = 1.3 * 0.4 * N / 2;
        Expect.Close(Expected, CircleKernels.I(N, 0.3), 1e-10);
        Expect.Close(Expected, RectangleKernels.I(4, N, 0.3), 1e-10);
        Expect.Close(Expected, StripKernels.I(N, 0.3), 1e-10);
    }

    [Fact]
    [Validates("Influence functions", "Hirai and Kamei's eqs 10 and 23")]
    public void Circle_functions_are_equations_10_and_23_as_printed() => Ordinary.Always(x =>
    {
        var (_, n, v) = x;
        var s = Math.Sqrt(1 + (n * n));
        Expect.Close((1 - (v * v)) * (s - n) * (1 + (n / (2 * (1 - v) * s))), CircleKernels.K(n, v), 1e-12);
        Expect.Close(1 - Math.Pow(1 + (1 / (n * n)), -1.5), CircleKernels.Stress(n), 1e-12);
    });

    [Fact]
    [Validates("Influence functions", "Boussinesq's stress summed over a rectangle")]
    public void Rectangle_stress_is_Boussinesqs_point_load_summed_over_the_area()
    {
        const double Aspect = 2.5;
        const double Z = 1.3;
        static double Point(double x, double y) => 3 * Z * Z * Z / (2 * Math.PI * Math.Pow((x * x) + (y * y) + (Z * Z), 2.5));
        var quadrant = Expect.Integral(x => Expect.Integral(y => Point(x, y), 0, Aspect, 100), 0, 1, 100);
        Expect.Close(4 * quadrant, RectangleKernels.Stress(Aspect, Z), 1e-9);
    }

    [Fact]
    public void A_strip_is_a_very_long_rectangle() => Ordinary.Always(x =>
    {
        Expect.Close(RectangleKernels.I(1e9, x.N, x.Poisson), StripKernels.I(x.N, x.Poisson), 1e-12);
        Expect.Close(RectangleKernels.Stress(1e9, x.N), StripKernels.Stress(x.N), 1e-12);
    });

    [Theory]
    [InlineData(0, 1, 0.3, "m")]
    [InlineData(double.NaN, 1, 0.3, "m")]
    [InlineData(2, -1, 0.3, "n")]
    [InlineData(2, double.NaN, 0.3, "n")]
    [InlineData(2, 1, 0.51, "poisson")]
    public void A_bad_argument_is_named_with_its_range(double m, double n, double poisson, string name)
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>(name, () => RectangleKernels.K(m, n, poisson));
        Assert.Contains("must be from", error.Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>(name, () => K(m, n, poisson));
    }
}
