namespace Ground.Functional;

/// <summary>The ways in which the ground of one section can be squeezed out from under a footing.</summary>
internal sealed class SqueezingMechanism
{
    private readonly BearingGround ground;
    private readonly SlipSection section;
    private readonly double tanInclination;

    /// <summary>The sums from the base down to each band's top.</summary>
    private readonly RankineSums[] aboveBands;

    /// <summary>A slab's upper face is the base, or a step in strength.</summary>
    private readonly Face[] upperFaces;

    public SqueezingMechanism(BearingGround ground, SlipSection section, IEnumerable<double> topsOfSoils)
    {
        this.ground = ground;
        this.section = section;
        tanInclination = Math.Tan(double.DegreesToRadians(ground.Inclination));

        var bands = section.Bands;
        aboveBands = new RankineSums[bands.Length];
        for (var i = 1; i < bands.Length; i++)
        {
            aboveBands[i] = aboveBands[i - 1].Plus(bands[i - 1], bands[i].Top, section.Surcharge);
        }

        upperFaces = [.. topsOfSoils.Select(top => FaceAt(top, section.StrengthBetween(top, top + section.ThinnestSeam)))];
    }

    /// <summary>The strength of a horizontal plane: the mean just above it, so that a layer of no thickness has no effect.</summary>
    public BandStrength StrengthOn(double depth) => section.StrengthBetween(depth - section.ThinnestSeam, depth);

    /// <summary>The slab that fails first among those whose lower face is at a depth of at least the thinnest seam.</summary>
    public Squeezing WorstAbove(double depth)
    {
        var lower = FaceAt(depth, StrengthOn(depth));
        var factors = FactorsDownTo(depth);
        var worst = Between(upperFaces[0], lower, factors);
        var least = worst.Capacity;
        for (var i = 1; i < upperFaces.Length && upperFaces[i].Depth + section.ThinnestSeam <= depth; i++)
        {
            var slab = Between(upperFaces[i], lower, factors);
            if (slab.Capacity < least)
            {
                worst = slab;
                least = slab.Capacity;
            }
        }

        return worst;
    }

    private Squeezing Between(in Face upper, in Face lower, TermFactors factors) => new()
    {
        Top = upper.Depth,
        Bottom = lower.Depth,
        Slab = lower.Above - upper.Above,
        CoverShear = upper.Above.VerticalShear,
        FaceShear = upper.Shear + lower.Shear,
        FaceFriction = upper.Friction + lower.Friction,

        // Under a rectangle, the soil flows to the nearest of four sides.
        FlowLength = section.HalfWidth * (1 - (ground.Base.Width / (3 * ground.Base.Length))),
        PerimeterOverArea = 2 * ((1 / ground.Base.Width) + (1 / ground.Base.Length)),
        Factors = factors,
    };

    /// <summary>The code's factors, but for the gain of a pad's cohesion term, which a thin slab does not have.</summary>
    private TermFactors FactorsDownTo(double depth)
    {
        var meanFriction = double.RadiansToDegrees(section.StrengthBetween(0, depth).Friction);
        var shape = TermFactors.OfCodeShape(ground.Base.Width / ground.Base.Length) with { Cohesion = 1 };
        return shape * TermFactors.OfCodeInclination(ground.Inclination, meanFriction);
    }

    /// <summary>
    /// A face is a slip plane, whose shear is (c·cos φ + p·sin φ)·cos φ under a mean stress p. An inclined load uses p·tan θ of that.
    /// </summary>
    private Face FaceAt(double depth, BandStrength strength)
    {
        var index = section.BandAt(depth);
        var band = section.Bands[index];
        var (sin, cos) = Math.SinCos(strength.Friction);
        var shear = new ForceParts(Cohesion: strength.Cohesion * cos * cos, Weight: band.WeightAt(depth) * sin * cos);
        return new(depth, aboveBands[index].Plus(band, depth, section.Surcharge), shear, (sin * cos) - tanInclination);
    }

    /// <summary>A horizontal plane, the sums down to it, and its shares of C and M.</summary>
    private readonly record struct Face(double Depth, RankineSums Above, ForceParts Shear, double Friction);
}
