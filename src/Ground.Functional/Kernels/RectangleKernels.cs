namespace Ground.Functional.Kernels;

/// <summary>
/// Influence functions under the centre of a flexible rectangle B × L on a homogeneous half-space, from Hirai and
/// Kamei, "A method to calculate settlement, stress and allowable stress of multi-layered ground".
/// The arguments are m = L/B (1e-12 to 1e12), n = 2z/B (0 to infinity) and Poisson's ratio (0 to 0.5).
/// </summary>
public static partial class RectangleKernels
{
    /// <summary>The displacement factor K(z, ν) of eq. 8: the ground at depth z moves down by K·B·q/E.</summary>
    [Kernel(Depth = nameof(n), Fuse = true)]
    public static double K(double m, double n, double poisson)
    {
        Domain.Check(n, poisson, m);

        // Each logarithm of eq. 8 is squared inside and written as ln(1 + a/b): one square root, and nothing cancels.
        var z = double.MinNative(n, Domain.Bottomless);
        var across = 1 + (z * z);
        var along = (z * z) + (m * m);
        var r = Math.Sqrt(1 + along);
        var logarithms = Elementary.LogP1((m + m) * (r + m), across) + (m * Elementary.LogP1(2 + (2 * r), along));
        var k = Combine(logarithms, z * Elementary.Angle(m, z * r), -1, poisson);
        return n > Domain.Bottomless ? 0 : k;
    }

    /// <summary>The compression factor I(z, ν) = K(0, ν) − K(z, ν) of eq. 14: the ground above depth z shortens by I·B·q/E.</summary>
    [Kernel(Depth = nameof(n), Integrate = true, Fuse = true)]
    public static double I(double m, double n, double poisson)
    {
        Domain.Check(n, poisson, m);

        // The subtraction is done inside the logarithms, with r − r0 = n²/(r + r0), so a thin layer keeps its digits.
        var z = double.MinNative(n, Domain.Bottomless);
        var z2 = z * z;
        var m2 = m * m;
        var r0 = Math.Sqrt(1 + m2);
        var r = Math.Sqrt(z2 + (1 + m2));
        var s = r + r0;
        var first = Elementary.LogP1(2 * m * z2 * (s + ((m + r0) * z2)), (s * s) + (s * s * z2));
        var second = Elementary.LogP1(z2 * (s + s + (2 * (1 + r0) / m2 * z2)), s * s * (m2 + z2));
        return Combine(first + (m * second), z * Elementary.Angle(m, z * r), 1, poisson);
    }

    /// <summary>The vertical stress at depth z as a fraction of the pressure, eq. 22.</summary>
    [Kernel(Depth = nameof(n), Fuse = true)]
    public static double Stress(double m, double n)
    {
        Domain.Check(n, m: m);

        var z = double.MinNative(n, Domain.Bottomless);
        var across = 1 + (z * z);
        var along = (z * z) + (m * m);
        var r = Math.Sqrt(1 + along);
        var stress = 2 / Math.PI * ((m * z * (across + along) / (r * across * along)) + Elementary.Angle(m, z * r));
        return n > Domain.Bottomless ? 0 : stress;
    }

    /// <summary>((1 − ν²)·logarithms ± (1 + ν)(1 − 2ν)·angle)/π, the way ν enters K and I of rectangles and strips.</summary>
    internal static double Combine(double logarithms, double angle, double sign, double poisson) =>
        ((1 / Math.PI) + (poisson * (1 / Math.PI))) * (((1 - poisson) * logarithms) + ((sign + (-2 * sign * poisson)) * angle));
}
