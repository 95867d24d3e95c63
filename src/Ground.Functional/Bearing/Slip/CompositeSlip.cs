namespace Ground.Functional;

/// <summary>
/// Imaizumi and Uchimura's slip line: a Rankine active half-wedge, an arc that leaves it at a tangent, and a Rankine
/// passive zone. Bishop's slices act on the arc alone, between the two thrusts.
/// </summary>
internal sealed class CompositeSlip : Mechanism
{
    private readonly List<(double X, double Z)> wedge;
    private readonly double slope;

    // The passive thrust from the base down to each band's top.
    private readonly Thrust[] passive;

    public CompositeSlip(SlipGround ground, (double, double, double) corrections, List<(double X, double Z)> wedge, double centroid, int? perWidth)
        : base(ground, corrections)
    {
        (this.wedge, Slices) = (wedge, new(ground, isBishop: true, centroid, perWidth));
        slope = (Math.PI / 4) + (ground.Bands[wedge.Count - 2].Steering / 2);
        passive = new Thrust[ground.Bands.Length];
        for (var i = 1; i < passive.Length; i++)
        {
            passive[i] = Passive(i - 1, ground.Bands[i].Top);
        }

        // Eq. 1, layer by layer. Each depth of the vertical carries the contact pressure above the wedge's side there.
        for (var i = 0; i < wedge.Count - 1; i++)
        {
            var band = ground.Bands[i];
            Terms Pressure((double X, double Z) at) => 1 / (band.RootPassive * band.RootPassive) * new Terms(-2 * band.Cohesion * band.RootPassive, band.Weight(at.Z), 0, Slices.Contact(at.X));
            Active = Active.Plus(wedge[i].Z, Pressure(wedge[i]), wedge[i + 1].Z, Pressure(wedge[i + 1]));
        }
    }

    public override ArcSlices Slices { get; }

    /// <summary>Ph, on the vertical under the footing's middle.</summary>
    public Thrust Active { get; }

    /// <summary>The smallest arc that could come out beyond the footing.</summary>
    protected override double Shallowest => wedge[^1].Z + (Ground.Half / (Math.Sin(slope) + Math.Sqrt(0.5)) * (1 - Math.Cos(slope)));

    protected override double Coarseness => 1.015;

    protected override double Tolerance => 1e-5;

    /// <summary>The wedge's side from the far edge to the middle, with a corner at each band; null if it meets the rigid base.</summary>
    public static List<(double X, double Z)>? Wedge(SlipGround ground)
    {
        List<(double X, double Z)> corners = [(-ground.Half, 0)];
        foreach (var band in ground.Bands)
        {
            var steepness = Math.Tan((Math.PI / 4) + (band.Steering / 2));
            var tip = band.Top - (corners[^1].X * steepness);
            if (tip <= band.Bottom)
            {
                return [.. corners, (0, tip)];
            }

            corners.Add((corners[^1].X + ((band.Bottom - band.Top) / steepness), band.Bottom));
        }

        return null;
    }

    /// <summary>Pp, on the vertical where the arc ends.</summary>
    /// <remarks>
    /// The centre of a small arc lies deep. Under a strong crust the thrust would then act at or above it, and help to turn
    /// the arc, so that the capacity would fall to nothing. Its lever arm is therefore at least a third of the arc's end's.
    /// </remarks>
    public Thrust Passive(Arc arc)
    {
        var depth = arc.At(arc.End).Z;
        var thrust = Passive(Ground.BandAt(depth), depth);
        var highest = arc.Z + ((depth - arc.Z) / 3);
        return thrust.Moment.At(0) < highest * thrust.Force.At(0) ? thrust with { Moment = highest * thrust.Force } : thrust;
    }

    public override Terms Moment(Arc arc) => Slices.Moment(arc) + Passive(arc).About(arc.Z) + (-1 * Active.About(arc.Z));

    public override IEnumerable<(double X, double Z)> Line(Arc arc, IEnumerable<(double X, double Z)> alongArc)
    {
        List<(double X, double Z)> line = [.. wedge[..^1], .. alongArc];
        for (var i = Ground.BandAt(line[^1].Z); i >= 0; i--)
        {
            line.Add((line[^1].X + ((line[^1].Z - Ground.Bands[i].Top) * Math.Tan((Math.PI / 4) + (Ground.Bands[i].Steering / 2))), Ground.Bands[i].Top));
        }

        return line;
    }

    /// <summary>On either side of each arc that ends just on an interface.</summary>
    protected override IEnumerable<double> Kinks() =>
        from pair in Ground.Bands.Zip(Ground.Bands.Skip(1))
        where pair.First.Steering != pair.Second.Steering
        from band in new[] { pair.First, pair.Second }
        let radius = (pair.First.Bottom - wedge[^1].Z) / (Math.Cos((Math.PI / 4) - (band.Steering / 2)) - Math.Cos(slope))
        from side in new[] { 1 - 1e-9, 1 + 1e-9 }
        select side * (wedge[^1].Z + (radius * (1 - Math.Cos(slope))));

    protected override Arc? Reaching(double depth)
    {
        var radius = (depth - wedge[^1].Z) / (1 - Math.Cos(slope));
        var arc = new Arc(radius * Math.Sin(slope), depth - radius, radius, Math.Tan(slope / 2), 0);

        // It ends where it first rises at 45° − φ/2 or more. That may be on entering a stronger layer.
        for (var i = Ground.BandAt(depth); ; i--)
        {
            var band = Ground.Bands[i];
            var end = Math.Max(arc.AtDepth(band.Bottom), Math.Tan((Math.PI / 8) - (band.Steering / 4)));
            if (i == 0 || arc.At(end).Z >= band.Top)
            {
                return arc.At(-end).X >= Ground.Half ? arc with { End = -end } : null;
            }
        }
    }

    private Thrust Passive(int index, double depth)
    {
        var band = Ground.Bands[index];
        Terms Pressure(double at) => band.RootPassive * band.RootPassive * new Terms(2 * band.Cohesion / band.RootPassive, band.Weight(at), Ground.Surcharge);
        return passive[index].Plus(band.Top, Pressure(band.Top), depth, Pressure(depth));
    }
}
