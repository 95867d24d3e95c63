namespace Ground.Functional;

/// <summary>What the three terms of a vertically loaded strip, c·Nc + ½·γ·B·Nγ + σ'·Nq, are each multiplied by.</summary>
/// <param name="Cohesion">The factor on c·Nc.</param>
/// <param name="Weight">The factor on ½·γ·B·Nγ.</param>
/// <param name="Surcharge">The factor on σ'·Nq.</param>
internal readonly record struct TermFactors(double Cohesion, double Weight, double Surcharge)
{
    /// <summary>The factors of Notification 1113 for shape and inclination: ic·α, iγ·2β and iq. Angles are in degrees.</summary>
    public static TermFactors OfCode(double widthOverLength, double inclination, double friction)
    {
        var ic = InclinationFactor(inclination, 90);
        var iGamma = InclinationFactor(inclination, friction);
        var alpha = 1 + (0.2 * widthOverLength);
        var twiceBeta = 1 - (0.4 * widthOverLength);
        return new(ic * alpha, iGamma * twiceBeta, ic);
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
