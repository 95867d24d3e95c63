namespace Ground.Functional.FiniteElements;

/// <summary>Vectors in three dimensions, with z down.</summary>
internal static class Space
{
    public static Vec At(double x, double y, double z, double fourth = 0) => Vector256.Create(x, y, z, fourth);

    public static Vec Axis(int index) => Vec.Zero.WithElement(index, 1);

    public static double Dot(Vec a, Vec b) => Vector256.Dot(a, b);

    public static Vec Cross(Vec a, Vec b) => At((a[1] * b[2]) - (a[2] * b[1]), (a[2] * b[0]) - (a[0] * b[2]), (a[0] * b[1]) - (a[1] * b[0]));

    public static Vec Unit(Vec a) => a / Math.Sqrt(Dot(a, a));

    /// <summary>The symmetric part of a ⊗ b.</summary>
    public static Tensor Outer(Vec a, Vec b) => Symmetric(a * b[0], a * b[1], a * b[2]);

    /// <summary>The symmetric part of the matrix with these columns.</summary>
    public static Tensor Symmetric(Vec x, Vec y, Vec z) => new(x[0], y[1], z[2], (x[1] + y[0]) / 2, (y[2] + z[1]) / 2, (x[2] + z[0]) / 2);
}

/// <summary>How a cell's natural coordinates lie in space at one point: the derivatives of the position by each.</summary>
internal readonly record struct Frame(Vec A, Vec B, Vec C)
{
    public double Volume => Space.Dot(A, Space.Cross(B, C));

    /// <summary>A gradient in space, from the one in natural coordinates.</summary>
    public Vec Gradient(Vec natural) => ((natural[0] * Space.Cross(B, C)) + (natural[1] * Space.Cross(C, A)) + (natural[2] * Space.Cross(A, B))) / Volume;

    /// <summary>A small move in natural coordinates, from the one in space.</summary>
    public Vec Natural(Vec move) => Space.At(Space.Dot(move, Space.Cross(B, C)), Space.Dot(move, Space.Cross(C, A)), Space.Dot(move, Space.Cross(A, B))) / Volume;
}
