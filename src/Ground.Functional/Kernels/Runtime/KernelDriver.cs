using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CommunityToolkit.HighPerformance;

namespace Ground.Functional.Kernels.Runtime;

/// <summary>For generated code: the one place that handles lengths, overlap, vector widths, tails and bad elements.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class KernelDriver
{
    /// <summary>The work that a thread takes at a time: 32 KB of each span.</summary>
    private const int ElementsPerBlock = 4096;

    /// <summary>The doubles in a 512-bit vector.</summary>
    private const int MostLanes = 8;

    /// <summary>Checks that an input is as long as the destination, and is either that very span or apart from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Check(ReadOnlySpan<double> input, ReadOnlySpan<double> destination, string name)
    {
        // Messages are built elsewhere, since a kernel on a short span spends as long on its checks as on its sums.
        if (input.Length != destination.Length)
        {
            throw UnequalLengths(name, input.Length, destination.Length);
        }

        if (input.Overlaps(destination, out var offset) && offset != 0)
        {
            throw PartialOverlap(name);
        }
    }

    /// <summary>Checks that a table has a row for each layer and a column for each element of the destination.</summary>
    public static void Check(ReadOnlySpan2D<double> table, int layers, ReadOnlySpan<double> destination, string name)
    {
        if (table.Height != layers || table.Width != destination.Length)
        {
            throw new ArgumentException(
                $"{name} has {table.Height} rows and {table.Width} columns; "
                + $"it needs a row for each of {layers} layers and a column for each of {destination.Length} cases.",
                name);
        }

        for (var row = 0; row < layers; row++)
        {
            Check(table.GetRowSpan(row), destination, name);
        }
    }

    /// <summary>Checks that a stack's depths never decrease, and that it has a weight and room for a term for each.</summary>
    public static void CheckStack(ReadOnlySpan<double> depths, ReadOnlySpan<double> weights, ReadOnlySpan<double> terms, string name)
    {
        Check(depths, terms, name);
        Check(weights, terms, nameof(weights));
        if (weights.Overlaps(terms))
        {
            throw new ArgumentException("weights overlaps terms; use separate spans.", nameof(weights));
        }

        for (var layer = 0; layer < depths.Length; layer++)
        {
            var top = layer == 0 ? 0 : depths[layer - 1];
            if (!(depths[layer] >= top))
            {
                throw Unordered(layer, name);
            }
        }
    }

    /// <summary>The error for a layer whose bottom is above its top.</summary>
    public static ArgumentException Unordered(int layer, string name) => new ArgumentOutOfRangeException(
        name, $"The bottom of layer {layer} must be at or below its top; depths start from 0 and never decrease.");

    /// <summary>Turns a function's values at the bottoms of layers into weighted differences, and sums them.</summary>
    public static double WeighDifferences(double atSurface, ReadOnlySpan<double> weights, Span<double> terms)
    {
        var atTop = atSurface;
        var sum = 0.0;
        for (var layer = 0; layer < terms.Length; layer++)
        {
            var atBottom = terms[layer];
            terms[layer] = weights[layer] * (atBottom - atTop);
            atTop = atBottom;

            sum += terms[layer];
            if (double.IsNaN(sum))
            {
                throw NotANumber(layer);
            }
        }

        return sum;
    }

    /// <summary>Fills the destination, with the widest vectors that the processor and the length allow.</summary>
    public static void Run<T>(T call, Span<double> destination)
        where T : IKernelCall, allows ref struct => Run(ref call, destination, 0, destination.Length);

    /// <summary>Fills the destination on all cores.</summary>
    public static void RunParallel<T>(T call, Span<double> destination)
        where T : IKernelCall, allows ref struct =>
        Blocks.InParallel(new KernelJob<T>(call, destination), destination.Length, ElementsPerBlock);

    /// <summary>
    /// The tail is one more vector that overlaps the one before. It is computed first and stored last, because the
    /// destination may be an input. A vector that holds a NaN is done again by the scalar method, which says why.
    /// </summary>
    [SkipLocalsInit]
    private static void Run<T>(ref T call, Span<double> destination, int start, int end)
        where T : IKernelCall, allows ref struct
    {
        var count = end - start;
        var lanes = WidestLanesFor(count);
        var wholeEnd = lanes == 0 ? start : end - (count & (lanes - 1));

        Span<double> tail = stackalloc double[MostLanes];
        var hasVectorTail = lanes > 0 && wholeEnd < end;
        var tailIsGood = hasVectorTail && Fill(ref call, lanes, end - lanes, end, ref tail[0]) == end;

        for (var i = start; i < wholeEnd; i += lanes)
        {
            i = Fill(ref call, lanes, i, wholeEnd, ref destination[i]);
            if (i < wholeEnd)
            {
                FillByScalars(ref call, i, destination.Slice(i, lanes));
            }
        }

        if (tailIsGood)
        {
            tail[(lanes - (end - wholeEnd))..lanes].CopyTo(destination[wholeEnd..]);
        }
        else if (wholeEnd < end)
        {
            FillByScalars(ref call, wholeEnd, destination[wholeEnd..end]);
        }
    }

    /// <summary>The doubles in the widest vector that the processor has and the elements can fill; zero if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WidestLanesFor(int count) => count switch
    {
        >= 8 when Vector512.IsHardwareAccelerated => 8,
        >= 4 when Vector256.IsHardwareAccelerated => 4,
        >= 2 when Vector128.IsHardwareAccelerated => 2,
        _ => 0,
    };

    private static int Fill<T>(ref T call, int lanes, int index, int end, ref double target)
        where T : IKernelCall, allows ref struct => lanes switch
        {
            8 => call.Fill512(index, end, ref target),
            4 => call.Fill256(index, end, ref target),
            _ => call.Fill128(index, end, ref target),
        };

    private static void FillByScalars<T>(ref T call, int start, Span<double> results)
        where T : IKernelCall, allows ref struct
    {
        var i = 0;
        try
        {
            for (; i < results.Length; i++)
            {
                var result = call.At(start + i);
                if (double.IsNaN(result))
                {
                    throw NotANumber(start + i);
                }

                results[i] = result;
            }
        }
        catch (ArgumentOutOfRangeException error)
        {
            // The message ends with the parameter's name, which the new exception adds again.
            var reason = error.Message.Replace($" (Parameter '{error.ParamName}')", "", StringComparison.Ordinal);
            throw new ArgumentOutOfRangeException(error.ParamName, $"Element {start + i}: {reason}");
        }
    }

    private static ArithmeticException NotANumber(int index) =>
        new($"Element {index}: the formula gives NaN, so its arguments are outside the range in which it holds.");

    private readonly ref struct KernelJob<T>(T call, Span<double> destination) : IBlockJob
        where T : IKernelCall, allows ref struct
    {
        private readonly T call = call;
        private readonly Span<double> destination = destination;

        public void Run(int start, int end)
        {
            var own = call;
            KernelDriver.Run(ref own, destination, start, end);
        }
    }

    private static ArgumentException UnequalLengths(string name, int length, int lengthOfDestination) =>
        new($"{name} has {length} elements and the destination {lengthOfDestination}; they must be equally long.", name);

    private static ArgumentException PartialOverlap(string name) =>
        new($"{name} partly overlaps the destination; use the same span or a separate one.", name);
}
