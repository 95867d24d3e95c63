using System.Collections.Concurrent;
using System.Numerics;

namespace Ground.Functional;

/// <summary>Lends the buffers of update matrices to any thread. Their lengths are powers of two, so that one serves many fronts.</summary>
internal sealed class UpdateMatrixPool
{
    private readonly ConcurrentDictionary<long, ConcurrentBag<AlignedBuffer>> spareByLength = new();

    /// <summary>The most doubles that a pool can come to hold for a tree whose top levels are factorised in parallel.</summary>
    public static long PeakLength(AssemblyTree tree, int parallelLevels) => tree.Fronts
        .Select(BufferLength)
        .Distinct()
        .Sum(length => length * MostInUse(tree.Root, length, parallelLevels));

    public AlignedBuffer Rent(Front front)
    {
        var length = BufferLength(front);
        var spare = spareByLength.GetOrAdd(length, _ => []);
        return spare.TryTake(out var used) ? used : new(length);
    }

    public void Return(AlignedBuffer? buffer)
    {
        if (buffer is not null)
        {
            spareByLength[buffer.Length].Add(buffer);
        }
    }

    private static long BufferLength(Front front) =>
        (long)BitOperations.RoundUpToPowerOf2((ulong)Math.Max(Front.TileLength, front.UpdateLength));

    /// <summary>The most buffers of one length that are in use at once while a subtree is factorised.</summary>
    private static int MostInUse(Front front, long length, int parallelLevels)
    {
        var mostInChildren = 0;
        var heldByChildren = 0;
        foreach (var child in front.Children)
        {
            var inChild = MostInUse(child, length, parallelLevels - 1);
            if (parallelLevels > 0)
            {
                mostInChildren += inChild;
            }
            else
            {
                // The children that are done still hold their results.
                mostInChildren = Math.Max(mostInChildren, heldByChildren + inChild);
            }

            heldByChildren += BufferLength(child) == length ? 1 : 0;
        }

        var own = BufferLength(front) == length ? 1 : 0;
        return Math.Max(heldByChildren + own, mostInChildren);
    }
}
