using System.Numerics;

namespace Ground.Functional;

/// <summary>
/// A SIMD vector of real or of complex numbers, one for each of several wavenumbers. It lets
/// <see cref="ComplianceRecursion{TNumber}"/> be written once for elastic ground, which is real, and for viscous ground.
/// </summary>
internal interface INumberVector<TSelf>
    where TSelf : struct, INumberVector<TSelf>
{
    Vector<double> Real { get; }

    /// <summary>The same number in every lane.</summary>
    static abstract TSelf Broadcast(Complex value);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator *(Vector<double> left, TSelf right);

    TSelf Reciprocal();
}
