using System.Numerics;
using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>
/// Loads as seen from one vertical line: a weight for each radius on the <see cref="LogGrid"/>. A radius between grid
/// points is shared among sixteen of them by Lagrange interpolation. Nothing here depends on the ground or the depth.
/// </summary>
internal sealed class RadiusWeights
{
    /// <summary>Radii run from 1e-18 to 1e10 m.</summary>
    public const int Lowest = -672, Highest = 384;

    private const int Stencil = 16;

    private static readonly double[] Places = [.. Enumerable.Range(0, Stencil).Select(place => (double)place)];

    // The barycentric weights of equally spaced points: binomial coefficients of alternating sign.
    private static readonly double[] Binomials = [.. Places.Select(place => Enumerable.Range(0, (int)place).Aggregate(1.0, (product, i) => product * (i + 1 - Stencil) / (i + 1)))];

    private readonly double[] weights = new double[Highest - Lowest];

    public int First { get; private set; } = Highest;

    public int End { get; private set; } = Lowest;

    public bool IsEmpty => End <= First;

    public ReadOnlySpan<double> Values => weights.AsSpan(First - Lowest, End - First);

    public void Clear()
    {
        if (!IsEmpty)
        {
            Array.Clear(weights, First - Lowest, End - First);
            (First, End) = (Highest, Lowest);
        }
    }

    public void Add(double logRadius, double weight)
    {
        var position = Math.Clamp(logRadius / LogGrid.Step, Lowest + Stencil, Highest - Stencil);
        var whole = Math.Floor(position);
        var start = (int)whole - ((Stencil / 2) - 1);
        (First, End) = (Math.Min(First, start), Math.Max(End, start + Stencil));

        // Kept just off the grid points, where the formula is 0/0.
        var at = new Vector<double>((Stencil / 2) - 1 + Math.Clamp(position - whole, 1e-14, 1 - 1e-14));
        var places = MemoryMarshal.Cast<double, Vector<double>>(Places.AsSpan(0, Stencil));
        var binomials = MemoryMarshal.Cast<double, Vector<double>>(Binomials.AsSpan(0, Stencil));
        var target = MemoryMarshal.Cast<double, Vector<double>>(weights.AsSpan(start - Lowest, Stencil));
        var shares = default(Shares);
        var total = Vector<double>.Zero;
        for (var i = 0; i < Stencil / Vector<double>.Count; i++)
        {
            total += shares[i] = binomials[i] / (at - places[i]);
        }

        var scale = weight / Vector.Sum(total);
        for (var i = 0; i < Stencil / Vector<double>.Count; i++)
        {
            target[i] += scale * shares[i];
        }
    }

    [System.Runtime.CompilerServices.InlineArray(Stencil / 2)]
    private struct Shares
    {
        private Vector<double> first;
    }
}
