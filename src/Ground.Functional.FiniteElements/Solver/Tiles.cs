using System.Runtime.CompilerServices;
using static Ground.Functional.FiniteElements.Front;

namespace Ground.Functional.FiniteElements;

/// <summary>The dense kernels of L·S·Lᵀ, where S is +1 for the first columns and −1 for the rest, on tiles of 12 by 12.</summary>
internal static unsafe class Tiles
{
    // Two strips of this many columns fit the first-level cache.
    private const int Reach = 144;

    /// <summary>C −= A·S·Bᵀ over the first columns of two strips.</summary>
    public static void Update(double* c, double* a, double* b, int columns, int positive)
    {
        for (int from = 0, to; from < columns; from = to)
        {
            to = Math.Min(from + Reach, from < positive ? Math.Min(positive, columns) : columns);
            for (var j = 0; j < Strip; j += 4)
            {
                Multiply(c + (Strip * j), a + (Strip * from), b + (Strip * from) + j, to - from, from < positive ? -1 : 1);
            }
        }
    }

    /// <summary>Factorises a tile on the diagonal. Gives the column whose pivot is not above its floor, or −1.</summary>
    public static int Factorise(double* tile, int positive, ReadOnlySpan<double> floors)
    {
        for (var j = 0; j < Strip; j++)
        {
            Eliminate(tile, tile, j, positive, 1);
            var pivot = (j < positive ? 1 : -1) * tile[(Strip * j) + j];
            if (!(pivot > floors[j] && double.IsFinite(pivot)))
            {
                return j;
            }

            for (var i = 0; i < Strip; i++)
            {
                tile[(Strip * j) + i] *= i < j ? 0 : (j < positive ? 1 : -1) / Math.Sqrt(pivot);
            }
        }

        return -1;
    }

    /// <summary>Turns a tile below a factorised one into its part of L.</summary>
    public static void Divide(double* tile, double* diagonal, int positive)
    {
        for (var j = 0; j < Strip; j++)
        {
            Eliminate(tile, diagonal, j, positive, (j < positive ? 1 : -1) / diagonal[(Strip * j) + j]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Eliminate(double* tile, double* diagonal, int j, int positive, double scale)
    {
        var column = (Vector256<double>*)(tile + (Strip * j));
        var (x, y, z) = (column[0], column[1], column[2]);
        for (var k = 0; k < j; k++)
        {
            var earlier = (Vector256<double>*)(tile + (Strip * k));
            var factor = Vector256.Create(k < positive ? -diagonal[(Strip * k) + j] : diagonal[(Strip * k) + j]);
            (x, y, z) = (Add(earlier[0], factor, x), Add(earlier[1], factor, y), Add(earlier[2], factor, z));
        }

        (column[0], column[1], column[2]) = (x * scale, y * scale, z * scale);
    }

    /// <summary>Twelve rows by four columns, whose twelve sums stay in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Multiply(double* c, double* a, double* b, int count, double sign)
    {
        Vector256<double> x0 = default, y0 = default, z0 = default, x1 = default, y1 = default, z1 = default, x2 = default, y2 = default, z2 = default, x3 = default, y3 = default, z3 = default;
        for (var end = a + (Strip * count); a < end; a += Strip, b += Strip)
        {
            Vector256<double> x = Vector256.Load(a), y = Vector256.Load(a + 4), z = Vector256.Load(a + 8), factor = Vector256.Create(b[0]);
            (x0, y0, z0) = (Add(x, factor, x0), Add(y, factor, y0), Add(z, factor, z0));
            factor = Vector256.Create(b[1]);
            (x1, y1, z1) = (Add(x, factor, x1), Add(y, factor, y1), Add(z, factor, z1));
            factor = Vector256.Create(b[2]);
            (x2, y2, z2) = (Add(x, factor, x2), Add(y, factor, y2), Add(z, factor, z2));
            factor = Vector256.Create(b[3]);
            (x3, y3, z3) = (Add(x, factor, x3), Add(y, factor, y3), Add(z, factor, z3));
        }

        var scale = Vector256.Create(sign);
        Store(c, scale, x0, y0, z0);
        Store(c + Strip, scale, x1, y1, z1);
        Store(c + (2 * Strip), scale, x2, y2, z2);
        Store(c + (3 * Strip), scale, x3, y3, z3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(double* c, Vector256<double> scale, Vector256<double> x, Vector256<double> y, Vector256<double> z)
    {
        var column = (Vector256<double>*)c;
        (column[0], column[1], column[2]) = (Add(x, scale, column[0]), Add(y, scale, column[1]), Add(z, scale, column[2]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Add(Vector256<double> left, Vector256<double> right, Vector256<double> sum) => Vector256.MultiplyAddEstimate(left, right, sum);
}
