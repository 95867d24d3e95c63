using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>Doubles that never move, starting on a cache line. Whoever uses the pointer keeps the buffer alive.</summary>
internal sealed unsafe class AlignedBuffer(long length)
{
    private const int CacheLineBytes = 64;

    /// <summary>Room to move the start up to the next cache line.</summary>
    private const int Padding = CacheLineBytes / sizeof(double);

    private readonly double[] memory = GC.AllocateUninitializedArray<double>(checked((int)length + Padding), pinned: true);

    public long Length => memory.Length - Padding;

    public double* Start
    {
        get
        {
            var address = (nint)Unsafe.AsPointer(ref memory[0]);
            return (double*)((address + CacheLineBytes - 1) & -CacheLineBytes);
        }
    }
}
