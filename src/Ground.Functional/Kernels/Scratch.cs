using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance;

namespace Ground.Functional.Kernels;

/// <summary>Lays out working rows so that each starts on a cache line, and no two are a multiple of 4 KB apart, which the cache handles badly.</summary>
internal static class Scratch
{
    private const int Line = 8;

    public static int Size(int rows, int width) => (rows * Pitch(width)) + Line;

    /// <summary>The alignment only saves time, so it does not matter if the collector then moves the memory.</summary>
    public static unsafe Span2D<double> Table(Span<double> memory, int rows, int width)
    {
        var skip = (int)(-(nint)Unsafe.AsPointer(ref memory[0]) / sizeof(double) & (Line - 1));
        return memory.AsSpan2D(skip, rows, width, Pitch(width) - width);
    }

    private static int Pitch(int width) => (((width + Line - 1) / Line) | 1) * Line;
}
