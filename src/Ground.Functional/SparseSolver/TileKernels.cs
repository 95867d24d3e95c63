using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Ground.Functional.Front;

namespace Ground.Functional;

/// <summary>
/// The dense kernels of L·S·Lᵀ on tiles of 12 by 12, which do the work of GEMM, POTRF and TRSM in BLAS and LAPACK.
/// S is +1 for the first <c>positiveCount</c> columns and −1 for the rest.
/// </summary>
/// <remarks>A column of a tile is three vectors: its upper, middle and lower four rows.</remarks>
internal static unsafe class TileKernels
{
    /// <summary>Two strips of this many columns fit the first-level cache.</summary>
    private const int CachedColumns = 144;

    /// <summary>The sums for four columns take twelve of the sixteen vector registers, and their operands the rest.</summary>
    private const int ColumnsAtOnce = 4;

    /// <summary>A pivot so large that its unknown comes out as zero, and takes no part in later equations.</summary>
    private const double SkippedPivot = 1e100;

    /// <summary>C −= A·S·Bᵀ, where C is a tile, and A and B are the first columns of two strips.</summary>
    public static void SubtractProduct(double* c, double* a, double* b, int columns, int positiveCount)
    {
        var from = 0;
        while (from < columns)
        {
            // Each run of columns has one sign.
            var isPositive = from < positiveCount;
            var endOfSign = isPositive ? Math.Min(positiveCount, columns) : columns;
            var to = Math.Min(from + CachedColumns, endOfSign);
            var scale = isPositive ? -1.0 : 1.0;
            for (var j = 0; j < StripHeight; j += ColumnsAtOnce)
            {
                AddProduct(c + (StripHeight * j), a + (StripHeight * from), b + (StripHeight * from) + j, to - from, scale);
            }

            from = to;
        }
    }

    /// <summary>Factorises a tile on the diagonal. Null if it succeeds; otherwise the column whose pivot is too small.</summary>
    public static int? Factorise(double* tile, int positiveCount, ReadOnlySpan<double> leastPivots, bool skipsDependent)
    {
        for (var j = 0; j < StripHeight; j++)
        {
            EliminateEarlierColumns(tile, tile, j, positiveCount, scale: 1);

            var column = tile + (StripHeight * j);
            var sign = SignOf(j, positiveCount);
            var pivot = sign * column[j];
            if (skipsDependent && pivot <= leastPivots[j])
            {
                pivot = SkippedPivot;
                column[j] = sign * pivot;
            }

            if (!double.IsFinite(pivot) || !(pivot > leastPivots[j]))
            {
                return j;
            }

            // L is zero above its diagonal.
            var scale = sign / Math.Sqrt(pivot);
            for (var i = 0; i < StripHeight; i++)
            {
                column[i] *= i < j ? 0 : scale;
            }
        }

        return null;
    }

    /// <summary>Turns a tile into its part of L, given the factorised tile on the diagonal above it.</summary>
    public static void SolveTriangular(double* tile, double* diagonal, int positiveCount)
    {
        for (var j = 0; j < StripHeight; j++)
        {
            var scale = SignOf(j, positiveCount) / diagonal[(StripHeight * j) + j];
            EliminateEarlierColumns(tile, diagonal, j, positiveCount, scale);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SignOf(int column, int positiveCount) => column < positiveCount ? 1 : -1;

    /// <summary>Takes from column j of a tile its share of each column before it, and scales what is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EliminateEarlierColumns(double* tile, double* diagonal, int j, int positiveCount, double scale)
    {
        var column = (Vector256<double>*)(tile + (StripHeight * j));
        var upper = column[0];
        var middle = column[1];
        var lower = column[2];
        for (var k = 0; k < j; k++)
        {
            var earlier = (Vector256<double>*)(tile + (StripHeight * k));
            var entry = diagonal[(StripHeight * k) + j];
            var multiplier = Vector256.Create(k < positiveCount ? -entry : entry);
            upper = MultiplyAdd(earlier[0], multiplier, upper);
            middle = MultiplyAdd(earlier[1], multiplier, middle);
            lower = MultiplyAdd(earlier[2], multiplier, lower);
        }

        column[0] = upper * scale;
        column[1] = middle * scale;
        column[2] = lower * scale;
    }

    /// <summary>The micro-kernel: C += scale·A·Bᵀ for twelve rows by four columns. It is unrolled to keep the sums in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProduct(double* c, double* a, double* b, int columns, double scale)
    {
        Vector256<double> upper0 = default, middle0 = default, lower0 = default;
        Vector256<double> upper1 = default, middle1 = default, lower1 = default;
        Vector256<double> upper2 = default, middle2 = default, lower2 = default;
        Vector256<double> upper3 = default, middle3 = default, lower3 = default;
        for (var end = a + (StripHeight * columns); a < end; a += StripHeight, b += StripHeight)
        {
            var upper = Vector256.Load(a);
            var middle = Vector256.Load(a + 4);
            var lower = Vector256.Load(a + 8);

            var multiplier = Vector256.Create(b[0]);
            upper0 = MultiplyAdd(upper, multiplier, upper0);
            middle0 = MultiplyAdd(middle, multiplier, middle0);
            lower0 = MultiplyAdd(lower, multiplier, lower0);

            multiplier = Vector256.Create(b[1]);
            upper1 = MultiplyAdd(upper, multiplier, upper1);
            middle1 = MultiplyAdd(middle, multiplier, middle1);
            lower1 = MultiplyAdd(lower, multiplier, lower1);

            multiplier = Vector256.Create(b[2]);
            upper2 = MultiplyAdd(upper, multiplier, upper2);
            middle2 = MultiplyAdd(middle, multiplier, middle2);
            lower2 = MultiplyAdd(lower, multiplier, lower2);

            multiplier = Vector256.Create(b[3]);
            upper3 = MultiplyAdd(upper, multiplier, upper3);
            middle3 = MultiplyAdd(middle, multiplier, middle3);
            lower3 = MultiplyAdd(lower, multiplier, lower3);
        }

        var scales = Vector256.Create(scale);
        AddToColumn(c, scales, upper0, middle0, lower0);
        AddToColumn(c + StripHeight, scales, upper1, middle1, lower1);
        AddToColumn(c + (2 * StripHeight), scales, upper2, middle2, lower2);
        AddToColumn(c + (3 * StripHeight), scales, upper3, middle3, lower3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddToColumn(
        double* start, Vector256<double> scale, Vector256<double> upper, Vector256<double> middle, Vector256<double> lower)
    {
        var column = (Vector256<double>*)start;
        column[0] = MultiplyAdd(upper, scale, column[0]);
        column[1] = MultiplyAdd(middle, scale, column[1]);
        column[2] = MultiplyAdd(lower, scale, column[2]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> MultiplyAdd(Vector256<double> left, Vector256<double> right, Vector256<double> sum) =>
        Vector256.MultiplyAddEstimate(left, right, sum);
}
