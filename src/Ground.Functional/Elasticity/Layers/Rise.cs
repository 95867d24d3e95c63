using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>The four functions of x = k·height that carry a state up through a layer, each times e^−x so that none grows.</summary>
internal readonly struct Rise
{
    /// <summary>A wave that has gone this many radians down has died out, to 1e-11, so no layer need be thicker.</summary>
    public const double Longest = 32;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rise(Vector<double> x)
    {
        Decay = Vector.Exp(-x);
        var halfSquare = 0.5 * Decay * Decay;
        Cosh = new Vector<double>(0.5) + halfSquare;

        // A very stiff layer multiplies sinh by a huge number, so it must keep its digits when x is small.
        var u = x * x;
        var series = Vector.MultiplyAddEstimate(u, new(1.0 / 39916800), new(1.0 / 362880));
        series = Vector.MultiplyAddEstimate(u, series, new(1.0 / 5040));
        series = Vector.MultiplyAddEstimate(u, series, new(1.0 / 120));
        series = Vector.MultiplyAddEstimate(u, series, new(1.0 / 6));
        series = Vector.MultiplyAddEstimate(u, series, Vector<double>.One);
        Sinh = Vector.ConditionalSelect(Vector.LessThan(x, new(0.25)), x * series * Decay, new Vector<double>(0.5) - halfSquare);
        Even = x * Sinh;
        Odd = (x * Cosh) - Sinh;
    }

    /// <summary>e^−x itself.</summary>
    public Vector<double> Decay { get; }

    public Vector<double> Cosh { get; }

    public Vector<double> Sinh { get; }

    /// <summary>x·sinh x.</summary>
    public Vector<double> Even { get; }

    /// <summary>x·cosh x − sinh x.</summary>
    public Vector<double> Odd { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Of(in Shape shape) => (Cosh * shape.Cosh) + (Sinh * shape.Sinh) + ((Even * shape.Even) + (Odd * shape.Odd));
}

/// <summary>How one quantity varies with height above a layer's bottom: its coefficient of each function of <see cref="Rise"/>.</summary>
internal struct Shape
{
    public Vector<double> Cosh;
    public Vector<double> Sinh;
    public Vector<double> Even;
    public Vector<double> Odd;

    /// <summary>The straight line through two shapes, at a share of the way from the first to the second.</summary>
    public static Shape Along(in Shape from, in Shape to, Vector<double> share) => new()
    {
        Cosh = from.Cosh + (share * (to.Cosh - from.Cosh)),
        Sinh = from.Sinh + (share * (to.Sinh - from.Sinh)),
        Even = from.Even + (share * (to.Even - from.Even)),
        Odd = from.Odd + (share * (to.Odd - from.Odd)),
    };
}

/// <summary>One layer's response to one vector of wavenumbers: compressive vertical stress, and downward displacement times k, per unit pressure.</summary>
internal struct LayerWave
{
    public Shape Stress;
    public Shape Displacement;
}
