using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>A SIMD vector of real numbers.</summary>
internal readonly struct RealVector(Vector<double> value) : INumberVector<RealVector>
{
    public Vector<double> Real { get; } = value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealVector Broadcast(Complex value) => new(new(value.Real));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealVector operator +(RealVector left, RealVector right) => new(left.Real + right.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealVector operator -(RealVector left, RealVector right) => new(left.Real - right.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealVector operator *(RealVector left, RealVector right) => new(left.Real * right.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RealVector operator *(Vector<double> left, RealVector right) => new(left * right.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RealVector Reciprocal() => new(Vector<double>.One / Real);
}
