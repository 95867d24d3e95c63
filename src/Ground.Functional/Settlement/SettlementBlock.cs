using CommunityToolkit.HighPerformance;
using CommunityToolkit.HighPerformance.Buffers;
using Ground.Functional.Kernels.Runtime;

namespace Ground.Functional.Kernels;

/// <summary>Settles one block of a <see cref="SettlementBatch"/>, layer by layer, with the cases side by side in the vector lanes.</summary>
internal readonly ref struct SettlementBlock(SettlementBatch batch, SettlementMethod method, Span<double> destination) : IBlockJob
{
    private const int ScratchRows = 5;

    private readonly SettlementBatch batch = batch;
    private readonly Span<double> destination = destination;

    public void Run(int start, int end)
    {
        try
        {
            Settle(start..end, end - start);
        }
        catch (Exception error) when (error is ArithmeticException or ArgumentException)
        {
            // The kernels check ranges as they read, which costs almost nothing, but cannot say which value is wrong.
            BatchFaults.ThrowFirst(batch, start, end);
            throw;
        }
    }

    private void Settle(Range cases, int count)
    {
        var last = batch.Thickness.Height - 1;
        if (count == 0)
        {
            return;
        }

        var rows = ScratchRows + (2 * (last + 1));
        using var memory = SpanOwner<double>.Allocate(Scratch.Size(rows, count));
        var scratch = Scratch.Table(memory.Span, rows, count);
        var n = scratch.Slice(ScratchRows, 0, last + 1, count);
        var weights = scratch.Slice(ScratchRows + last + 1, 0, last + 1, count);
        Span<double> perMetre = scratch.GetRowSpan(0), m = scratch.GetRowSpan(1), top = scratch.GetRowSpan(2), zero = scratch.GetRowSpan(3), sum = scratch.GetRowSpan(4);

        var width = batch.Width[cases];
        var length = batch.Shape == FootingShape.Rectangle ? batch.Length[cases] : width;
        var lastModulus = batch.Modulus.GetRowSpan(last)[cases];
        var lastPoisson = batch.Poisson.GetRowSpan(last)[cases];
        BatchKernels.PerMetre(width, length, perMetre);
        BatchKernels.Aspect(width, length, m);
        BatchKernels.Surface(batch.Depth[cases], top);
        zero.Clear();

        // The heaviest kernel reads each row first, so that its arithmetic hides the wait for memory.
        ReadOnlySpan<double> above = zero;
        for (var layer = 0; layer < last; layer++)
        {
            var thickness = batch.Thickness.GetRowSpan(layer)[cases];
            var modulus = batch.Modulus.GetRowSpan(layer)[cases];
            var poisson = batch.Poisson.GetRowSpan(layer)[cases];
            if (method == SettlementMethod.Steinbrenner)
            {
                BatchKernels.Descend(above, top, thickness, perMetre, n.GetRowSpan(layer));
            }
            else
            {
                BatchKernels.DescendStretched(above, top, thickness, perMetre, modulus, poisson, lastModulus, lastPoisson, n.GetRowSpan(layer));
            }

            BatchKernels.Compliance(modulus, poisson, weights.GetRowSpan(layer));
            BatchKernels.Pass(top, thickness, top);
            above = n.GetRowSpan(layer);
        }

        if (method == SettlementMethod.EquivalentModulus)
        {
            ShareModulus(top, above, perMetre, lastModulus, weights);
        }

        BatchKernels.Compliance(lastModulus, lastPoisson, weights.GetRowSpan(last));
        BatchKernels.DescendLast(above, top, batch.Thickness.GetRowSpan(last)[cases], perMetre, batch.Depth[cases], n.GetRowSpan(last));
        if (method == SettlementMethod.Steinbrenner)
        {
            SumWithOwnPoisson(cases, m, n, weights, zero, top, sum);
        }
        else
        {
            CentreLine.IOverLayers(batch.Shape, m, n, lastPoisson, weights, sum);
        }

        BatchKernels.Settlement(sum, batch.Pressure[cases], perMetre, destination[cases]);
    }

    private static void ShareModulus(ReadOnlySpan<double> thickness, ReadOnlySpan<double> n, ReadOnlySpan<double> perMetre, ReadOnlySpan<double> lastModulus, Span2D<double> weights)
    {
        BatchKernels.SharedCompliance(thickness, n, perMetre, lastModulus, weights.GetRowSpan(0));
        for (var layer = 1; layer < weights.Height - 1; layer++)
        {
            weights.GetRowSpan(0).CopyTo(weights.GetRowSpan(layer));
        }
    }

    /// <summary>The guideline formula takes I at both sides of each layer with that layer's ν. The first top is given, and is overwritten.</summary>
    private void SumWithOwnPoisson(Range cases, ReadOnlySpan<double> m, Span2D<double> n, Span2D<double> weights, Span<double> above, Span<double> below, Span<double> sum)
    {
        sum.Clear();
        for (var layer = 0; layer < n.Height; layer++)
        {
            var poisson = batch.Poisson.GetRowSpan(layer)[cases];
            CentreLine.I(batch.Shape, m, layer == 0 ? above : n.GetRowSpan(layer - 1), poisson, above);
            CentreLine.I(batch.Shape, m, n.GetRowSpan(layer), poisson, below);
            BatchKernels.AddLayer(sum, weights.GetRowSpan(layer), above, below, sum);
        }
    }
}
