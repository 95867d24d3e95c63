using CommunityToolkit.HighPerformance;
using Ground.Functional.Kernels;

namespace Ground.Functional.Tests.Kernels;

/// <summary>What every generated span form shares: lengths, tails, overlap, bad elements and threads.</summary>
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

            // Eight sentinels on each side would show a stray write of the widest vector.
            var padded = Enumerable.Repeat(-7.0, length + 16).ToArray();
            RectangleKernels.K(m, n, v, padded.AsSpan(8, length));
            Assert.All(Enumerable.Range(0, length), i => Expect.Close(RectangleKernels.K(m[i], n[i], v[i]), padded[8 + i], 1e-14));
            Assert.All([.. padded[..8], .. padded[^8..]], value => Assert.Equal(-7, value));

            // In place.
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
        var serial = new double[length];
        var parallel = new double[length];
        RectangleKernels.K(m, n, v, serial);
        RectangleKernels.KParallel(m, n, v, parallel);
        Assert.Equal(serial, parallel);
    }

    [Fact]
    public void The_parallel_form_reports_the_first_bad_element()
    {
        var (m, n, v) = Inputs(50_000);
        n[20_001] = -1;
        n[45_000] = -1;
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
        const int Layers = 4;
        const int Stacks = 19;
        var (m, _, v) = Inputs(Stacks);
        var (n, weights) = LayeredInputs(Layers, Stacks);

        var sums = new double[Stacks];
        var parallel = new double[Stacks];
        RectangleKernels.IOverLayers(m, n, v, weights, sums);
        RectangleKernels.IOverLayersParallel(m, n, v, weights, parallel);
        Assert.Equal(sums, parallel);

        for (var stack = 0; stack < Stacks; stack++)
        {
            var bottoms = n.GetColumn(stack).ToArray();
            var stackWeights = weights.GetColumn(stack).ToArray();
            double[] k = [.. bottoms.Prepend(0).Select(depth => RectangleKernels.K(m[stack], depth, v[stack]))];
            double[] expected = [.. stackWeights.Select((weight, layer) => weight * (k[layer] - k[layer + 1]))];
            Expect.Close(expected.Sum(), sums[stack], 1e-13);

            var terms = new double[Layers];
            Expect.Close(expected.Sum(), RectangleKernels.IOverLayers(m[stack], bottoms, v[stack], stackWeights, terms), 1e-13);
            Expect.Close(expected[1], terms[1], 1e-12);
        }

        // Depths that decrease are refused, and no layers sum to nothing.
        n[2, 9] = 0;
        var error = Assert.Throws<ArgumentOutOfRangeException>("n", () => RectangleKernels.IOverLayers(m, n, v, weights, sums));
        Assert.StartsWith("Element 9:", error.Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>("n", () => CircleKernels.IOverLayers([2, 1], 0.3, [1, 1], new double[2]));
        Assert.Equal(0, CircleKernels.IOverLayers([], 0.3, [], []));
    }

    /// <summary>A row for each layer and a column for each stack. The last layer is a half-space.</summary>
    private static (double[,] Bottoms, double[,] Weights) LayeredInputs(int layers, int stacks)
    {
        var bottoms = new double[layers, stacks];
        var weights = new double[layers, stacks];
        for (var layer = 0; layer < layers; layer++)
        {
            for (var stack = 0; stack < stacks; stack++)
            {
                bottoms[layer, stack] = layer == layers - 1 ? double.PositiveInfinity : (layer + 1) * (0.2 + stack);
                weights[layer, stack] = 1.0 + layer + stack;
            }
        }

        return (bottoms, weights);
    }
}
