using System.Numerics;
using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>
/// One quantity at one depth as a function of the wavenumber k: samples on the <see cref="LogGrid"/>, a straight line
/// below them and a constant above. It is working memory, refilled for each depth.
/// </summary>
internal sealed class Spectrum
{
    public const int Secant = 16;

    private readonly double[] samples = new double[LogGrid.Highest - LogGrid.Lowest];

    public int First { get; private set; }

    public int End { get; private set; }

    public double AtZero { get; private set; }

    public double SlopeAtZero { get; private set; }

    public double AtInfinity { get; private set; }

    public ReadOnlySpan<double> Samples => samples.AsSpan(0, End - First);

    /// <summary>The room for the samples of a range. Call <see cref="Close"/> once it is filled.</summary>
    public Span<Vector<double>> Open(int first, int end)
    {
        (First, End) = (first, end);
        return MemoryMarshal.Cast<double, Vector<double>>(samples.AsSpan(0, end - first));
    }

    /// <param name="vanishesAtZero">Whether the quantity is known to be zero for an endless uniform load.</param>
    /// <param name="atSurface">Whether the depth is zero, where short waves do not die out.</param>
    public void Close(bool vanishesAtZero, bool atSurface)
    {
        var k = LogGrid.At(First);
        SlopeAtZero = vanishesAtZero ? samples[0] / k : (samples[Secant] - samples[0]) / (LogGrid.At(First + Secant) - k);
        AtZero = vanishesAtZero ? 0 : samples[0] - (SlopeAtZero * k);
        AtInfinity = atSurface ? Samples[^1] : 0;
    }
}
