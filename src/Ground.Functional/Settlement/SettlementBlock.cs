using System.Numerics;
using CommunityToolkit.HighPerformance;
using CommunityToolkit.HighPerformance.Buffers;
using Ground.Functional.Kernels.Runtime;

namespace Ground.Functional.Kernels;

/// <summary>Settles one block of a <see cref="SettlementBatch"/>, layer by layer, with the cases side by side in the vector lanes.</summary>
internal readonly ref partial struct SettlementBlock(SettlementBatch batch, SettlementMethod method, Span<double> destination) : IBlockJob
{
    private const int ScratchRows = 6;

    private static readonly ValidRange Padding = Valid.Thickness with { Least = 0 };
    private static readonly ValidRange LastThickness = Valid.Thickness with { Most = double.PositiveInfinity };

    private readonly SettlementBatch batch = batch;
    private readonly Span<double> destination = destination;

    public void Run(int start, int end)
    {
        var (cases, layers) = (end - start, batch.Thickness.Height);
        if (cases == 0)
        {
            return;
        }

        using var memory = SpanOwner<double>.Allocate(((2 * layers) + ScratchRows) * cases);
        var scratch = memory.Span.AsSpan2D((2 * layers) + ScratchRows, cases);
        var n = scratch.Slice(ScratchRows, 0, layers, cases);
        var weights = scratch.Slice(ScratchRows + layers, 0, layers, cases);
        Span<double> width = scratch.GetRowSpan(0), m = scratch.GetRowSpan(1), bottom = scratch.GetRowSpan(2);
        Span<double> stretch = scratch.GetRowSpan(3), zero = scratch.GetRowSpan(4), sum = scratch.GetRowSpan(5);

        var given = Checked(batch.Width, start, cases, Valid.Size, nameof(batch.Width));
        var other = batch.Shape == FootingShape.Rectangle ? Checked(batch.Length, start, cases, Valid.Size, nameof(batch.Length)) : given;
        var depth = Checked(batch.Depth, start, cases, Valid.Depth, nameof(batch.Depth));
        var pressure = Checked(batch.Pressure, start, cases, Valid.Stress, nameof(batch.Pressure));
        var lastModulus = Checked(batch.Modulus.GetRowSpan(layers - 1), start, cases, Valid.Modulus, nameof(batch.Modulus), layers - 1);
        var lastPoisson = Checked(batch.Poisson.GetRowSpan(layers - 1), start, cases, Valid.Poisson, nameof(batch.Poisson), layers - 1);
        Shorter(given, other, width);
        Aspect(given, other, m);
        zero.Clear();
        sum.Clear();
        stretch.Fill(1);

        // From here on, `bottom` is measured from the footing's base.
        Difference(zero, depth, bottom);
        for (var layer = 0; layer < layers; layer++)
        {
            var isLast = layer == layers - 1;
            var thickness = Checked(batch.Thickness.GetRowSpan(layer), start, cases, isLast ? LastThickness : Padding, nameof(batch.Thickness), layer);
            var modulus = Checked(batch.Modulus.GetRowSpan(layer), start, cases, Valid.Modulus, nameof(batch.Modulus), layer);
            var poisson = Checked(batch.Poisson.GetRowSpan(layer), start, cases, Valid.Poisson, nameof(batch.Poisson), layer);
            var above = layer == 0 ? zero : n.GetRowSpan(layer - 1);
            if (method != SettlementMethod.Steinbrenner)
            {
                Equivalence.Stretch(modulus, poisson, lastModulus, lastPoisson, stretch);
            }

            if (isLast)
            {
                RequireBounded(bottom, thickness, start);
            }

            if (isLast && method == SettlementMethod.EquivalentModulus)
            {
                ShareModulus(bottom, above, width, lastModulus, pressure, weights);
            }

            Descend(above, bottom, thickness, stretch, width, n.GetRowSpan(layer));
            Sum(bottom, thickness, bottom);
            Weight(width, pressure, modulus, weights.GetRowSpan(layer));
        }

        var results = destination[start..end];
        if (method != SettlementMethod.Steinbrenner)
        {
            CentreLine.IOverLayers(batch.Shape, m, n, lastPoisson, weights, results);
            return;
        }

        for (var layer = 0; layer < layers; layer++)
        {
            var poisson = batch.Poisson.GetRowSpan(layer)[start..end];
            CentreLine.I(batch.Shape, m, layer == 0 ? zero : n.GetRowSpan(layer - 1), poisson, stretch);
            CentreLine.I(batch.Shape, m, n.GetRowSpan(layer), poisson, bottom);
            AddLayer(sum, weights.GetRowSpan(layer), stretch, bottom, sum);
        }

        sum.CopyTo(results);
    }

    [Kernel]
    private static double Shorter(double a, double b) => double.MinNative(a, b);

    [Kernel]
    private static double Aspect(double a, double b) => double.MaxNative(a, b) / double.MinNative(a, b);

    [Kernel]
    private static double Sum(double a, double b) => a + b;

    [Kernel]
    private static double Difference(double a, double b) => a - b;

    [Kernel]
    private static double Weight(double width, double pressure, double modulus) => width * pressure / modulus;

    /// <summary>n at a layer's bottom. Only the part of the layer below the base counts.</summary>
    [Kernel]
    private static double Descend(double above, double top, double thickness, double stretch, double width) =>
        above + (2 * stretch * double.MaxNative(thickness + double.MinNative(top, 0), 0) / width);

    [Kernel]
    private static double SharedWeight(double thickness, double n, double width, double lastModulus, double pressure) =>
        Weight(width, pressure, Equivalence.Modulus(thickness, n * width / 2, lastModulus));

    [Kernel]
    private static double AddLayer(double sum, double weight, double above, double below) => sum + (weight * (below - above));

    private static void ShareModulus(
        ReadOnlySpan<double> thickness, ReadOnlySpan<double> n, ReadOnlySpan<double> width, ReadOnlySpan<double> lastModulus, ReadOnlySpan<double> pressure, Span2D<double> weights)
    {
        SharedWeight(thickness, n, width, lastModulus, pressure, weights.GetRowSpan(0));
        for (var layer = 1; layer < weights.Height - 1; layer++)
        {
            weights.GetRowSpan(0).CopyTo(weights.GetRowSpan(layer));
        }
    }

    private static ReadOnlySpan<double> Checked(ReadOnlySpan<double> all, int start, int cases, ValidRange range, string name, int? layer = null)
    {
        var values = all.Slice(start, cases);
        Vector<double> least = new(range.Least), most = new(range.Most);
        var i = 0;
        while (i <= cases - Vector<double>.Count && new Vector<double>(values[i..]) is var some
            && Vector.GreaterThanOrEqualAll(some, least) && Vector.LessThanOrEqualAll(some, most))
        {
            i += Vector<double>.Count;
        }

        for (; i < cases; i++)
        {
            if (!range.Contains(values[i]))
            {
                var place = layer is null ? $"{name}[{start + i}]" : $"{name}[{layer}, {start + i}]";
                throw new ArgumentOutOfRangeException(name, Invariant($"{place} is {values[i]}; it must be {range.Description}."));
            }
        }

        return values;
    }

    private void RequireBounded(ReadOnlySpan<double> top, ReadOnlySpan<double> thickness, int start)
    {
        for (var i = 0; i < top.Length; i++)
        {
            if (top[i] + thickness[i] <= Column.Slack(batch.Depth[start + i]))
            {
                throw new ArgumentOutOfRangeException(nameof(batch.Depth), $"Depth[{start + i}] is at or below the rigid base; it must be less than the sum of the thicknesses.");
            }

            if (batch.Shape == FootingShape.Strip && double.IsInfinity(thickness[i]))
            {
                throw new NoResultException(WarningCodes.UnboundedSettlement, $"Case {start + i}: a strip on a half-space settles without bound. Give its last layer a finite thickness.");
            }
        }
    }
}
