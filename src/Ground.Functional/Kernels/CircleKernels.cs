namespace Ground.Functional.Kernels;

/// <summary>
/// Influence functions under the centre of a flexible circle of diameter B on a homogeneous half-space (Hirai and
/// Kamei). The arguments are n = 2z/B, the depth over the radius (0 to infinity), and Poisson's ratio (0 to 0.5).
/// </summary>
public static partial class CircleKernels
{
    /// <summary>The displacement factor K(z, ν) of eq. 10: the ground at depth z moves down by K·B·q/E.</summary>
    [Kernel(Depth = nameof(n), Fuse = true)]
    public static double K(double n, double poisson)
    {
        Domain.Check(n, poisson);

        // s − n is written 1/(s + n), which does not cancel at depth.
        var s = Math.Sqrt(1 + (n * n));
        return n > Domain.Bottomless ? 0 : (1 + poisson) * (((1 - poisson) * s) + (0.5 * n)) / (s * (s + n));
    }

    /// <summary>The compression factor I(z, ν) = K(0, ν) − K(z, ν) of eq. 14: the ground above depth z shortens by I·B·q/E.</summary>
    [Kernel(Depth = nameof(n), Integrate = true, Fuse = true)]
    public static double I(double n, double poisson)
    {
        Domain.Check(n, poisson);

        // Rearranged so that every term is positive.
        var z = double.MinNative(n, Domain.Bottomless);
        var s = Math.Sqrt(1 + (z * z));
        var terms = ((1 - poisson) * z * s) + ((0.5 - poisson) * s * (s + 1)) + (0.5 * z * z);
        return (1 + poisson) * z * terms / (s * (s + 1) * (s + z));
    }

    /// <summary>The vertical stress at depth z as a fraction of the pressure, eq. 23.</summary>
    [Kernel(Fuse = true)]
    public static double Stress(double n)
    {
        Domain.Check(n);

        // 1 − (n/s)³, with the factor s − n taken out.
        var s = Math.Sqrt(1 + (n * n));
        return n > Domain.Bottomless ? 0 : ((s * (s + n)) + (n * n)) / ((s + n) * s * s * s);
    }
}
