using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ground.Functional;

/// <summary>
/// A quadrature rule over the radius: a weight, in kPa, for each radius of the <see cref="LogGrid"/>. The weight of a radius between
/// grid points is shared among the sixteen nearest by barycentric Lagrange interpolation, so transforms are needed only on the grid.
/// Nothing here depends on the ground or the depth.
/// </summary>
internal sealed class RadiusWeights
{
    /// <summary>The first index, for a radius of about 1e-18 m.</summary>
    public const int Lowest = -672;

    /// <summary>The index after the last, for a radius of about 1e10 m.</summary>
    public const int Highest = 384;

    private const int StencilSize = 16;

    /// <summary>The radius lies between this node of the stencil and the next, which are its middle two.</summary>
    private const int MiddleNode = (StencilSize / 2) - 1;

    /// <summary>A radius is kept this many steps off the grid points, where the barycentric formula is 0/0.</summary>
    private const double NodeClearance = 1e-14;

    private static readonly double[] Nodes = [.. Enumerable.Range(0, StencilSize).Select(node => (double)node)];
    private static readonly double[] BarycentricWeights = AlternatingBinomials();

    private readonly double[] weights = new double[Highest - Lowest];

    /// <summary>The grid index of the first weight in use.</summary>
    public int First { get; private set; } = Highest;

    /// <summary>The grid index after the last weight in use.</summary>
    public int End { get; private set; } = Lowest;

    public bool IsEmpty => End <= First;

    public ReadOnlySpan<double> Values => weights.AsSpan(First - Lowest, End - First);

    public void Clear()
    {
        if (!IsEmpty)
        {
            Array.Clear(weights, First - Lowest, End - First);
            First = Highest;
            End = Lowest;
        }
    }

    /// <summary>Adds a weight at the radius that has this natural logarithm.</summary>
    public void Add(double logRadius, double weight)
    {
        var position = Math.Clamp(logRadius / LogGrid.Step, Lowest + StencilSize, Highest - StencilSize);
        var indexBelow = Math.Floor(position);
        var start = (int)indexBelow - MiddleNode;
        First = Math.Min(First, start);
        End = Math.Max(End, start + StencilSize);

        var x = new Vector<double>(MiddleNode + Math.Clamp(position - indexBelow, NodeClearance, 1 - NodeClearance));
        var nodes = MemoryMarshal.Cast<double, Vector<double>>(Nodes.AsSpan(0, StencilSize));
        var barycentric = MemoryMarshal.Cast<double, Vector<double>>(BarycentricWeights.AsSpan(0, StencilSize));
        var target = MemoryMarshal.Cast<double, Vector<double>>(weights.AsSpan(start - Lowest, StencilSize));

        // Node j takes the share b[j]/(x − j), over the sum of those for all the nodes.
        var shares = default(StencilVectors);
        var total = Vector<double>.Zero;
        for (var i = 0; i < StencilSize / Vector<double>.Count; i++)
        {
            var share = barycentric[i] / (x - nodes[i]);
            shares[i] = share;
            total += share;
        }

        var scale = weight / Vector.Sum(total);
        for (var i = 0; i < StencilSize / Vector<double>.Count; i++)
        {
            target[i] += scale * shares[i];
        }
    }

    /// <summary>The barycentric weights of equally spaced nodes are binomial coefficients of alternating sign.</summary>
    private static double[] AlternatingBinomials()
    {
        var binomials = new double[StencilSize];
        binomials[0] = 1;
        for (var j = 1; j < StencilSize; j++)
        {
            binomials[j] = binomials[j - 1] * (j - StencilSize) / j;
        }

        return binomials;
    }

    /// <summary>Room on the stack for a number at each node, even in the narrowest vectors, which hold two.</summary>
    [InlineArray(StencilSize / 2)]
    private struct StencilVectors
    {
        private Vector<double> first;
    }
}
