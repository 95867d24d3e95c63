using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace Ground.Functional;

/// <summary>Dense linear algebra on spans. Nothing here allocates.</summary>
internal static class Dense
{
    /// <summary>The dot product. The right span may be the longer, and the rest of it is then ignored.</summary>
    /// <remarks>
    /// <c>TensorPrimitives.Dot</c> takes up to 1.3 times as long on short spans, and adds in another order, which moves the exact
    /// solution for extreme profiles by more than 1e-9.
    /// </remarks>
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        // The slice checks the lengths once, so that the loops need not.
        var leftVectors = MemoryMarshal.Cast<double, Vector<double>>(left);
        var rightVectors = MemoryMarshal.Cast<double, Vector<double>>(right)[..leftVectors.Length];
        ref var x = ref MemoryMarshal.GetReference(leftVectors);
        ref var y = ref MemoryMarshal.GetReference(rightVectors);

        // Four sums, so that no addition waits for the one before it.
        var sum0 = Vector<double>.Zero;
        var sum1 = Vector<double>.Zero;
        var sum2 = Vector<double>.Zero;
        var sum3 = Vector<double>.Zero;
        nint i = 0;
        for (; i < leftVectors.Length - 3; i += 4)
        {
            sum0 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i), Unsafe.Add(ref y, i), sum0);
            sum1 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i + 1), Unsafe.Add(ref y, i + 1), sum1);
            sum2 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i + 2), Unsafe.Add(ref y, i + 2), sum2);
            sum3 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i + 3), Unsafe.Add(ref y, i + 3), sum3);
        }

        for (; i < leftVectors.Length; i++)
        {
            sum0 = Vector.MultiplyAddEstimate(Unsafe.Add(ref x, i), Unsafe.Add(ref y, i), sum0);
        }

        var sum = Vector.Sum(sum0 + sum1 + (sum2 + sum3));
        for (var k = leftVectors.Length * Vector<double>.Count; k < left.Length; k++)
        {
            sum += left[k] * right[k];
        }

        return sum;
    }

    /// <summary>target −= factor × source, which is the axpy of BLAS with the sign changed.</summary>
    /// <remarks><c>TensorPrimitives.MultiplyAdd</c> takes up to 2.5 times as long, on both short rows and very long ones.</remarks>
    public static void Subtract(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var targetVectors = MemoryMarshal.Cast<double, Vector<double>>(target);
        var sourceVectors = MemoryMarshal.Cast<double, Vector<double>>(source);
        for (var i = 0; i < targetVectors.Length; i++)
        {
            targetVectors[i] -= factor * sourceVectors[i];
        }

        for (var i = targetVectors.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] -= factor * source[i];
        }
    }

    /// <summary>
    /// Solves n equations by Gaussian elimination with partial pivoting. Each row of the augmented matrix holds its n coefficients
    /// and then its right-hand sides, which are replaced by the solutions. A singular system gives values that are not finite.
    /// </summary>
    /// <remarks>The LU factorisation of MathNet.Numerics copies the matrix, and takes from 1.6 to 15 times as long.</remarks>
    public static void Solve(Span2D<double> rows)
    {
        var n = rows.Height;

        // Forward elimination leaves an upper triangle with ones on its diagonal.
        for (var k = 0; k < n; k++)
        {
            SwapInPivotRow(rows, k);
            for (var i = k + 1; i < n; i++)
            {
                Subtract(rows.GetRowSpan(i)[k..], rows[i, k], rows.GetRowSpan(k)[k..]);
            }
        }

        // Back substitution, on the right-hand sides alone.
        for (var k = n - 1; k > 0; k--)
        {
            for (var i = 0; i < k; i++)
            {
                Subtract(rows.GetRowSpan(i)[n..], rows[i, k], rows.GetRowSpan(k)[n..]);
            }
        }
    }

    /// <summary>Of the rows from k on, moves that with the largest entry in column k to row k, and divides it by that entry.</summary>
    private static void SwapInPivotRow(Span2D<double> rows, int k)
    {
        var pivotRow = k;
        for (var i = k + 1; i < rows.Height; i++)
        {
            if (Math.Abs(rows[i, k]) > Math.Abs(rows[pivotRow, k]))
            {
                pivotRow = i;
            }
        }

        var pivot = rows[pivotRow, k];
        for (var j = k; j < rows.Width; j++)
        {
            var scaled = rows[pivotRow, j] / pivot;
            rows[pivotRow, j] = rows[k, j];
            rows[k, j] = scaled;
        }
    }
}
