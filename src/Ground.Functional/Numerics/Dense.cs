using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace Ground.Functional;

/// <summary>The little dense algebra that the core needs.</summary>
internal static class Dense
{
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var a = MemoryMarshal.Cast<double, Vector<double>>(left);
        var b = MemoryMarshal.Cast<double, Vector<double>>(right)[..a.Length];
        Vector<double> s0 = default, s1 = default, s2 = default, s3 = default;
        ref var x = ref MemoryMarshal.GetReference(a);
        ref var y = ref MemoryMarshal.GetReference(b);
        nint i = 0;
        for (; i < a.Length - 3; i += 4)
        {
            s0 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i), Unsafe.Add(ref y, i), s0);
            s1 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i + 1), Unsafe.Add(ref y, i + 1), s1);
            s2 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i + 2), Unsafe.Add(ref y, i + 2), s2);
            s3 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i + 3), Unsafe.Add(ref y, i + 3), s3);
        }

        for (; i < a.Length; i++)
        {
            s0 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i), Unsafe.Add(ref y, i), s0);
        }

        var sum = Vector.Sum(s0 + s1 + (s2 + s3));
        for (var k = a.Length * Vector<double>.Count; k < left.Length; k++)
        {
            sum += left[k] * right[k];
        }

        return sum;
    }

    /// <summary>
    /// Solves n equations by elimination with row pivoting. Each row holds its n coefficients and then its right-hand
    /// sides, which are replaced by the solutions. A singular system gives values that are not finite.
    /// </summary>
    public static void Solve(Span2D<double> rows)
    {
        var n = rows.Height;
        for (var k = 0; k < n; k++)
        {
            var best = k;
            for (var i = k + 1; i < n; i++)
            {
                best = Math.Abs(rows[i, k]) > Math.Abs(rows[best, k]) ? i : best;
            }

            var pivot = rows[best, k];
            for (var j = k; j < rows.Width; j++)
            {
                var scaled = rows[best, j] / pivot;
                rows[best, j] = rows[k, j];
                rows[k, j] = scaled;
            }

            for (var i = k + 1; i < n; i++)
            {
                Subtract(rows.GetRowSpan(i)[k..], rows[i, k], rows.GetRowSpan(k)[k..]);
            }
        }

        for (var k = n - 1; k > 0; k--)
        {
            for (var i = 0; i < k; i++)
            {
                Subtract(rows.GetRowSpan(i)[n..], rows[i, k], rows.GetRowSpan(k)[n..]);
            }
        }
    }

    public static void Subtract(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var into = MemoryMarshal.Cast<double, Vector<double>>(target);
        var from = MemoryMarshal.Cast<double, Vector<double>>(source);
        for (var i = 0; i < into.Length; i++)
        {
            into[i] -= factor * from[i];
        }

        for (var i = into.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] -= factor * source[i];
        }
    }
}
