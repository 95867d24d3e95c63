namespace Ground.Functional;

/// <summary>The forces on one slice, per metre of strip: the vertical load on it, the shear strength of its base, and the part of the load along the base.</summary>
internal readonly record struct SliceForces(Terms Vertical, Terms Strength, Terms Driving);

/// <summary>The method of slices on an arc, at a safety factor of 1.</summary>
/// <param name="ground">The ground.</param>
/// <param name="isBishop">Bishop's vertical equilibrium of each slice, or else the ordinary method's normal force.</param>
/// <param name="centroid">d of Imaizumi and Uchimura's eq. 2; 1/2 is a uniform pressure.</param>
/// <param name="perWidth">How many slices to a footing's width, each taken at its middle; null to integrate.</param>
internal sealed class ArcSlices(SlipGround ground, bool isBishop, double centroid, int? perWidth)
{
    // Bishop's divisor passes through zero where a steep line rises through frictional soil.
    private const double LeastDivisor = 0.05;
    private const double LongestPanel = 0.25;

    private static readonly Gauss Rule = new(5);

    /// <summary>The contact pressure over its mean, linear on each half of the footing with its centroid at d·B/2.</summary>
    public double Contact(double x) => 4 - (6 * centroid) + (((12 * centroid) - 6) * Math.Abs(x) / ground.Half);

    /// <summary>The resisting less the driving moment of the whole arc about its centre.</summary>
    public Terms Moment(Arc arc)
    {
        var sum = default(Terms);
        Each(arc, LongestPanel, (_, _, _, forces) => sum += forces.Strength + (-1 * forces.Driving));
        return arc.Radius * sum;
    }

    /// <summary>Visits each slice from the start of the arc, with the t of its two sides. No slice crosses an interface or the footing's edge.</summary>
    public void Each(Arc arc, double longest, Action<double, double, Band, SliceForces> visit)
    {
        var edge = arc.AtX(ground.Half);
        void Stretch(double from, double to, Band band)
        {
            (from, to) = (Math.Min(from, arc.Start), Math.Max(to, arc.End));
            Cut(arc, from, Math.Max(to, edge), band, true, longest, visit);
            Cut(arc, Math.Min(from, edge), to, band, false, longest, visit);
        }

        var (first, deepest) = (ground.BandAt(arc.At(arc.Start).Z), ground.BandAt(arc.Z + arc.Radius));
        for (var i = first; i <= deepest; i++)
        {
            Stretch(arc.AtDepth(Math.Max(ground.Bands[i].Top, arc.Z)), i == deepest ? 0 : arc.AtDepth(ground.Bands[i].Bottom), ground.Bands[i]);
        }

        for (var (i, from) = (deepest, 0.0); i >= 0 && from > arc.End; i--)
        {
            var to = -arc.AtDepth(Math.Max(ground.Bands[i].Top, arc.Z));
            Stretch(from, to, ground.Bands[i]);
            from = to;
        }
    }

    private void Cut(Arc arc, double from, double to, Band band, bool isLoaded, double longest, Action<double, double, Band, SliceForces> visit)
    {
        if (from <= to)
        {
            return;
        }

        var (left, right) = (arc.At(from).X, arc.At(to).X);
        var count = (int)Math.Ceiling((perWidth is { } number ? (right - left) / (2 * ground.Half) * number : (from - to) / longest) - 1e-9);
        for (var i = 0; i < count; i++)
        {
            if (perWidth is null)
            {
                var (a, b) = (double.Lerp(from, to, (double)i / count), double.Lerp(from, to, (i + 1.0) / count));
                visit(a, b, band, Integrated(arc, a, b, band, isLoaded));
            }
            else
            {
                double Side(double index) => arc.AtX(double.Lerp(left, right, index / count));
                visit(Side(i), Side(i + 1), band, Forces(arc, Side(i + 0.5), (right - left) / count, band, isLoaded));
            }
        }
    }

    private SliceForces Integrated(Arc arc, double from, double to, Band band, bool isLoaded)
    {
        Terms vertical = default, strength = default, driving = default;
        for (var i = 0; i < Rule.Count; i++)
        {
            var t = (from + to + ((from - to) * Rule.Nodes[i])) / 2;
            var forces = Forces(arc, t, Rule.Weights[i] * (from - to) * arc.Radius * (1 - (t * t)) / ((1 + (t * t)) * (1 + (t * t))), band, isLoaded);
            (vertical, strength, driving) = (vertical + forces.Vertical, strength + forces.Strength, driving + forces.Driving);
        }

        return new(vertical, strength, driving);
    }

    private SliceForces Forces(Arc arc, double t, double width, Band band, bool isLoaded)
    {
        var inverse = 1 / (1 + (t * t));
        var (sin, cos) = (2 * t * inverse, (1 - (t * t)) * inverse);
        var vertical = width * new Terms(0, band.Weight(arc.Z + (arc.Radius * cos)), isLoaded ? 0 : ground.Surcharge, isLoaded ? Contact(arc.X - (arc.Radius * sin)) : 0);
        var divisor = 1 / (isBishop ? Math.Max(cos + (band.TanFriction * sin), LeastDivisor * cos) : cos);
        var friction = band.TanFriction * (isBishop ? divisor : cos);
        return new(vertical, (friction * vertical) with { Cohesion = band.Cohesion * width * divisor }, sin * vertical);
    }
}
