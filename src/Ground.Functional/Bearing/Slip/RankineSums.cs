namespace Ground.Functional;

/// <summary>Integrals over the depth of a section, from which the squeezing of any part of it follows. Forces are per metre.</summary>
/// <param name="ActiveHeight">∫Ka dz: the active thrust from each kPa on the footing.</param>
/// <param name="WedgeRun">∫√Ka dz: the width of a Rankine active wedge.</param>
/// <param name="Active">The active thrust under the footing, with no pressure on it.</param>
/// <param name="Passive">The passive thrust beside the footing.</param>
/// <param name="VerticalShear">The strength of a vertical plane in soil at rest, with Jáky's K₀ = 1 − sin φ.</param>
internal readonly record struct RankineSums(
    double ActiveHeight, double WedgeRun, ForceParts Active, ForceParts Passive, ForceParts VerticalShear)
{
    public static RankineSums operator -(RankineSums a, RankineSums b) => new(
        a.ActiveHeight - b.ActiveHeight,
        a.WedgeRun - b.WedgeRun,
        a.Active - b.Active,
        a.Passive - b.Passive,
        a.VerticalShear - b.VerticalShear);

    /// <summary>Adds a band from its top down to a depth. Every integrand is linear there, so the midpoint rule is exact.</summary>
    public RankineSums Plus(SoilBand band, double depth, double surcharge)
    {
        var height = depth - band.Top;
        var middle = (band.Top + depth) / 2;
        var kp = band.RootKp * band.RootKp;
        var cohesion = new ForceParts(Cohesion: band.CohesionAt(middle));
        var underFooting = new ForceParts(Weight: band.WeightAt(middle));
        var beside = underFooting with { Surcharge = surcharge };

        var active = (1 / kp * underFooting) - (2 / band.RootKp * cohesion);
        var passive = (kp * beside) + (2 * band.RootKp * cohesion);
        var atRest = cohesion + ((1 - Math.Sin(band.Friction)) * band.TanFriction * beside);
        return new(
            ActiveHeight + (height / kp),
            WedgeRun + (height / band.RootKp),
            Active + (height * active),
            Passive + (height * passive),
            VerticalShear + (height * atRest));
    }
}
