using CommunityToolkit.HighPerformance;
using Ground.Functional.Kernels;

namespace Ground.Functional.Tests.Kernels;

public class DriverTests
{
    private static (double[] M, double[] N, double[] Poisson) Inputs(int count)
    {
        var random = new Random(count);
        double[] Some(double low, double high) => [.. Enumerable.Range(0, count).Select(_ => double.Lerp(low, high, random.NextDouble()))];
        return (Some(1, 10), Some(0, 20), Some(0, 0.5));
    }

    [Fact]
    public void Every_length_matches_the_scalar_method_and_writes_nothing_else()
    {
        for (var length = 0; length <= 41; length++)
        {
            var (m, n, v) = Inputs(length);
            var padded = Enumerable.Repeat(-7.0, length + 16).ToArray();
            RectangleKernels.K(m, n, v, padded.AsSpan(8, length));
            Assert.All(Enumerable.Range(0, length), i => Expect.Close(RectangleKernels.K(m[i], n[i], v[i]), padded[8 + i], 1e-14));
            Assert.All([.. padded[..8], .. padded[^8..]], value => Assert.Equal(-7, value));

            RectangleKernels.K(m, n, v, n);
            Assert.Equal(padded[8..^8], n);
        }
    }

    [Fact]
    public void A_bad_element_is_named_wherever_it_is()
    {
        for (var bad = 0; bad < 21; bad++)
        {
            var (m, n, v) = Inputs(21);
            v[bad] = 0.7;
            var error = Assert.Throws<ArgumentOutOfRangeException>("poisson", () => RectangleKernels.K(m, n, v, n));
            Assert.StartsWith($"Element {bad}: Poisson's ratio is 0.7", error.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Unequal_lengths_and_partial_overlap_are_refused()
    {
        var (m, n, v) = Inputs(10);
        Assert.Throws<ArgumentException>("n", () => RectangleKernels.K(m, n.AsSpan(1), v, new double[10]));
        Assert.Throws<ArgumentException>("m", () => RectangleKernels.K(m, n, v, new double[9]));
        Assert.Throws<ArgumentException>("n", () => CircleKernels.Stress(n.AsSpan(0, 9), n.AsSpan(1)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(50_003)]
    public void The_parallel_form_gives_the_same_bits(int length)
    {
        var (m, n, v) = Inputs(length);
        var (serial, parallel) = (new double[length], new double[length]);
        RectangleKernels.K(m, n, v, serial);
        RectangleKernels.KParallel(m, n, v, parallel);
        Assert.Equal(serial, parallel);
    }

    [Fact]
    public void The_parallel_form_reports_the_first_bad_element()
    {
        var (m, n, v) = Inputs(50_000);
        n[20_001] = n[45_000] = -1;
        var error = Assert.Throws<ArgumentOutOfRangeException>("n", () => RectangleKernels.KParallel(m, n, v, new double[50_000]));
        Assert.StartsWith("Element 20001:", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Span_forms_allocate_nothing()
    {
        var (m, n, v) = Inputs(101);
        var results = new double[101];
        Array.Sort(n);
        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            RectangleKernels.K(m, n, v, results);
            RectangleKernels.IOverLayers(2, n, 0.3, m, results);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void The_integrators_sum_weighted_differences()
    {
        const int Layers = 4, Stacks = 19;
        var (m, _, v) = Inputs(Stacks);
        var (n, weights) = (new double[Layers, Stacks], new double[Layers, Stacks]);
        for (var i = 0; i < Layers * Stacks; i++)
        {
            var (layer, stack) = Math.DivRem(i, Stacks);
            (n[layer, stack], weights[layer, stack]) = (layer == Layers - 1 ? double.PositiveInfinity : (layer + 1) * (0.2 + stack), 1.0 + layer + stack);
        }

        var (sums, parallel, terms) = (new double[Stacks], new double[Stacks], new double[Layers]);
        RectangleKernels.IOverLayers(m, n, v, weights, sums);
        RectangleKernels.IOverLayersParallel(m, n, v, weights, parallel);
        Assert.Equal(sums, parallel);
        for (var stack = 0; stack < Stacks; stack++)
        {
            double[] depths = [0, .. n.GetColumn(stack).ToArray()];
            var expected = Enumerable.Range(0, Layers).Select(layer => weights[layer, stack]
                * (RectangleKernels.K(m[stack], depths[layer], v[stack]) - RectangleKernels.K(m[stack], depths[layer + 1], v[stack]))).ToArray();
            Expect.Close(expected.Sum(), sums[stack], 1e-13);
            Expect.Close(expected.Sum(), RectangleKernels.IOverLayers(m[stack], depths.AsSpan(1), v[stack], weights.GetColumn(stack).ToArray(), terms), 1e-13);
            Expect.Close(expected[1], terms[1], 1e-12);
        }

        n[2, 9] = 0;
        Assert.StartsWith("Element 9:", Assert.Throws<ArgumentOutOfRangeException>("n", () => RectangleKernels.IOverLayers(m, n, v, weights, sums)).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>("n", () => CircleKernels.IOverLayers([2, 1], 0.3, [1, 1], new double[2]));
        Assert.Equal(0, CircleKernels.IOverLayers([], 0.3, [], []));
    }
}
