using System.Collections.Concurrent;
using System.Numerics;
using static Ground.Functional.FiniteElements.Front;

namespace Ground.Functional.FiniteElements;

/// <summary>
/// Multifrontal L·S·Lᵀ on the tree of a nested dissection, with no pivoting, which a quasi-definite matrix does not need.
/// The ordering, the fronts and their memory serve every later factorisation.
/// </summary>
internal sealed unsafe class SupernodalSolver : ISparseSolver
{
    private readonly Dissection dissection;
    private readonly int entries;
    private readonly ConcurrentDictionary<long, ConcurrentBag<Block>> spare = new();
    private readonly int sharedLevels = BitOperations.Log2((uint)(2 * Environment.ProcessorCount) - 1);
    private bool isFactorised;

    public SupernodalSolver(SparsePattern pattern)
    {
        (dissection, entries) = (new(pattern), pattern.Rows.Length);
        var owners = new Front[pattern.Size];
        foreach (var front in dissection.Fronts)
        {
            Array.Fill(owners, front, front.First, front.Count);
            Array.ForEach(front.Children, child => child.InParent = Array.ConvertAll(child.Border, front.Row));
        }

        for (var column = 0; column < pattern.Size; column++)
        {
            for (var entry = pattern.Starts[column]; entry < pattern.Starts[column + 1]; entry++)
            {
                var (a, b) = (dissection.Position[column], dissection.Position[pattern.Rows[entry]]);
                var front = owners[Math.Min(a, b)];

                // An offset that does not fit belongs to a factor that cannot be allocated.
                front.Entries.Add((entry, (int)front.Offset(front.Row(Math.Max(a, b)), Math.Min(a, b) - front.First)));
            }
        }

        Bytes = sizeof(double) * (dissection.Fronts.Sum(front => front.FactorLength) + Scratch().Sum(size => size.Key * size.Value));
    }

    /// <inheritdoc/>
    public long Bytes { get; }

    /// <summary>The unknown that is eliminated at each position.</summary>
    public IReadOnlyList<int> Order => dissection.Order;

