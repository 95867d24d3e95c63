namespace Ground.Functional.FiniteElements;

/// <summary>Vectors in three dimensions, with z down. Each is held in four lanes, of which the fourth is kept for pore water.</summary>
internal static class Vectors
{
    public static Vec Create(double x, double y, double z, double fourth = 0) => Vector256.Create(x, y, z, fourth);

    /// <summary>One in a lane, and zero in the others.</summary>
    public static Vec Axis(int lane) => Vec.Zero.WithElement(lane, 1);

    public static double Dot(Vec a, Vec b) => Vector256.Dot(a, b);

    public static Vec Cross(Vec a, Vec b) => Create(
        (a[1] * b[2]) - (a[2] * b[1]),
        (a[2] * b[0]) - (a[0] * b[2]),
        (a[0] * b[1]) - (a[1] * b[0]));

    public static double Norm(Vec a) => Math.Sqrt(Dot(a, a));

    public static Vec Normalise(Vec a) => a / Norm(a);

    /// <summary>The symmetric part of a ⊗ b.</summary>
    public static Tensor SymmetricProduct(Vec a, Vec b) => SymmetricPart(a * b[0], a * b[1], a * b[2]);

    /// <summary>The symmetric part of the matrix with these columns.</summary>
    public static Tensor SymmetricPart(Vec x, Vec y, Vec z) =>
        new(x[0], y[1], z[2], (x[1] + y[0]) / 2, (y[2] + z[1]) / 2, (x[2] + z[0]) / 2);
}
