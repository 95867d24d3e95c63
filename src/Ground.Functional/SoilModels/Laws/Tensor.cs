using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Ground.Functional;

/// <summary>
/// A symmetric stress or strain with compression positive and z vertical. Its shear parts are held times √2 (Mandel's notation),
/// so that a double contraction is a plain dot product.
/// </summary>
internal readonly record struct Tensor(Vector512<double> Parts)
{
    public const int Size = 6;
    public const double Root2 = 1.4142135623730951;

    public Tensor(double xx, double yy, double zz, double xy = 0, double yz = 0, double xz = 0)
        : this(Vector512.Create(xx, yy, zz, Root2 * xy, Root2 * yz, Root2 * xz, 0, 0))
    {
    }

    public static Tensor One => new(1, 1, 1);

    public double Trace => this[0] + this[1] + this[2];

    public Tensor Deviator => this - (Trace / 3 * One);

    public double Norm => Math.Sqrt(Dot(this));

    public double this[int index] => Parts[index];

    public static Tensor operator +(Tensor a, Tensor b) => new(a.Parts + b.Parts);

    public static Tensor operator -(Tensor a, Tensor b) => new(a.Parts - b.Parts);

    public static Tensor operator *(double factor, Tensor a) => new(factor * a.Parts);

    public static Tensor Unit(int index) => new(Vector512<double>.Zero.WithElement(index, 1));

    public double Dot(Tensor other) => Vector512.Sum(Parts * other.Parts);

    /// <summary>The least and the greatest principal value.</summary>
    public (double Least, double Greatest) Extremes()
    {
        var (mean, s) = (Trace / 3, Deviator);
        var radius = s.Norm / Math.Sqrt(6);
        var determinant = (s[0] * s[1] * s[2]) + (s[3] * s[4] * s[5] / Root2) - (((s[0] * s[4] * s[4]) + (s[1] * s[5] * s[5]) + (s[2] * s[3] * s[3])) / 2);
        var (sine, cosine) = radius < 1e-90 ? (0, 0) : Math.SinCos(Math.Acos(Math.Clamp(determinant / (2 * radius * radius * radius), -1, 1)) / 3);
        return (mean - (radius * (cosine + (Math.Sqrt(3) * sine))), mean + (2 * radius * cosine));
    }
}

/// <summary>The change of stress for a unit of each part of the strain. It need not be symmetric.</summary>
[InlineArray(Tensor.Size)]
internal struct Stiffness
{
    private Tensor first;

    public static Stiffness Isotropic(double bulk, double shear)
    {
        Stiffness columns = default;
        for (var j = 0; j < Tensor.Size; j++)
        {
            columns[j] = (bulk * Tensor.Unit(j).Trace * Tensor.One) + (2 * shear * Tensor.Unit(j).Deviator);
        }

        return columns;
    }

    public static Stiffness Young(double modulus, double poisson) => Isotropic(modulus / (3 * (1 - (2 * poisson))), modulus / (2 * (1 + poisson)));

    public readonly Tensor Times(Tensor strain) =>
        (strain[0] * this[0]) + (strain[1] * this[1]) + (strain[2] * this[2]) + (strain[3] * this[3]) + (strain[4] * this[4]) + (strain[5] * this[5]);
}
