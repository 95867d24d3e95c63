using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Ground.Functional.FiniteElements.Front;

namespace Ground.Functional.FiniteElements;

/// <summary>The dense work on one front: gathering its entries and its children's updates, and eliminating its unknowns.</summary>
internal sealed unsafe class Elimination(Front front, Block update, CancellationToken cancellation)
{
    // Columns are taken in blocks of this many strips, which stay in the second-level cache.
    private const int BlockStrips = 6;

    // Less work than this, in tiles, is not worth sharing between threads.
    private const long WorthSharing = 4_000;

    // A pivot that has lost this much of its diagonal entry is rounding error.
    private const double LeastPivot = 1e-13;

    private readonly double* factor = front.Factor!.Start;
    private readonly double* rest = update.Start;
    private readonly double[] floors = new double[Strip * front.OwnStrips];

    public void Gather(double[] values)
    {
        NativeMemory.Clear(factor, (nuint)(front.FactorLength * sizeof(double)));
        NativeMemory.Clear(rest, (nuint)(front.UpdateLength * sizeof(double)));
        foreach (var (entry, offset) in CollectionsMarshal.AsSpan(front.Entries))
        {
            factor[offset] += values[entry];
        }

        // The rows that fill the last strip stand alone, after the last positive pivot.
        for (var i = 0; i < floors.Length; i++)
        {
            floors[i] = LeastPivot * Math.Abs(factor[front.Offset(i, i)]);
            factor[front.Offset(i, i)] -= i < front.Count ? 0 : 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Front child, Block childUpdate)
    {
        var (rows, own) = (child.InParent, Strip * front.OwnStrips);
        double** inFactor = stackalloc double*[Strip], inRest = stackalloc double*[Strip];
        for (var top = 0; top < rows.Length; top += Strip)
        {
            var height = Math.Min(Strip, rows.Length - top);
            for (var i = 0; i < height; i++)
            {
                var row = rows[top + i];
                inFactor[i] = factor + front.Offset(row, 0);
                inRest[i] = rest + Triangle(Math.Max(0, row - own) / Strip) + (row % Strip) - (Strip * own);
            }

            var source = childUpdate.Start + Triangle(top / Strip);
            for (var j = 0; j < top + height; j++, source += Strip)
            {
                var targets = rows[j] < own ? inFactor : inRest;
                nint column = Strip * rows[j];
                for (nint i = Math.Max(0, j - top); i < height; i++)
                {
                    targets[i][column] += source[i];
                }
            }
        }
    }

    /// <summary>Null if it succeeds; otherwise the position of the pivot that failed.</summary>
    public int? Run()
    {
        var (own, all) = (front.OwnStrips, front.OwnStrips + front.BorderStrips);
        for (var from = 0; from < own; from += BlockStrips)
        {
            var (first, last) = (from, Math.Min(own, from + BlockStrips));
            for (var i = first; i < last; i++)
            {
                Columns(i, first, i);
                Tiles.Update(Row(i) + (Tile * i), Row(i), Row(i), Strip * i, front.Positive);
                if (Tiles.Factorise(Row(i) + (Tile * i), front.Positive - (Strip * i), floors.AsSpan(Strip * i)) is >= 0 and var failed)
                {
                    return front.First + Math.Min(front.Count - 1, (Strip * i) + failed);
                }
            }

            Each(last, all, (long)last * (last - first), i => Columns(i, first, last));
        }

        Each(0, (front.BorderStrips + BlockStrips - 1) / BlockStrips, (long)own * BlockStrips * front.BorderStrips / 2, block =>
        {
            for (var i = BlockStrips * block; i < front.BorderStrips; i++)
            {
                for (var j = BlockStrips * block; j < Math.Min(i + 1, BlockStrips * (block + 1)); j++)
                {
                    Tiles.Update(rest + Triangle(i) + (Tile * j), Row(own + i), Row(own + j), front.Count, front.Positive);
                }
            }
        });
        return null;
    }

    private double* Row(int strip) => factor + front.FactorStrip(strip);

    private void Columns(int strip, int from, int to)
    {
        for (var j = from; j < to; j++)
        {
            Tiles.Update(Row(strip) + (Tile * j), Row(strip), Row(j), Strip * j, front.Positive);
            Tiles.Divide(Row(strip) + (Tile * j), Row(j) + (Tile * j), front.Positive - (Strip * j));
        }
    }

    /// <summary>Each piece writes tiles of its own, so the result does not depend on the threads.</summary>
    private void Each(int from, int to, long tilesEach, Action<int> work)
    {
        cancellation.ThrowIfCancellationRequested();
        var next = from - 1;
        void Take()
        {
            for (int i; (i = Interlocked.Increment(ref next)) < to;)
            {
                work(i);
            }
        }

        if ((to - from) * tilesEach < WorthSharing)
        {
            Take();
        }
        else
        {
            Parallel.For(0, Environment.ProcessorCount, _ => Take());
        }
    }
}
