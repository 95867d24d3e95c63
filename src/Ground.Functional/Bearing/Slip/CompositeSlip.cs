namespace Ground.Functional;

/// <summary>
/// Imaizumi and Uchimura's slip line: a Rankine active half-wedge, an arc that leaves it at a tangent, and a Rankine
/// passive zone. Bishop's slices act on the arc alone, between the two thrusts.
/// </summary>
internal sealed class CompositeSlip : SlipMechanism
{
    /// <summary>A jump in the capacity is sampled this share of its depth above and below it.</summary>
    private const double BesideJump = 1e-9;

    private readonly ActiveWedge wedge;
    private readonly PassiveZone passiveZone;

    /// <summary>The arc's slope where it leaves the wedge, in radians.</summary>
    private readonly double entrySlope;

    /// <summary>How far the arc sinks below the wedge's tip, over its radius.</summary>
    private readonly double sagOverRadius;

    public CompositeSlip(SlipSection section, TermFactors factors, ActiveWedge wedge, int? slicesPerWidth)
        : base(section, factors)
    {
        this.wedge = wedge;
        passiveZone = new(section);
        entrySlope = wedge.SlopeAtTip;
        sagOverRadius = 1 - Math.Cos(entrySlope);

        var contact = ContactDistribution.Of(section, wedge.Depth);
        Slices = new(section, isBishop: true, contact, slicesPerWidth);
        ActiveThrust = wedge.ThrustUnder(contact);
    }

    public override MethodOfSlices Slices { get; }

    public override Thrust ActiveThrust { get; }

    /// <summary>That of the smallest arc that could come out beyond the footing, which rises at 45° under its edge.</summary>
    protected override double Shallowest
    {
        get
        {
            var leastRadius = Section.HalfWidth / (Math.Sin(entrySlope) + Math.Sqrt(0.5));
            return wedge.Depth + (leastRadius * sagOverRadius);
        }
    }

    protected override double ScanRatio => 1.015;

    protected override double Tolerance => 1e-5;

    /// <remarks>
    /// The centre of a small arc lies deep. Under a strong crust the thrust would then act at or above it, and help to turn
    /// the arc, so that the capacity would fall to nothing. Its lever arm is therefore at least a third of the arc's end's.
    /// </remarks>
    public override Thrust PassiveThrust(SlipArc arc)
    {
        var endDepth = arc.PointAt(arc.End).Z;
        var thrust = passiveZone.ThrustDownTo(endDepth);

        var highestLineOfAction = arc.Centre.Z + ((endDepth - arc.Centre.Z) / 3);
        var actsTooHigh = thrust.Moment.WithoutLoad < highestLineOfAction * thrust.Force.WithoutLoad;
        return actsTooHigh ? thrust with { Moment = highestLineOfAction * thrust.Force } : thrust;
    }

    public override IEnumerable<SectionPoint> WholeLine(IEnumerable<SectionPoint> alongArc)
    {
        // The wedge's tip is the arc's first point.
        List<SectionPoint> line = [.. wedge.Corners[..^1], .. alongArc];
        return [.. line, .. passiveZone.LineUpFrom(line[^1])];
    }

    /// <summary>On either side of each arc that ends just on an interface.</summary>
    protected override IEnumerable<double> Kinks()
    {
        foreach (var (upper, lower) in Section.Bands.Zip(Section.Bands.Skip(1)))
        {
            if (upper.GuidingFriction == lower.GuidingFriction)
            {
                continue;
            }

            foreach (var exitSlope in new[] { upper.PassiveSlope, lower.PassiveSlope })
            {
                var radius = (upper.Bottom - wedge.Depth) / (Math.Cos(exitSlope) - Math.Cos(entrySlope));
                var depth = wedge.Depth + (radius * sagOverRadius);
                yield return (1 - BesideJump) * depth;
                yield return (1 + BesideJump) * depth;
            }
        }
    }

    /// <summary>One arc reaches each depth. It is admissible if it ends beyond the footing.</summary>
    protected override SlipArc? WorstArcReaching(double depth)
    {
        var radius = (depth - wedge.Depth) / sagOverRadius;
        var centre = new SectionPoint(radius * Math.Sin(entrySlope), depth - radius);
        var descent = new SlipArc(centre, radius, Start: Math.Tan(entrySlope / 2), End: 0);

        var arc = descent with { End = EndOf(descent, depth) };
        return arc.PointAt(arc.End).X >= Section.HalfWidth ? arc : null;
    }

    /// <summary>An arc ends where it first rises at 45° − φ/2 or more. That may be on entering a stronger layer.</summary>
    private double EndOf(SlipArc arc, double lowestDepth)
    {
        for (var i = Section.BandAt(lowestDepth); ; i--)
        {
            var band = Section.Bands[i];
            var onEntering = arc.ParameterAtDepth(band.Bottom);
            var atPassiveSlope = Math.Tan(band.PassiveSlope / 2);
            var end = -Math.Max(onEntering, atPassiveSlope);
            if (i == 0 || arc.PointAt(end).Z >= band.Top)
            {
                return end;
            }
        }
    }
}
