using System.ComponentModel;

namespace Ground.Functional.Kernels.Runtime;

/// <summary>
/// For generated code: the functions of <see cref="Math"/> that the vector types lack, themselves generated from these scalar forms.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class VectorMath
{
    /// <summary>Two numbers up to this size have a finite sum.</summary>
    private const double Huge = 1e300;

    /// <summary>See <see cref="Math.Atan"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Atan(double x)
    {
        var angle = Elementary.Angle(Math.Min(Math.Abs(x), Huge), 1);
        return double.IsNaN(x) ? x : Math.CopySign(angle, x);
    }

    /// <summary>See <see cref="Math.Atan2"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Atan2(double y, double x)
    {
        // Halving keeps the sum of the two sides finite.
        var scale = Math.Max(Math.Abs(x), Math.Abs(y)) > Huge ? 0.5 : 1;
        var up = Math.Abs(y) * scale;
        var along = Math.Abs(x) * scale;

        var acute = up + along == 0 ? 0 : Elementary.Angle(up, along);
        if (double.IsInfinity(up + along))
        {
            // Beside an infinite side, a finite one is nothing.
            acute = Elementary.Angle(double.IsInfinity(up) ? 1 : 0, double.IsInfinity(along) ? 1 : 0);
        }

        var angle = double.IsNegative(x) ? Math.PI - acute : acute;
        return double.IsNaN(up + along) ? double.NaN : Math.CopySign(angle, y);
    }

    /// <summary>See <see cref="Math.Asin"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Asin(double x)
    {
        var cosine = Math.Sqrt((1 - x) * (1 + x));
        return Math.Abs(x) <= 1 ? Math.CopySign(Elementary.Angle(Math.Abs(x), cosine), x) : double.NaN;
    }

    /// <summary>See <see cref="Math.Acos"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Acos(double x) => Math.Abs(x) <= 1 ? 2 * Elementary.Angle(Math.Sqrt(1 - x), Math.Sqrt(1 + x)) : double.NaN;

    /// <summary>See <see cref="Math.Tan"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Tan(double x) => Math.Sin(x) / Math.Cos(x);

    /// <summary>See <see cref="Math.Log10"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Log10(double x) => Math.Log(x) * Elementary.Log10OfE;

    /// <summary>See <see cref="Math.Cbrt"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Cbrt(double x)
    {
        // Sizes near the ends of the range of InverseCubeRoot are scaled by a power of two whose cube root is exact.
        const double Side = 1 << 20;
        const double Cube = Side * Side * Side;
        var size = Math.Abs(x);
        var scaled = size;
        var rootScale = 1.0;
        if (size < 1e-290)
        {
            scaled = size * Cube;
            rootScale = 1 / Side;
        }
        else if (size > 1e290)
        {
            scaled = size * (1 / Cube);
            rootScale = Side;
        }

        var root = scaled * Math.Pow(Elementary.InverseCubeRoot(scaled), 2) * rootScale;
        return size > 0 && double.IsFinite(size) ? Math.CopySign(root, x) : x;
    }

    /// <summary>See <see cref="Math.Pow"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Pow(double x, double y)
    {
        if (y == 0 || x == 1)
        {
            return 1;
        }

        var isWhole = Math.Floor(y) == y;
        if (x < 0 && double.IsFinite(x) && !isWhole)
        {
            return double.NaN;
        }

        var isOdd = isWhole && Math.Floor(y / 2) != y / 2;
        var size = x == -1 ? 1 : Math.Exp(y * Math.Log(Math.Abs(x)));
        return isOdd ? Math.CopySign(size, x) : size;
    }

    /// <summary>See <see cref="Math.Cosh"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Cosh(double x)
    {
        // The square root of e^|x| stays finite for as long as the result does.
        var root = Math.Exp(Math.Abs(x) / 2);
        return (0.5 * root * root) + (0.5 / root / root);
    }

    /// <summary>See <see cref="Math.Sinh"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Sinh(double x)
    {
        var root = Math.Exp(Math.Abs(x) / 2);

        // Near zero the two exponentials cancel, so the Taylor series takes over.
        var u = x * x;
        var series = x * (1 + (u / 6 * (1 + (u / 20 * (1 + (u / 42 * (1 + (u / 72 * (1 + (u / 110))))))))));
        return Math.Abs(x) < 0.25 ? series : Math.CopySign((0.5 * root * root) - (0.5 / root / root), x);
    }

    /// <summary>See <see cref="Math.Tanh"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Tanh(double x)
    {
        // Beyond this, the result rounds to ±1.
        const double Saturated = 20;
        return Math.Abs(x) > Saturated ? Math.CopySign(1, x) : Sinh(x) / Cosh(x);
    }

    /// <summary>See <see cref="Math.Asinh"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Asinh(double x)
    {
        // Beyond this, 1 + x² rounds to x², and the result is ln 2x.
        const double Large = 1e9;
        var size = Math.Abs(x);
        var near = Elementary.LogP1(size + (size * size / (1 + Math.Sqrt(1 + (size * size)))), 1);
        return Math.CopySign(size > Large ? Math.Log(size) + Elementary.Ln2 : near, x);
    }
}
