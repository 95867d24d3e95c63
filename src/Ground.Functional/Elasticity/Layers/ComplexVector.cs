using System.Numerics;

namespace Ground.Functional;

/// <summary>A SIMD vector of complex numbers, held as a vector of real parts and one of imaginary parts.</summary>
internal readonly struct ComplexVector(Vector<double> real, Vector<double> imaginary) : INumberVector<ComplexVector>
{
    public Vector<double> Real { get; } = real;

    private Vector<double> Imaginary { get; } = imaginary;

    public static ComplexVector Broadcast(Complex value) => new(new(value.Real), new(value.Imaginary));

    public static ComplexVector operator +(ComplexVector left, ComplexVector right) =>
        new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    public static ComplexVector operator -(ComplexVector left, ComplexVector right) =>
        new(left.Real - right.Real, left.Imaginary - right.Imaginary);

    public static ComplexVector operator *(ComplexVector left, ComplexVector right) => new(
        (left.Real * right.Real) - (left.Imaginary * right.Imaginary),
        (left.Real * right.Imaginary) + (left.Imaginary * right.Real));

    public static ComplexVector operator *(Vector<double> left, ComplexVector right) => new(left * right.Real, left * right.Imaginary);

    /// <summary>The conjugate over the square of the magnitude.</summary>
    public ComplexVector Reciprocal() =>
        Vector<double>.One / ((Real * Real) + (Imaginary * Imaginary)) * new ComplexVector(Real, -Imaginary);
}
