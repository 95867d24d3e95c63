namespace Ground.Functional;

/// <summary>The Rankine active half-wedge under the far half of a strip.</summary>
internal sealed class ActiveWedge
{
    private readonly SlipSection section;

    private ActiveWedge(SlipSection section, SectionPoint[] corners)
    {
        this.section = section;
        Corners = corners;
    }

    /// <summary>Its side from the footing's far edge to its tip, with a corner at each interface.</summary>
    public SectionPoint[] Corners { get; }

    /// <summary>The depth of its tip, which is under the footing's middle.</summary>
    public double Depth => Corners[^1].Z;

    /// <summary>The slope of its side at the tip, in radians.</summary>
    public double SlopeAtTip => section.Bands[Corners.Length - 2].ActiveSlope;

    /// <summary>Null if it meets the rigid base.</summary>
    public static ActiveWedge? Of(SlipSection section)
    {
        List<SectionPoint> corners = [new(-section.HalfWidth, 0)];
        foreach (var band in section.Bands)
        {
            var gradient = Math.Tan(band.ActiveSlope);
            var entryX = corners[^1].X;
            var depthAtMiddle = band.Top - (entryX * gradient);
            if (depthAtMiddle <= band.Bottom)
            {
                return new(section, [.. corners, new(0, depthAtMiddle)]);
            }

            corners.Add(new(entryX + ((band.Bottom - band.Top) / gradient), band.Bottom));
        }

        return null;
    }

    /// <summary>Ph, its thrust on the vertical under the footing's middle: Imaizumi and Uchimura's eq. 1, layer by layer.</summary>
    public Thrust ThrustUnder(ContactDistribution contact)
    {
        var thrust = default(Thrust);
        for (var i = 0; i < Corners.Length - 1; i++)
        {
            var band = section.Bands[i];
            var upper = Corners[i];
            var lower = Corners[i + 1];
            thrust = thrust.Plus(upper.Z, ActivePressure(band, upper, contact), lower.Z, ActivePressure(band, lower, contact));
        }

        return thrust;
    }

    /// <summary>(σv − 2c·√Kp) / Kp. Each depth of the vertical carries the contact pressure above the wedge's side there.</summary>
    private ForceParts ActivePressure(SoilBand band, SectionPoint onSide, ContactDistribution contact)
    {
        var parts = new ForceParts(
            Cohesion: -2 * band.CohesionAt(onSide.Z) * band.RootKp,
            Weight: band.WeightAt(onSide.Z),
            Load: contact.At(onSide.X, section.HalfWidth));
        return 1 / (band.RootKp * band.RootKp) * parts;
    }
}
