namespace Ground.Functional;

/// <summary>The Mohr-Coulomb criterion with associated flow: as cones for the solver, and by principal values for the checks.</summary>
internal static class MohrCoulomb
{
    private static readonly BlockVector Centre = 0.5 * (Component.Horizontal + Component.Vertical);
    private static readonly BlockVector HalfDifference = 0.5 * (Component.Horizontal - Component.Vertical);

    /// <summary>
    /// Each cone limits the radius of Mohr's circle in the section. In axial symmetry the hoop stress may be the least or the greatest
    /// principal stress, which gives two more.
    /// </summary>
    public static void AddCones(List<ConeConstraint> cones, double cohesion, double friction, bool isAxisymmetric)
    {
        void LimitRadius(double constant, BlockVector coefficients) =>
            cones.Add(new(new(constant, 0, 0), new(coefficients, HalfDifference, Component.Shear)));

        var (sine, cosine) = Math.SinCos(friction);
        LimitRadius(cohesion * cosine, sine * Centre);
        if (isAxisymmetric)
        {
            var (extension, compression) = UnconfinedStrengths(cohesion, friction);
            var passive = (1 + sine) / (1 - sine);
            LimitRadius(compression, (passive * Component.Hoop) - Centre);
            LimitRadius(extension, Centre - (1 / passive * Component.Hoop));
        }
    }

    /// <summary>The greatest tension and the greatest compression in one direction, with no stress in the others.</summary>
    public static (double Tension, double Compression) UnconfinedStrengths(double cohesion, double friction)
    {
        var (sine, cosine) = Math.SinCos(friction);
        return (2 * cohesion * cosine / (1 + sine), 2 * cohesion * cosine / (1 - sine));
    }

    /// <summary>How far the largest Mohr's circle of a stress passes the failure line; negative within it.</summary>
    public static double YieldFunction(BlockVector stress, double cohesion, double friction, bool isAxisymmetric)
    {
        var centre = Centre.Dot(stress);
        var radius = double.Hypot(HalfDifference.Dot(stress), Component.Shear.Dot(stress));
        var intermediate = isAxisymmetric ? Component.Hoop.Dot(stress) : centre;
        var major = Math.Max(centre + radius, intermediate);
        var minor = Math.Min(centre - radius, intermediate);

        var (sine, cosine) = Math.SinCos(friction);
        return ((major - minor) / 2) - ((major + minor) / 2 * sine) - (cohesion * cosine);
    }

    /// <summary>
    /// The flow rule asks that soil dilate by at least sin φ times the sum of the magnitudes of its principal strain rates. Without
    /// friction it may not change volume at all.
    /// </summary>
    public static PlasticFlow Flow(BlockVector strainRate, double cohesion, double friction)
    {
        var centre = Centre.Dot(strainRate);
        var radius = double.Hypot(HalfDifference.Dot(strainRate), Component.Shear.Dot(strainRate) / 2);
        var distortion = Math.Abs(centre + radius) + Math.Abs(centre - radius) + Math.Abs(Component.Hoop.Dot(strainRate));
        var dilation = -Component.Isotropic.Dot(strainRate);
        if (friction == 0)
        {
            return new(Dissipation: cohesion * distortion, Violation: Math.Abs(dilation));
        }

        var leastDilation = Math.Sin(friction) * distortion;
        var dissipation = cohesion / Math.Tan(friction) * Math.Max(dilation, leastDilation);
        return new(dissipation, Violation: Math.Max(0, leastDilation - dilation));
    }
}

/// <summary>What a strain rate, or a slip, costs.</summary>
/// <param name="Dissipation">The rate of plastic work.</param>
/// <param name="Violation">The rate of change of volume by which it breaks the flow rule.</param>
internal readonly record struct PlasticFlow(double Dissipation, double Violation);
