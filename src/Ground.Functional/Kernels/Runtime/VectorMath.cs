using System.ComponentModel;

namespace Ground.Functional.Kernels.Runtime;

/// <summary>For generated code: the functions of <see cref="Math"/> that the vector types lack, themselves generated from these scalar forms.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class VectorMath
{
    /// <summary>See <see cref="Math.Atan"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Atan(double x) => double.IsNaN(x) ? x : Math.CopySign(Elementary.Angle(Math.Min(Math.Abs(x), 1e300), 1), x);

    /// <summary>See <see cref="Math.Atan2"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Atan2(double y, double x)
    {
        // Halving keeps the sum of the two sides finite.
        var scale = Math.Max(Math.Abs(x), Math.Abs(y)) > 1e300 ? 0.5 : 1;
        double up = Math.Abs(y) * scale, along = Math.Abs(x) * scale;
        var angle = double.IsInfinity(up + along) ? Elementary.Angle(double.IsInfinity(up) ? 1 : 0, double.IsInfinity(along) ? 1 : 0)
            : up + along == 0 ? 0
            : Elementary.Angle(up, along);
        return double.IsNaN(up + along) ? double.NaN : Math.CopySign(double.IsNegative(x) ? Math.PI - angle : angle, y);
    }

    /// <summary>See <see cref="Math.Asin"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Asin(double x) => Math.Abs(x) <= 1 ? Math.CopySign(Elementary.Angle(Math.Abs(x), Math.Sqrt((1 - x) * (1 + x))), x) : double.NaN;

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
        const double Cube = 1L << 60, Side = 1 << 20;
        var size = Math.Abs(x);
        var (small, large) = (size < 1e-290, size > 1e290);
        var scaled = size * (small ? Cube : large ? 1 / Cube : 1);
        var root = scaled * Math.Pow(Elementary.InverseCubeRoot(scaled), 2) * (small ? 1 / Side : large ? Side : 1);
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

        var whole = Math.Floor(y) == y;
        var odd = whole && Math.Floor(y / 2) != y / 2;
        var size = x == -1 ? 1 : Math.Exp(y * Math.Log(Math.Abs(x)));
        return x < 0 && double.IsFinite(x) && !whole ? double.NaN : odd ? Math.CopySign(size, x) : size;
    }

    /// <summary>See <see cref="Math.Cosh"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Cosh(double x)
    {
        var root = Math.Exp(Math.Abs(x) / 2);
        return (0.5 * root * root) + (0.5 / root / root);
    }

    /// <summary>See <see cref="Math.Sinh"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Sinh(double x)
    {
        var (root, u) = (Math.Exp(Math.Abs(x) / 2), x * x);
        var series = x * (1 + (u / 6 * (1 + (u / 20 * (1 + (u / 42 * (1 + (u / 72 * (1 + (u / 110))))))))));
        return Math.Abs(x) < 0.25 ? series : Math.CopySign((0.5 * root * root) - (0.5 / root / root), x);
    }

    /// <summary>See <see cref="Math.Tanh"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Tanh(double x) => Math.Abs(x) > 20 ? Math.CopySign(1, x) : Sinh(x) / Cosh(x);

    /// <summary>See <see cref="Math.Asinh"/>.</summary>
    [Kernel(VectorsOnly = true, Fuse = true)]
    public static double Asinh(double x)
    {
        var size = Math.Abs(x);
        var near = Elementary.LogP1(size + (size * size / (1 + Math.Sqrt(1 + (size * size)))), 1);
        return Math.CopySign(size > 1e9 ? Math.Log(size) + Elementary.Ln2 : near, x);
    }
}
