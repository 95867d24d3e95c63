using System.Runtime.Intrinsics;

namespace Ground.Functional;

/// <summary>
/// A symmetric stress or strain with compression positive and z vertical. Its shear components are held times √2 (Mandel's notation),
/// so that a double contraction is a plain dot product.
/// </summary>
/// <param name="Parts">The components xx, yy, zz, √2·xy, √2·yz and √2·xz, and two zeros that fill the vector.</param>
internal readonly record struct Tensor(Vector512<double> Parts)
{
    /// <summary>The number of components.</summary>
    public const int Size = 6;

    /// <summary>The index of a horizontal normal component, which is the radial one in a laboratory test.</summary>
    public const int XX = 0;

    /// <summary>The index of the vertical normal component, which is the axial one in a laboratory test.</summary>
    public const int ZZ = 2;

    public const double Root2 = 1.4142135623730951;

    /// <summary>The cube of a smaller radius would come near underflow, so the tensor counts as isotropic.</summary>
    private const double LeastDeviatoricRadius = 1e-90;

    public Tensor(double xx, double yy, double zz, double xy = 0, double yz = 0, double xz = 0)
        : this(Vector512.Create(xx, yy, zz, Root2 * xy, Root2 * yz, Root2 * xz, 0, 0))
    {
    }

    /// <summary>The identity.</summary>
    public static Tensor One => new(1, 1, 1);

    /// <summary>Of a strain, the loss of volume; of a stress, three times the mean.</summary>
    public double Trace => this[0] + this[1] + this[2];

    public Tensor Deviator => this - (Trace / 3 * One);

    /// <summary>The Frobenius norm.</summary>
    public double Norm => Math.Sqrt(Dot(this));

    public double this[int index] => Parts[index];

    public static Tensor operator +(Tensor a, Tensor b) => new(a.Parts + b.Parts);

    public static Tensor operator -(Tensor a, Tensor b) => new(a.Parts - b.Parts);

    public static Tensor operator *(double factor, Tensor a) => new(factor * a.Parts);

    /// <summary>The tensor with 1 as one component, and 0 as the rest.</summary>
    public static Tensor Unit(int index) => new(Vector512<double>.Zero.WithElement(index, 1));

    /// <summary>The double contraction a : b.</summary>
    public double Dot(Tensor other) => Vector512.Sum(Parts * other.Parts);

    /// <summary>The least and the greatest principal value, from the invariants J2 and J3 by way of the Lode angle.</summary>
    public (double Least, double Greatest) PrincipalRange()
    {
        var mean = Trace / 3;
        var s = Deviator;

        // √(J2/3).
        var radius = s.Norm / Math.Sqrt(6);
        if (radius < LeastDeviatoricRadius)
        {
            return (mean, mean);
        }

        // J3 is the deviator's determinant. The divisors undo Mandel's factors of √2.
        var mixedTerms = (s[0] * s[4] * s[4]) + (s[1] * s[5] * s[5]) + (s[2] * s[3] * s[3]);
        var j3 = (s[0] * s[1] * s[2]) + (s[3] * s[4] * s[5] / Root2) - (mixedTerms / 2);

        var cosineOfTripleAngle = Math.Clamp(j3 / (2 * radius * radius * radius), -1, 1);
        var (sine, cosine) = Math.SinCos(Math.Acos(cosineOfTripleAngle) / 3);
        var least = mean - (radius * (cosine + (Math.Sqrt(3) * sine)));
        var greatest = mean + (2 * radius * cosine);
        return (least, greatest);
    }
}
