namespace Ground.Functional.Kernels;

/// <summary>
/// Influence functions under the centre line of a flexible strip of width B: those of <see cref="RectangleKernels"/>
/// as L/B grows without bound. There is no K, because a strip on a half-space settles without bound.
/// The arguments are n = 2z/B (0 to infinity) and Poisson's ratio (0 to 0.5).
/// </summary>
public static partial class StripKernels
{
    /// <summary>The compression factor I(z, ν): the ground above depth z shortens by I·B·q/E. It is infinite at infinite depth.</summary>
    [Kernel(Depth = nameof(n), Integrate = true, Fuse = true)]
    public static double I(double n, double poisson)
    {
        Domain.Check(n, poisson);

        return double.IsInfinity(n * n) ? double.PositiveInfinity
            : RectangleKernels.Combine(Elementary.LogP1(n * n, 1), n * Elementary.Angle(1, n), 1, poisson);
    }

    /// <summary>The vertical stress at depth z as a fraction of the pressure.</summary>
    [Kernel(Fuse = true)]
    public static double Stress(double n)
    {
        Domain.Check(n);

        return n > Domain.Bottomless ? 0 : 2 / Math.PI * (Elementary.Angle(1, n) + (n / (1 + (n * n))));
    }
}
