using System.Runtime.CompilerServices;

namespace Ground.Functional;

/// <summary>
/// A vector of three dimensions, with the algebra of the second-order cone, in which Axis ≥ √(U² + V²). See Alizadeh and Goldfarb,
/// "Second-order cone programming".
/// </summary>
internal readonly record struct ConeVector(double Axis, double U, double V)
{
    /// <summary>It is positive inside the cone, and zero on its surface.</summary>
    public double Determinant => (Axis * Axis) - (U * U) - (V * V);

    /// <summary>The inverse under the Jordan product.</summary>
    public ConeVector Inverse => 1 / Determinant * new ConeVector(Axis, -U, -V);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ConeVector operator +(ConeVector left, ConeVector right) =>
        new(left.Axis + right.Axis, left.U + right.U, left.V + right.V);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ConeVector operator -(ConeVector left, ConeVector right) =>
        new(left.Axis - right.Axis, left.U - right.U, left.V - right.V);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ConeVector operator *(double scale, ConeVector vector) => new(scale * vector.Axis, scale * vector.U, scale * vector.V);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(ConeVector other) => (Axis * other.Axis) + (U * other.U) + (V * other.V);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConeVector JordanProduct(ConeVector other) =>
        new(Dot(other), (Axis * other.U) + (U * other.Axis), (Axis * other.V) + (V * other.Axis));

    /// <summary>The vector whose Jordan product with a divisor is this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ConeVector DividedBy(ConeVector divisor)
    {
        var axis = ((divisor.Axis * Axis) - (divisor.U * U) - (divisor.V * V)) / divisor.Determinant;
        var reciprocal = 1 / divisor.Axis;
        return new(axis, (U - (axis * divisor.U)) * reciprocal, (V - (axis * divisor.V)) * reciprocal);
    }

    /// <summary>Whether this vector, which is inside the cone, is still inside after a step along a direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool StaysInside(ConeVector direction, double step)
    {
        var moved = this + (step * direction);
        return moved.Axis > 0 && moved.Determinant > 0;
    }

    /// <summary>The step along a direction at which this vector leaves the cone, given that it does.</summary>
    public double StepToSurface(ConeVector direction)
    {
        // The least positive root of the determinant, which is quadratic in the step.
        var halfSlope = (Axis * direction.Axis) - (U * direction.U) - (V * direction.V);
        var discriminant = (halfSlope * halfSlope) - (Determinant * direction.Determinant);
        return Determinant / (Math.Sqrt(Math.Max(0, discriminant)) - halfSlope);
    }
}
