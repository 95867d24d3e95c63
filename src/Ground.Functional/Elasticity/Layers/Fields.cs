using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>A vector of real or of complex numbers, so that the layer recursion is written once for elastic and for viscous ground.</summary>
internal interface IField<T>
    where T : struct, IField<T>
{
    Vector<double> Real { get; }

    static abstract T Of(Complex value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator *(Vector<double> left, T right);

    T Inverse();
}

internal readonly struct Reals(Vector<double> value) : IField<Reals>
{
    public Vector<double> Real { get; } = value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Reals Of(Complex value) => new(new(value.Real));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Reals operator +(Reals left, Reals right) => new(left.Real + right.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Reals operator -(Reals left, Reals right) => new(left.Real - right.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Reals operator *(Reals left, Reals right) => new(left.Real * right.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Reals operator *(Vector<double> left, Reals right) => new(left * right.Real);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Reals Inverse() => new(Vector<double>.One / Real);
}

internal readonly struct Complexes(Vector<double> real, Vector<double> imaginary) : IField<Complexes>
{
    public Vector<double> Real { get; } = real;

    private Vector<double> Imaginary { get; } = imaginary;

    public static Complexes Of(Complex value) => new(new(value.Real), new(value.Imaginary));

    public static Complexes operator +(Complexes left, Complexes right) => new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    public static Complexes operator -(Complexes left, Complexes right) => new(left.Real - right.Real, left.Imaginary - right.Imaginary);

    public static Complexes operator *(Complexes left, Complexes right) =>
        new((left.Real * right.Real) - (left.Imaginary * right.Imaginary), (left.Real * right.Imaginary) + (left.Imaginary * right.Real));

    public static Complexes operator *(Vector<double> left, Complexes right) => new(left * right.Real, left * right.Imaginary);

    public Complexes Inverse() => Vector<double>.One / ((Real * Real) + (Imaginary * Imaginary)) * new Complexes(Real, -Imaginary);
}
