namespace Ground.Functional;

/// <summary>A family of slip surfaces, and the search for the one that fails first.</summary>
internal abstract class Mechanism(SlipGround ground, (double Cohesion, double Weight, double Surcharge) corrections)
{
    /// <summary>The deepest surface that is tried, in footing widths.</summary>
    public const double Deepest = 50;

    private static readonly double[] PastInterface = [1, 1.002, 1.008, 1.025];

    public SlipGround Ground { get; } = ground;

    public abstract ArcSlices Slices { get; }

    /// <summary>The least depth that a surface's lowest point can have.</summary>
    protected abstract double Shallowest { get; }

    /// <summary>The ratio between the depths that are tried first.</summary>
    protected abstract double Coarseness { get; }

    /// <summary>How closely the critical depth is found, as a fraction of it.</summary>
    protected abstract double Tolerance { get; }

    /// <summary>The critical arc; null if none is admissible.</summary>
    public Arc? Search()
    {
        var deepest = Math.Min(Ground.Floor, Deepest * 2 * Ground.Half);
        if (!(Shallowest < deepest))
        {
            return null;
        }

        // A thin weak layer makes a narrow dip, whose lowest point is where the arc just touches that layer's bottom.
        // Just past an interface the arc's length in the next layer grows like a square root, which can make another.
        var count = (int)Math.Ceiling(Math.Log(deepest / Shallowest) / Math.Log(Coarseness));
        var depths = Enumerable.Range(0, count).Select(i => Shallowest * Math.Pow(deepest / Shallowest, (double)i / count))
            .Concat(Ground.Bands.SelectMany(band => PastInterface.Select(factor => factor * band.Bottom)).Concat(Kinks()).Where(depth => depth > Shallowest && depth < deepest)).Append(deepest).Order().ToList();
        var (best, pressure) = Minima.Global(depth => Reaching(depth) is { } arc ? Pressure(arc) : double.PositiveInfinity, depths, Tolerance);
        return double.IsFinite(pressure) && (best < deepest * (1 - (10 * Tolerance)) || deepest == Ground.Floor) ? Reaching(best) : null;
    }

    /// <summary>The resisting less the driving moment about the arc's centre.</summary>
    public abstract Terms Moment(Arc arc);

    /// <summary>The parts of the footing's pressure at failure on a surface, corrected for shape and inclination.</summary>
    public Terms Parts(Terms moment) =>
        -1 / moment.Load * new Terms(corrections.Cohesion * moment.Cohesion, corrections.Weight * moment.Weight, corrections.Surcharge * moment.Surcharge);

    /// <summary>The whole slip line, from the footing's far edge to the level of its base.</summary>
    public abstract IEnumerable<(double X, double Z)> Line(Arc arc, IEnumerable<(double X, double Z)> alongArc);

    /// <summary>Infinite if the load does not drive the surface.</summary>
    protected double Pressure(Arc arc) => Moment(arc) is { Load: < 0 } moment ? Parts(moment).At(0) : double.PositiveInfinity;

    /// <summary>Other depths at which the capacity has a kink or a jump.</summary>
    protected virtual IEnumerable<double> Kinks() => [];

    /// <summary>The worst arc whose lowest point is at a depth.</summary>
    protected abstract Arc? Reaching(double depth);
}
