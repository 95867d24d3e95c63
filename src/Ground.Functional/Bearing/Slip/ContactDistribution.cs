namespace Ground.Functional;

/// <summary>The contact pressure under a strip, which is linear on each half of the footing (Imaizumi and Uchimura).</summary>
/// <param name="Centroid">d of their eq. 2: the distance from the middle to the centroid of one half's pressure, over B/2.</param>
internal readonly record struct ContactDistribution(double Centroid)
{
    public static ContactDistribution Uniform => new(0.5);

    /// <summary>Eq. 2 for the mean soil down to a depth. A very thin top layer then changes nothing.</summary>
    public static ContactDistribution Of(SlipSection section, double depth)
    {
        var friction = double.RadiansToDegrees(section.MeanDownTo(depth, band => band.Friction));
        var cohesion = section.StrengthBetween(0, depth).Cohesion;
        var unitWeight = Math.Max(0, section.MeanDownTo(depth, band => band.UnitWeight));

        // Each term of the capacity has a centroid of its own, and counts by its size.
        var n = BearingFactors.Of(friction, BearingFormula.Caquot);
        var surchargeTerm = 2 * section.Surcharge * n.Nq;
        var cohesionTerm = 2 * cohesion * n.Nc;
        var weightTerm = unitWeight * 2 * section.HalfWidth * n.NGamma;
        var sum = surchargeTerm + cohesionTerm + weightTerm;
        return sum > 0 ? new(((0.500 * surchargeTerm) + (0.519 * cohesionTerm) + (0.333 * weightTerm)) / sum) : Uniform;
    }

    /// <summary>The pressure at x from the middle, over the mean pressure.</summary>
    public double At(double x, double halfWidth)
    {
        var atMiddle = 4 - (6 * Centroid);
        var riseToEdge = (12 * Centroid) - 6;
        return atMiddle + (riseToEdge * Math.Abs(x) / halfWidth);
    }
}
