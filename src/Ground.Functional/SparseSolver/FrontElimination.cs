using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Ground.Functional.Front;

namespace Ground.Functional;

/// <summary>
/// The dense work on one front: assembling it from the matrix's entries and its children's update matrices, and eliminating its own
/// unknowns by a blocked, left-looking Cholesky factorisation.
/// </summary>
internal sealed unsafe class FrontElimination(Front front, AlignedBuffer updateBuffer, bool skipsDependent, CancellationToken cancellation)
{
    /// <summary>Columns are taken in panels this many tiles wide, which stay in the second-level cache.</summary>
    private const int PanelTiles = 6;

    /// <summary>Fewer products of tiles than this are not worth sharing between threads.</summary>
    private const long LeastParallelWork = 4_000;

    /// <summary>A pivot that has fallen to this share of its diagonal entry is rounding error.</summary>
    private const double LeastPivotShare = 1e-13;

    /// <summary>The same, where its equation is then skipped. A true pivot that is skipped would leave that equation unsatisfied.</summary>
    private const double LeastShareKept = 1e-15;

    private readonly double* factor = front.Factor!.Start;
    private readonly double* update = updateBuffer.Start;
    private readonly double[] leastPivots = new double[front.FirstBorderRow];

    /// <summary>Starts the front from the matrix's entries in its own columns.</summary>
    public void Assemble(double[] values)
    {
        NativeMemory.Clear(factor, (nuint)(front.FactorLength * sizeof(double)));
        NativeMemory.Clear(update, (nuint)(front.UpdateLength * sizeof(double)));
        foreach (var (entry, offset) in CollectionsMarshal.AsSpan(front.Entries))
        {
            factor[offset] += values[entry];
        }

        for (var i = 0; i < front.Count; i++)
        {
            leastPivots[i] = (skipsDependent ? LeastShareKept : LeastPivotShare) * Math.Abs(factor[front.Offset(i, i)]);
        }

        // The rows that pad the last strip are joined to nothing. They come after the positive pivots, so theirs are negative.
        for (var i = front.Count; i < front.FirstBorderRow; i++)
        {
            factor[front.Offset(i, i)] = -1;
        }
    }

    /// <summary>The extend-add operation: adds a child's update matrix to the rows and columns of the same unknowns here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ExtendAdd(Front child, AlignedBuffer childUpdate)
    {
        var rows = child.RowsInParent;
        var firstBorderRow = front.FirstBorderRow;

        // For each row of one of the child's strips, where column 0 of that row would lie in the factor and in the update matrix.
        var rowsInFactor = stackalloc double*[StripHeight];
        var rowsInUpdate = stackalloc double*[StripHeight];
        for (var top = 0; top < rows.Length; top += StripHeight)
        {
            var height = Math.Min(StripHeight, rows.Length - top);
            for (var i = 0; i < height; i++)
            {
                var row = rows[top + i];
                var borderStrip = Math.Max(0, row - firstBorderRow) / StripHeight;
                rowsInFactor[i] = factor + front.Offset(row, 0);
                rowsInUpdate[i] = update + TriangleOffset(borderStrip) + (row % StripHeight) - (StripHeight * firstBorderRow);
            }

            var source = childUpdate.Start + TriangleOffset(top / StripHeight);
            for (var j = 0; j < top + height; j++, source += StripHeight)
            {
                var targets = rows[j] < firstBorderRow ? rowsInFactor : rowsInUpdate;
                nint columnOffset = StripHeight * rows[j];
                for (nint i = Math.Max(0, j - top); i < height; i++)
                {
                    targets[i][columnOffset] += source[i];
                }
            }
        }
    }

    /// <summary>Null if it succeeds; otherwise the position of the pivot that failed.</summary>
    public int? Eliminate()
    {
        for (var panelStart = 0; panelStart < front.OwnStrips; panelStart += PanelTiles)
        {
            var panelEnd = Math.Min(front.OwnStrips, panelStart + PanelTiles);
            if (FactorisePanel(panelStart, panelEnd) is { } failed)
            {
                return failed;
            }
        }

        var panels = (front.BorderStrips + PanelTiles - 1) / PanelTiles;
        var workPerPanel = (long)front.OwnStrips * PanelTiles * front.BorderStrips / 2;
        ForEach(0, panels, workPerPanel, FormSchurComplement);
        return null;
    }

    /// <summary>Finds a panel's columns of L: the strips on the diagonal in turn, and then those below them in parallel.</summary>
    private int? FactorisePanel(int start, int end)
    {
        for (var strip = start; strip < end; strip++)
        {
            SolveTiles(strip, start, strip);

            var top = StripHeight * strip;
            var diagonal = FactorTile(strip, strip);
            TileKernels.SubtractProduct(diagonal, FactorStrip(strip), FactorStrip(strip), top, front.PositiveCount);
            if (TileKernels.Factorise(diagonal, front.PositiveCount - top, leastPivots.AsSpan(top), skipsDependent) is { } failedColumn)
            {
                return front.First + Math.Min(front.Count - 1, top + failedColumn);
            }
        }

        var workPerStrip = (long)end * (end - start);
        ForEach(end, front.Strips, workPerStrip, strip => SolveTiles(strip, start, end));
        return null;
    }

    /// <summary>Turns some tiles of a strip, left of the diagonal, into their part of L.</summary>
    private void SolveTiles(int strip, int from, int to)
    {
        for (var j = from; j < to; j++)
        {
            var tile = FactorTile(strip, j);
            var earlierColumns = StripHeight * j;
            TileKernels.SubtractProduct(tile, FactorStrip(strip), FactorStrip(j), earlierColumns, front.PositiveCount);
            TileKernels.SolveTriangular(tile, FactorTile(j, j), front.PositiveCount - earlierColumns);
        }
    }

    /// <summary>Subtracts L·S·Lᵀ of the border's rows from one panel of the update matrix.</summary>
    private void FormSchurComplement(int panel)
    {
        var start = PanelTiles * panel;
        var ownStrips = front.OwnStrips;
        for (var i = start; i < front.BorderStrips; i++)
        {
            var end = Math.Min(i + 1, start + PanelTiles);
            for (var j = start; j < end; j++)
            {
                var tile = update + TriangleOffset(i) + (TileLength * j);
                TileKernels.SubtractProduct(tile, FactorStrip(ownStrips + i), FactorStrip(ownStrips + j), front.Count, front.PositiveCount);
            }
        }
    }

    private double* FactorStrip(int strip) => factor + front.StripOffset(strip);

    private double* FactorTile(int strip, int tile) => FactorStrip(strip) + (TileLength * tile);

    /// <summary>A loop, on all cores if it is long. Each piece writes tiles of its own, so the threads do not affect the result.</summary>
    private void ForEach(int from, int to, long workPerPiece, Action<int> work)
    {
        cancellation.ThrowIfCancellationRequested();
        var lastTaken = from - 1;
        if ((to - from) * workPerPiece < LeastParallelWork)
        {
            TakePieces();
        }
        else
        {
            Parallel.For(0, Environment.ProcessorCount, _ => TakePieces());
        }

        void TakePieces()
        {
            var piece = Interlocked.Increment(ref lastTaken);
            while (piece < to)
            {
                work(piece);
                piece = Interlocked.Increment(ref lastTaken);
            }
        }
    }
}