    /// <inheritdoc/>
    public int? Factorise(double[] values, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, entries);
        isFactorised = false;
        var (update, failed) = Factorise(dissection.Fronts[^1], values, 0, cancellation);
        Return(update);
        isFactorised = failed is null;
        return failed is { } position ? dissection.Order[position] : null;
    }

    /// <inheritdoc/>
    public void Solve(Span<double> vector)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(vector.Length, dissection.Order.Length);
        var ordered = isFactorised ? new double[vector.Length] : throw new InvalidOperationException("No matrix has been factorised.");
        for (var i = 0; i < ordered.Length; i++)
        {
            ordered[i] = vector[dissection.Order[i]];
        }

        var local = new double[Strip * dissection.Fronts.Max(front => front.OwnStrips + front.BorderStrips)];
        dissection.Fronts.ForEach(front => Substitute(front, ordered, local, forward: true));
        for (var i = dissection.Fronts.Count - 1; i >= 0; i--)
        {
            Substitute(dissection.Fronts[i], ordered, local, forward: false);
        }

        for (var i = 0; i < ordered.Length; i++)
        {
            vector[dissection.Order[i]] = ordered[i];
        }
    }

    private static long Rounded(long length) => (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Max(Tile, length));

    private static void Substitute(Front front, double[] ordered, double[] local, bool forward)
    {
        var (own, border) = (Strip * front.OwnStrips, front.Border);
        Array.Clear(local, 0, own + (Strip * front.BorderStrips));
        Array.Copy(ordered, front.First, local, 0, front.Count);
        for (var i = 0; i < border.Length; i++)
        {
            local[own + i] = ordered[border[i]];
        }

        fixed (double* x = local)
        {
            for (var step = 0; step < front.OwnStrips + front.BorderStrips; step++)
            {
                var strip = forward ? step : front.OwnStrips + front.BorderStrips - 1 - step;
                Sweep(front.Factor!.Start + front.FactorStrip(strip), x, Strip * strip, own, forward);
            }
        }

        for (var i = 0; i < front.Count; i++)
        {
            ordered[front.First + i] = forward && i >= front.Positive ? -local[i] : local[i];
        }

        for (var i = 0; forward && i < border.Length; i++)
        {
            ordered[border[i]] = local[own + i];
        }
    }

    /// <summary>One strip of L·y = b, or of Lᵀ·x = y.</summary>
    private static void Sweep(double* strip, double* x, int top, int own, bool forward)
    {
        for (var j = Strip - 1; !forward && top < own && j >= 0; j--)
        {
            var column = strip + (Strip * (top + j));
            for (var i = j + 1; i < Strip; i++)
            {
                x[top + j] -= column[i] * x[top + i];
            }

            x[top + j] /= column[j];
        }

        var (a, b, c) = (Vector256.Load(x + top), Vector256.Load(x + top + 4), Vector256.Load(x + top + 8));
        for (var j = 0; j < Math.Min(top, own); j++)
        {
            var column = (Vector256<double>*)(strip + (Strip * j));
            if (forward)
            {
                (a, b, c) = (a - (column[0] * x[j]), b - (column[1] * x[j]), c - (column[2] * x[j]));
            }
            else
            {
                x[j] -= Vector256.Sum((column[0] * a) + (column[1] * b) + (column[2] * c));
            }
        }

        a.Store(x + top);
        b.Store(x + top + 4);
        c.Store(x + top + 8);
        for (var j = 0; forward && top < own && j < Strip; j++)
        {
            var column = strip + (Strip * (top + j));
            x[top + j] /= column[j];
            for (var i = j + 1; i < Strip; i++)
            {
                x[top + i] -= column[i] * x[top + j];
            }
        }
    }

    /// <summary>The most update blocks of each size that can be in use at once.</summary>
    private Dictionary<long, int> Scratch()
    {
        int Most(Front front, long size, int level)
        {
            var held = Array.ConvertAll(front.Children, child => Rounded(child.UpdateLength) == size ? 1 : 0);
            var below = front.Children.Select((child, i) => Most(child, size, level + 1) + (level < sharedLevels ? 0 : held.Take(i).Sum())).ToList();
            return Math.Max(held.Sum() + (Rounded(front.UpdateLength) == size ? 1 : 0), level < sharedLevels ? below.Sum() : below.DefaultIfEmpty().Max());
        }

        return dissection.Fronts.Select(front => Rounded(front.UpdateLength)).Distinct().ToDictionary(size => size, size => Most(dissection.Fronts[^1], size, 0));
    }

    private (Block? Update, int? Failed) Factorise(Front front, double[] values, int level, CancellationToken cancellation)
    {
        var below = new (Block? Update, int? Failed)[front.Children.Length];
        if (level < sharedLevels)
        {
            Parallel.For(0, below.Length, new() { CancellationToken = cancellation }, i => below[i] = Factorise(front.Children[i], values, level + 1, cancellation));
        }
        else
        {
            below = Array.ConvertAll(front.Children, child => Factorise(child, values, level + 1, cancellation));
        }

        var (update, failed) = ((Block?)null, below.Min(child => child.Failed));
        if (failed is null)
        {
            front.Factor ??= new(front.FactorLength);
            update = spare.GetOrAdd(Rounded(front.UpdateLength), _ => []).TryTake(out var used) ? used : new(Rounded(front.UpdateLength));
            var elimination = new Elimination(front, update, cancellation);
            elimination.Gather(values);
            for (var i = 0; i < below.Length; i++)
            {
                elimination.Add(front.Children[i], below[i].Update!);
            }

            failed = elimination.Run();
        }

        Array.ForEach(below, child => Return(child.Update));
        return (update, failed);
    }

    private void Return(Block? block)
    {
        if (block is not null)
        {
            spare[block.Length].Add(block);
        }
    }
}
