namespace Ground.Functional;

/// <summary>
/// The factors for shape, depth and inclination of the general bearing-capacity equation, as Annex D of Eurocode 7 and Vesić
/// ("Bearing capacity of shallow foundations") give them for one soil.
/// </summary>
/// <param name="IsAnnexD">Annex D's, or else Vesić's.</param>
/// <param name="Phi">φ, in radians. If it is zero, the soil is undrained.</param>
/// <param name="Cohesion">c, in kPa.</param>
/// <param name="N">Its bearing-capacity factors.</param>
/// <param name="WidthOverLength">k = B'/L'.</param>
internal readonly record struct GeneralFactors(bool IsAnnexD, double Phi, double Cohesion, BearingFactors N, double WidthOverLength)
{
    private readonly double tanPhi = Math.Tan(Phi);

    public bool IsUndrained => Phi == 0;

    /// <summary>sc, sγ and sq.</summary>
    public TermFactors Shape()
    {
        var k = WidthOverLength;
        if (!IsAnnexD)
        {
            return new(Cohesion: 1 + (k * N.Nq / N.Nc), Weight: 1 - (0.4 * k), Surcharge: 1 + (k * tanPhi));
        }

        if (IsUndrained)
        {
            return TermFactors.None with { Cohesion = 1 + (0.2 * k) };
        }

        // (sq·Nq − 1)/(Nq − 1), with Nq − 1 = Nc·tan φ, so that it does not tend to 0/0.
        var sc = 1 + (k * Math.Cos(Phi) * N.Nq / N.Nc);
        return new(sc, Weight: 1 - (0.3 * k), Surcharge: 1 + (k * Math.Sin(Phi)));
    }

    /// <summary>dc, dγ and dq, for a base at a depth over its width. Annex D has none.</summary>
    public TermFactors Depth(double depthOverWidth)
    {
        if (IsAnnexD)
        {
            return TermFactors.None;
        }

        var embedment = depthOverWidth <= 1 ? depthOverWidth : Math.Atan(depthOverWidth);
        if (IsUndrained)
        {
            return TermFactors.None with { Cohesion = 1 + (0.4 * embedment) };
        }

        var risePerTangent = 2 * Math.Pow(1 - Math.Sin(Phi), 2) * embedment;
        var dq = 1 + (risePerTangent * tanPhi);
        return new(Cohesion: dq + (risePerTangent / N.Nc), Weight: 1, Surcharge: dq);
    }

    /// <summary>m, the exponent of the factors for inclination.</summary>
    /// <param name="acrossShare">sin² of the angle between the horizontal force and the length.</param>
    public double Exponent(double acrossShare)
    {
        var k = WidthOverLength;
        var across = (2 + k) / (1 + k);
        var along = (1 + (2 * k)) / (1 + k);
        return double.Lerp(along, across, acrossShare);
    }

    /// <summary>The greatest vertical stress V/A' that the formula admits at an inclination; infinite if it admits any.</summary>
    public double GreatestStress(double tanInclination)
    {
        // Undrained, H may reach A'·c. Drained, it may reach V + A'·c·cot φ.
        if (IsUndrained)
        {
            return tanInclination > 0 ? Cohesion / tanInclination : double.PositiveInfinity;
        }

        return tanInclination > 1 ? Cohesion / tanPhi / (tanInclination - 1) : double.PositiveInfinity;
    }

    /// <summary>ic, iγ and iq, for the stresses V/A' and H/A' in kPa, which the formula must admit.</summary>
    public TermFactors Inclination(double normalStress, double shearStress, double exponent)
    {
        if (shearStress == 0)
        {
            return TermFactors.None;
        }

        if (IsUndrained)
        {
            var mobilised = Math.Min(1, shearStress / Cohesion);
            var undrained = IsAnnexD ? (1 + Math.Sqrt(1 - mobilised)) / 2 : 1 - (exponent * mobilised / N.Nc);
            return TermFactors.None with { Cohesion = undrained };
        }

        var remaining = Math.Max(0, 1 - (shearStress / (normalStress + (Cohesion / tanPhi))));
        var iq = Math.Pow(remaining, exponent);
        var ic = iq - ((1 - iq) / (N.Nc * tanPhi));
        return new(Math.Max(0, ic), Weight: iq * remaining, Surcharge: iq);
    }
}
