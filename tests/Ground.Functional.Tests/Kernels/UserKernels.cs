using Ground.Functional.Kernels;

namespace Ground.Functional.Tests.Kernels;

/// <summary>Kernels as a user would write them, put through the generator when this project is built.</summary>
internal static partial class UserKernels
{
    private static readonly double Gain = Math.Sqrt(7);

    [Kernel(Depth = nameof(n), Integrate = true)]
    public static double Westergaard(double n, double poisson)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        var eta = Math.Sqrt((1 - (2 * poisson)) / (2 - (2 * poisson)));
        return 1 - (eta / Math.Sqrt((eta * eta) + Math.Pow(n, -2)));
    }

    /// <summary>Means nothing: it holds each kind of statement that the generator must turn into masks.</summary>
    [Kernel]
    public static double Branches(double x, double y)
    {
        if (x < -1)
        {
            return y;
        }

        if (x < -0.99 && y > 100)
        {
            throw new ArgumentOutOfRangeException(nameof(y), "Too large.");
        }

        double z;
        if (y is > 0 and <= 1 || x == y)
        {
            z = x * y;
            if (z > 0.5)
            {
                return -z;
            }

            x += 2;
        }
        else
        {
            (z, y) = (y, x);
            z -= x * Gain;
        }

        z /= 3;
        return z + x - (y * z) + (x > y ? 1 : -1) + Step(z) + Step(x);
    }

    /// <summary>Means nothing: it calls library functions, with a keyword for a name and with named arguments.</summary>
    [Kernel(Fuse = true)]
    public static double Functions(double x, double @base) =>
        Math.Pow(Math.Abs(x), 2.5) + Math.Pow(x, 3) + Math.Pow(Math.Abs(x), @base)
        + Math.Exp(-x) + Math.Log(1 + (x * x))
        + Math.Atan2(x: @base, y: x) + Math.Sin(x) + Math.Cos(@base)
        + Math.Cbrt(x) + Math.Clamp(x, -1, 1) + Math.Floor(@base) + double.Hypot(x, @base) + Math.Max(x, @base)
        + 50;

    /// <summary>Relies on a·a − r·r being exactly zero at the edge, which it would not be if it were fused.</summary>
    [Kernel]
    public static double Punch(double a, double r) => (a * a) - (r * r) <= 0 ? 0 : 1 / Math.Sqrt((a * a) - (r * r));

    [Kernel]
    public static double Root(double x) => Math.Sqrt(x);

    [Kernel]
    public static double Constant(double x) => 4;

    private static double Step(double x) => x switch
    {
        < 0 => -1,
        0 => 0,
        > 1 when x < 2 => x,
        _ => 1,
    };
}
