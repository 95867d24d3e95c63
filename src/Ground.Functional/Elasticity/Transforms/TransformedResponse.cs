using System.Numerics;
using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>
/// F(k), the integrand of an inverse Hankel or Fourier transform: one stress or displacement at one depth, under a unit surface
/// pressure of wavenumber k. It is held as samples on the <see cref="LogGrid"/>, a straight line below them and a constant above.
/// It is working memory, refilled for each depth.
/// </summary>
internal sealed class TransformedResponse
{
    /// <summary>
    /// The straight line towards k = 0 is the secant through the first sample and the one this many steps on, at e times its
    /// wavenumber. It must be a multiple of <see cref="LogGrid.WidestVector"/>.
    /// </summary>
    public const int SecantSteps = 16;

    private readonly double[] samples = new double[LogGrid.Highest - LogGrid.Lowest];

    /// <summary>The grid index of the first sample.</summary>
    public int First { get; private set; }

    /// <summary>The grid index after the last sample.</summary>
    public int End { get; private set; }

    /// <summary>F(0).</summary>
    public double AtZero { get; private set; }

    /// <summary>dF/dk at k = 0.</summary>
    public double SlopeAtZero { get; private set; }

    /// <summary>F(∞).</summary>
    public double AtInfinity { get; private set; }

    public ReadOnlySpan<double> Samples => samples.AsSpan(0, End - First);

    /// <summary>Takes a new range, and gives the room for its samples. Call <see cref="FitAsymptotes"/> once that is filled.</summary>
    public Span<Vector<double>> Reset(int first, int end)
    {
        First = first;
        End = end;
        return MemoryMarshal.Cast<double, Vector<double>>(samples.AsSpan(0, end - first));
    }

    /// <summary>Finds the line below the samples and the constant above them.</summary>
    /// <param name="vanishesAtZero">Whether F(0) is known to be zero.</param>
    /// <param name="atSurface">Whether the depth is zero, where short waves do not die out.</param>
    public void FitAsymptotes(bool vanishesAtZero, bool atSurface)
    {
        var firstK = LogGrid.ValueAt(First);
        if (vanishesAtZero)
        {
            SlopeAtZero = samples[0] / firstK;
            AtZero = 0;
        }
        else
        {
            SlopeAtZero = (samples[SecantSteps] - samples[0]) / (LogGrid.ValueAt(First + SecantSteps) - firstK);
            AtZero = samples[0] - (SlopeAtZero * firstK);
        }

        AtInfinity = atSurface ? Samples[^1] : 0;
    }
}
