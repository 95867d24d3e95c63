namespace Ground.Functional;

/// <summary>The Rankine passive zone beside a strip.</summary>
internal sealed class PassiveZone
{
    private readonly SlipSection section;

    /// <summary>The thrust from the level of the base down to each band's top.</summary>
    private readonly Thrust[] aboveBands;

    public PassiveZone(SlipSection section)
    {
        this.section = section;
        aboveBands = new Thrust[section.Bands.Length];
        for (var i = 1; i < aboveBands.Length; i++)
        {
            aboveBands[i] = ThrustWithin(i - 1, section.Bands[i].Top);
        }
    }

    /// <summary>Pp on a vertical from the level of the base down to a depth.</summary>
    public Thrust ThrustDownTo(double depth) => ThrustWithin(section.BandAt(depth), depth);

    /// <summary>The corners of the slip line that rises from a point to the level of the base.</summary>
    public IEnumerable<SectionPoint> LineUpFrom(SectionPoint point)
    {
        for (var i = section.BandAt(point.Z); i >= 0; i--)
        {
            // The run for each unit of rise is cot(45° − φ/2), which is tan(45° + φ/2).
            var band = section.Bands[i];
            var run = (point.Z - band.Top) * Math.Tan(band.ActiveSlope);
            point = new(point.X + run, band.Top);
            yield return point;
        }
    }

    private Thrust ThrustWithin(int index, double depth)
    {
        var band = section.Bands[index];
        return aboveBands[index].Plus(band.Top, PassivePressure(band, band.Top), depth, PassivePressure(band, depth));
    }

    /// <summary>Kp·σv + 2c·√Kp.</summary>
    private ForceParts PassivePressure(SoilBand band, double depth)
    {
        var cohesion = band.CohesionAt(depth);
        var parts = new ForceParts(Cohesion: 2 * cohesion / band.RootKp, Weight: band.WeightAt(depth), Surcharge: section.Surcharge);
        return band.RootKp * band.RootKp * parts;
    }
}
