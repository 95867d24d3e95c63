namespace Ground.Functional;

/// <summary>A family of slip surfaces, and the search for the one that fails first.</summary>
/// <param name="section">The ground.</param>
/// <param name="factors">What turns the capacity of a vertically loaded strip into the footing's.</param>
internal abstract class SlipMechanism(SlipSection section, TermFactors factors)
{
    /// <summary>The deepest surface that is tried, in footing widths.</summary>
    public const double DeepestInWidths = 50;

    /// <summary>
    /// The ratio between trial depths where the deep ground has been given one strength. The capacity has no narrow dip there, and
    /// any in the ground above has been found by the search of the ground as it is.
    /// </summary>
    private const double CoarseScanRatio = 1.3;

    /// <summary>
    /// Depths that are always tried, as multiples of each interface's. A thin weak layer makes a narrow dip in the capacity, which is
    /// lowest where the arc just touches that layer's bottom. Just past it, the arc's length in the next layer grows like a square
    /// root, which can make another.
    /// </summary>
    private static readonly double[] AtAndPastInterface = [1, 1.002, 1.008, 1.025];

    public abstract MethodOfSlices Slices { get; }

    public TermFactors Factors => factors;

    protected SlipSection Section { get; } = section;

    /// <summary>The least depth that a surface's lowest point can have.</summary>
    protected abstract double Shallowest { get; }

    /// <summary>The ratio between the depths that are tried first.</summary>
    protected abstract double ScanRatio { get; }

    /// <summary>How closely the critical depth is found, as a fraction of it.</summary>
    protected abstract double Tolerance { get; }

    /// <summary>The critical arc; null if none is admissible.</summary>
    public SlipArc? FindCriticalArc()
    {
        var deepest = Math.Min(Section.RigidBase, DeepestInWidths * 2 * Section.HalfWidth);
        if (!(Shallowest < deepest))
        {
            return null;
        }

        var (depth, capacity) = Minima.Global(CapacityReaching, TrialDepths(deepest), Tolerance);

        // If the capacity still falls where the search ends, the critical line lies beyond it.
        var isAtEndOfSearch = depth >= deepest * (1 - (10 * Tolerance)) && deepest != Section.RigidBase;
        return double.IsFinite(capacity) && !isAtEndOfSearch ? WorstArcReaching(depth) : null;
    }

    /// <summary>The footing's pressure at failure on an arc, with the factors applied; infinite if it does not drive the arc.</summary>
    public double Capacity(SlipArc arc)
    {
        var moment = NetMoment(arc);
        if (!(moment.Load < 0))
        {
            return double.PositiveInfinity;
        }

        return (-1 / moment.Load * moment.Times(factors)).WithoutLoad;
    }

    /// <summary>The resisting less the driving moment about the arc's centre.</summary>
    public ForceParts NetMoment(SlipArc arc) =>
        Slices.NetMoment(arc) + PassiveThrust(arc).MomentAbout(arc.Centre.Z) - ActiveThrust.MomentAbout(arc.Centre.Z);

    /// <summary>The thrust that drives the arc at its start.</summary>
    public virtual Thrust ActiveThrust => default;

    /// <summary>The thrust that holds the arc back at its end.</summary>
    public virtual Thrust PassiveThrust(SlipArc arc) => default;

    /// <summary>The whole slip line, from the footing's far edge to the level of its base, given the points of its arc.</summary>
    public virtual IEnumerable<SectionPoint> WholeLine(IEnumerable<SectionPoint> alongArc) => alongArc;

    /// <summary>Other depths at which the capacity has a kink or a jump.</summary>
    protected virtual IEnumerable<double> Kinks() => [];

    /// <summary>The worst arc whose lowest point is at a depth; null if none is admissible.</summary>
    protected abstract SlipArc? WorstArcReaching(double depth);

    private double CapacityReaching(double depth) => WorstArcReaching(depth) is { } arc ? Capacity(arc) : double.PositiveInfinity;

    private List<double> TrialDepths(double deepest)
    {
        var shallowest = Shallowest;
        var range = deepest / shallowest;
        var ratio = Section.ReplacedBelow is null ? ScanRatio : CoarseScanRatio;
        var count = (int)Math.Ceiling(Math.Log(range) / Math.Log(ratio));
        var scan = Enumerable.Range(0, count).Select(i => shallowest * Math.Pow(range, (double)i / count));

        var asGiven = Section.Bands.Where(band => !(band.Bottom > Section.ReplacedBelow));
        var nearInterfaces = asGiven.SelectMany(band => AtAndPastInterface.Select(multiple => multiple * band.Bottom));
        var special = nearInterfaces.Concat(Kinks()).Where(depth => depth > shallowest && depth < deepest);
        return [.. scan.Concat(special).Append(deepest).Order()];
    }
}
