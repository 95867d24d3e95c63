using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance;

namespace Ground.Functional.Kernels;

/// <summary>
/// Lays out working rows so that each starts on a cache line, and no two are a multiple of 4 KB apart, which the cache handles badly.
/// </summary>
internal static class Scratch
{
    private const int DoublesPerLine = 8;

    /// <summary>The number of doubles that a table needs, with room to align it.</summary>
    public static int Size(int rows, int width) => (rows * Pitch(width)) + DoublesPerLine;

    /// <summary>A table in that memory. Alignment only saves time, so it does not matter if the collector then moves it.</summary>
    public static unsafe Span2D<double> Table(Span<double> memory, int rows, int width)
    {
        var address = (nint)Unsafe.AsPointer(ref memory[0]);
        var toNextLine = (int)((-address / sizeof(double)) & (DoublesPerLine - 1));
        return memory.AsSpan2D(toNextLine, rows, width, Pitch(width) - width);
    }

    /// <summary>The distance from one row to the next, which is an odd number of cache lines.</summary>
    private static int Pitch(int width)
    {
        var lines = (width + DoublesPerLine - 1) / DoublesPerLine;
        return (lines | 1) * DoublesPerLine;
    }
}
