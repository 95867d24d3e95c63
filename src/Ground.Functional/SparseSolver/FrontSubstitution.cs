using System.Runtime.Intrinsics;
using static Ground.Functional.Front;

namespace Ground.Functional;

/// <summary>One front's part in solving L·S·Lᵀ·x = b, by forward and back substitution.</summary>
/// <remarks>
/// S is diagonal, and holds the sign of each pivot. A front's border is the later unknowns that its own are coupled to. Its part of L is
/// stored in strips of twelve rows, column by column, so that a column of a strip is three vectors: upper, middle and lower.
/// The vector is in the order of elimination. The workspace has a place for each row of the front, its padding included.
/// </remarks>
internal static unsafe class FrontSubstitution
{
    /// <summary>The rows in one vector of doubles.</summary>
    private const int Lanes = 4;

    /// <summary>Solves L·S·y = b for the front's own unknowns, and takes their effect from its border.</summary>
    public static void Forward(Front front, double[] vector, double[] workspace)
    {
        Gather(front, vector, workspace);
        var firstBorderRow = front.FirstBorderRow;
        fixed (double* x = workspace)
        {
            for (var strip = 0; strip < front.Strips; strip++)
            {
                ForwardStrip(front.Factor!.Start + front.StripOffset(strip), x, StripHeight * strip, firstBorderRow);
            }
        }

        for (var i = 0; i < front.Count; i++)
        {
            vector[front.First + i] = i < front.PositiveCount ? workspace[i] : -workspace[i];
        }

        var border = front.Border;
        for (var i = 0; i < border.Length; i++)
        {
            vector[border[i]] = workspace[firstBorderRow + i];
        }
    }

    /// <summary>Solves Lᵀ·x = y for the front's own unknowns, once those of its border are known.</summary>
    public static void Back(Front front, double[] vector, double[] workspace)
    {
        Gather(front, vector, workspace);
        fixed (double* x = workspace)
        {
            // The border's strips may be taken in any order, and memory is read faster forward.
            for (var strip = front.OwnStrips; strip < front.Strips; strip++)
            {
                BackStrip(front.Factor!.Start + front.StripOffset(strip), x, StripHeight * strip, front.FirstBorderRow);
            }

            for (var strip = front.OwnStrips - 1; strip >= 0; strip--)
            {
                BackStrip(front.Factor!.Start + front.StripOffset(strip), x, StripHeight * strip, front.FirstBorderRow);
            }
        }

        Array.Copy(workspace, 0, vector, front.First, front.Count);
    }

    private static void Gather(Front front, double[] vector, double[] workspace)
    {
        Array.Clear(workspace, 0, StripHeight * front.Strips);
        Array.Copy(vector, front.First, workspace, 0, front.Count);

        var border = front.Border;
        var firstBorderRow = front.FirstBorderRow;
        for (var i = 0; i < border.Length; i++)
        {
            workspace[firstBorderRow + i] = vector[border[i]];
        }
    }

    private static void ForwardStrip(double* strip, double* x, int top, int firstBorderRow)
    {
        // The columns left of the diagonal, whose unknowns are already found.
        var upper = Vector256.Load(x + top);
        var middle = Vector256.Load(x + top + Lanes);
        var lower = Vector256.Load(x + top + (2 * Lanes));
        for (var j = 0; j < Math.Min(top, firstBorderRow); j++)
        {
            var column = (Vector256<double>*)(strip + (StripHeight * j));
            upper -= column[0] * x[j];
            middle -= column[1] * x[j];
            lower -= column[2] * x[j];
        }

        upper.Store(x + top);
        middle.Store(x + top + Lanes);
        lower.Store(x + top + (2 * Lanes));

        // A strip of the border has no tile on the diagonal.
        if (top >= firstBorderRow)
        {
            return;
        }

        for (var j = 0; j < StripHeight; j++)
        {
            var column = strip + (StripHeight * (top + j));
            var found = x[top + j] * (1 / column[j]);
            x[top + j] = found;
            for (var i = j + 1; i < StripHeight; i++)
            {
                x[top + i] -= column[i] * found;
            }
        }
    }

    private static void BackStrip(double* strip, double* x, int top, int firstBorderRow)
    {
        // The tile on the diagonal gives this strip's unknowns.
        if (top < firstBorderRow)
        {
            for (var j = StripHeight - 1; j >= 0; j--)
            {
                var column = strip + (StripHeight * (top + j));
                var rest = x[top + j];

                // The unknown that was found last is used last, so that the other terms need not wait for it.
                for (var i = StripHeight - 1; i > j; i--)
                {
                    rest -= column[i] * x[top + i];
                }

                x[top + j] = rest * (1 / column[j]);
            }
        }

        // Their effect on the earlier unknowns.
        var upper = Vector256.Load(x + top);
        var middle = Vector256.Load(x + top + Lanes);
        var lower = Vector256.Load(x + top + (2 * Lanes));
        for (var j = 0; j < Math.Min(top, firstBorderRow); j++)
        {
            var column = (Vector256<double>*)(strip + (StripHeight * j));
            x[j] -= Vector256.Sum((column[0] * upper) + (column[1] * middle) + (column[2] * lower));
        }
    }
}
