namespace Ground.Functional;

/// <summary>Circles through the footing's far edge that come up beyond its near edge, under a uniform pressure.</summary>
internal sealed class CircularSlip(SlipSection section, TermFactors factors, bool isBishop, int? slicesPerWidth)
    : SlipMechanism(section, factors)
{
    /// <summary>A circle stays this share of the way to the steepest exit, at which the method divides by zero.</summary>
    private const double ShareOfSteepestExit = 0.999;

    /// <summary>The openings that are tried first, as shares of the widest.</summary>
    private static readonly double[] TrialShares = [0.15, 0.4, 0.6, 0.8, 1];

    public override MethodOfSlices Slices { get; } = new(section, isBishop, ContactDistribution.Uniform, slicesPerWidth);

    protected override double Shallowest => Section.HalfWidth / 10;

    protected override double ScanRatio => 1.3;

    protected override double Tolerance => 1e-3;

    /// <summary>Searches the circle's opening, which is the arc's t at its start. Half its chord is then depth/t.</summary>
    protected override SlipArc? WorstArcReaching(double depth)
    {
        // Bishop's method fails where the line rises at 90° − φ, and the ordinary method where it is vertical.
        var steepestExit = isBishop ? Math.Tan(Section.Bands[0].PassiveSlope) : 1;
        var endingAtNearEdge = depth / Section.HalfWidth;
        var widest = Math.Min(endingAtNearEdge, ShareOfSteepestExit * steepestExit);

        var trials = Array.ConvertAll(TrialShares, share => share * widest);
        var worst = Minima.Global(opening => Capacity(Circle(depth, opening)), trials, 10 * Tolerance);
        return Circle(depth, worst.X);
    }

    private SlipArc Circle(double depth, double opening)
    {
        var halfChord = depth / opening;
        var inverseSquare = 1 / (opening * opening);
        var centre = new SectionPoint(halfChord - Section.HalfWidth, depth * (1 - inverseSquare) / 2);
        var radius = depth * (1 + inverseSquare) / 2;
        return new(centre, radius, Start: opening, End: -opening);
    }
}
