using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Ground.Functional.Kernels.Runtime;

/// <summary>Work on a range of elements that touches no other element.</summary>
internal interface IBlockJob
{
    void Run(int start, int end);
}

/// <summary>
/// Cuts a job into blocks. The cuts depend on the length alone and the last block takes the remainder, so results are
/// the same on any number of threads.
/// </summary>
internal static class Blocks
{
    /// <summary>Runs the blocks in order on this thread.</summary>
    public static void InTurn<T>(T job, int length, int size)
        where T : IBlockJob, allows ref struct
    {
        for (var block = 0; block < Count(length, size); block++)
        {
            Run(ref job, block, length, size);
        }
    }

    /// <summary>Runs the blocks on all cores. If several fail, the first block's exception is thrown as it is.</summary>
    public static unsafe void InParallel<T>(T job, int length, int size)
        where T : IBlockJob, allows ref struct
    {
        // Spans cannot be captured. The job stays in this frame, where the collector tracks it, until every worker is done.
        var address = (nint)Unsafe.AsPointer(ref job);
        var blocks = Count(length, size);
        var next = -1;
        var failures = new SortedList<int, Exception>();
        Parallel.For(0, Math.Min(blocks, Environment.ProcessorCount), _ =>
        {
            for (var block = Interlocked.Increment(ref next); block < blocks; block = Interlocked.Increment(ref next))
            {
                try
                {
                    Run(ref Unsafe.AsRef<T>((void*)address), block, length, size);
                }
                catch (Exception failure)
                {
                    // No worker takes another block.
                    Volatile.Write(ref next, blocks);
                    lock (failures)
                    {
                        failures.Add(block, failure);
                    }
                }
            }
        });

        if (failures.Count > 0)
        {
            ExceptionDispatchInfo.Throw(failures.GetValueAtIndex(0));
        }
    }

    private static int Count(int length, int size) => Math.Max(1, length / size);

    private static void Run<T>(ref T job, int block, int length, int size)
        where T : IBlockJob, allows ref struct
    {
        var isLast = block == Count(length, size) - 1;
        job.Run(block * size, isLast ? length : (block + 1) * size);
    }
}
