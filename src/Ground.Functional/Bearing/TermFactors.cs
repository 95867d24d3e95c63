namespace Ground.Functional;

/// <summary>What the three terms of a vertically loaded strip, c·Nc + ½·γ·B·Nγ + σ'·Nq, are each multiplied by.</summary>
/// <param name="Cohesion">The factor on c·Nc.</param>
/// <param name="Weight">The factor on ½·γ·B·Nγ.</param>
/// <param name="Surcharge">The factor on σ'·Nq.</param>
internal readonly record struct TermFactors(double Cohesion, double Weight, double Surcharge)
{
    public static TermFactors None => new(1, 1, 1);

    public static TermFactors operator *(TermFactors a, TermFactors b) =>
        new(a.Cohesion * b.Cohesion, a.Weight * b.Weight, a.Surcharge * b.Surcharge);

    /// <summary>α and 2β of Notification 1113.</summary>
    public static TermFactors OfCodeShape(double widthOverLength) =>
        new(Cohesion: 1 + (0.2 * widthOverLength), Weight: 1 - (0.4 * widthOverLength), Surcharge: 1);

    /// <summary>ic, iγ and iq of Notification 1113. Angles are in degrees.</summary>
    public static TermFactors OfCodeInclination(double inclination, double friction)
    {
        var ic = InclinationFactor(inclination, 90);
        return new(ic, Weight: InclinationFactor(inclination, friction), Surcharge: ic);
    }

    /// <summary>Meyerhof's (1 − θ/limit)², which is zero from the limit on.</summary>
    private static double InclinationFactor(double inclination, double limit)
    {
        if (inclination == 0)
        {
            return 1;
        }

        var remaining = inclination < limit ? 1 - (inclination / limit) : 0;
        return remaining * remaining;
    }
}
