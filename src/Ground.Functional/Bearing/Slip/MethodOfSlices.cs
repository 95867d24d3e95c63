namespace Ground.Functional;

/// <summary>The forces on one slice, per metre of strip.</summary>
/// <param name="Vertical">Its weight and the load on its top.</param>
/// <param name="Strength">The shear strength of its base.</param>
/// <param name="Driving">The part of the vertical force that acts along the base.</param>
internal readonly record struct SliceForces(ForceParts Vertical, ForceParts Strength, ForceParts Driving);

/// <summary>Receives a slice, with the <see cref="SlipArc"/>'s t at its two sides.</summary>
internal delegate void SliceVisitor(double from, double to, SoilBand band, SliceForces forces);

/// <summary>The method of slices on an arc, at a safety factor of 1.</summary>
/// <param name="section">The ground.</param>
/// <param name="isBishop">Bishop's simplified method, or else the ordinary method (Fellenius's).</param>
/// <param name="contact">How the footing's pressure is spread.</param>
/// <param name="slicesPerWidth">How many slices to a footing's width, each taken at its middle; null to integrate.</param>
internal sealed class MethodOfSlices(SlipSection section, bool isBishop, ContactDistribution contact, int? slicesPerWidth)
{
    /// <summary>Bishop's mα passes through zero where a steep line rises through sand, so it is kept above this share of cos α.</summary>
    private const double LeastMAlpha = 0.05;

    /// <summary>The longest range of t that one application of the Gauss rule covers.</summary>
    private const double LongestPanel = 0.25;

    /// <summary>A count of slices that is this little above a whole number is that number, but for rounding.</summary>
    private const double CountTolerance = 1e-9;

    private static readonly Gauss Rule = new(5);

    public ContactDistribution Contact => contact;

    /// <summary>The resisting less the driving moment of the whole arc about its centre.</summary>
    public ForceParts NetMoment(SlipArc arc)
    {
        var netForce = default(ForceParts);
        VisitSlices(arc, LongestPanel, (_, _, _, forces) => netForce += forces.Strength - forces.Driving);
        return arc.Radius * netForce;
    }

    /// <summary>Visits each slice from the start of the arc. No slice crosses an interface or the footing's edge.</summary>
    /// <param name="arc">The arc.</param>
    /// <param name="longestPanel">When integrating, the longest range of t in one slice.</param>
    /// <param name="visit">Receives the slices.</param>
    public void VisitSlices(SlipArc arc, double longestPanel, SliceVisitor visit)
    {
        var footingEdge = arc.ParameterAtX(section.HalfWidth);
        var bands = section.Bands;
        var first = section.BandAt(arc.PointAt(arc.Start).Z);
        var deepest = section.BandAt(arc.LowestDepth);

        // On the way down, t falls to zero.
        for (var i = first; i <= deepest; i++)
        {
            var atBottom = i == deepest ? 0 : arc.ParameterAtDepth(bands[i].Bottom);
            VisitBand(AtTopOf(bands[i]), atBottom, bands[i]);
        }

        // On the way up, it falls on below zero.
        var entry = 0.0;
        for (var i = deepest; i >= 0 && entry > arc.End; i--)
        {
            var exit = -AtTopOf(bands[i]);
            VisitBand(entry, exit, bands[i]);
            entry = exit;
        }

        double AtTopOf(SoilBand band) => arc.ParameterAtDepth(Math.Max(band.Top, arc.Centre.Z));

        void VisitBand(double from, double to, SoilBand band)
        {
            from = Math.Min(from, arc.Start);
            to = Math.Max(to, arc.End);
            VisitSegment(new(arc, from, Math.Max(to, footingEdge), band, IsUnderFooting: true), longestPanel, visit);
            VisitSegment(new(arc, Math.Min(from, footingEdge), to, band, IsUnderFooting: false), longestPanel, visit);
        }
    }

    private static int WholeCount(double count) => (int)Math.Ceiling(count - CountTolerance);

    private void VisitSegment(in ArcSegment segment, double longestPanel, SliceVisitor visit)
    {
        if (segment.From <= segment.To)
        {
            return;
        }

        if (slicesPerWidth is { } perWidth)
        {
            VisitEqualWidths(segment, perWidth, visit);
            return;
        }

        var count = WholeCount((segment.From - segment.To) / longestPanel);
        for (var i = 0; i < count; i++)
        {
            var from = double.Lerp(segment.From, segment.To, (double)i / count);
            var to = double.Lerp(segment.From, segment.To, (i + 1.0) / count);
            visit(from, to, segment.Band, IntegratedForces(segment, from, to));
        }
    }

    /// <summary>The hand calculation: slices of one width, each with the forces at its middle.</summary>
    private void VisitEqualWidths(ArcSegment segment, int perWidth, SliceVisitor visit)
    {
        var left = segment.Arc.PointAt(segment.From).X;
        var right = segment.Arc.PointAt(segment.To).X;
        var count = WholeCount((right - left) / (2 * section.HalfWidth) * perWidth);
        double ParameterAt(double slices) => segment.Arc.ParameterAtX(double.Lerp(left, right, slices / count));

        for (var i = 0; i < count; i++)
        {
            var forces = Forces(segment, ParameterAt(i + 0.5), width: (right - left) / count);
            visit(ParameterAt(i), ParameterAt(i + 1), segment.Band, forces);
        }
    }

    /// <summary>Gauss–Legendre quadrature in t. Each node stands for a thin slice, whose width is its weight times dx/dt.</summary>
    private SliceForces IntegratedForces(in ArcSegment segment, double from, double to)
    {
        var vertical = default(ForceParts);
        var strength = default(ForceParts);
        var driving = default(ForceParts);
        for (var i = 0; i < Rule.Count; i++)
        {
            var t = (from + to + ((from - to) * Rule.Nodes[i])) / 2;
            var onePlusSquare = 1 + (t * t);
            var width = Rule.Weights[i] * (from - to) * segment.Arc.Radius * (1 - (t * t)) / (onePlusSquare * onePlusSquare);

            var forces = Forces(segment, t, width);
            vertical += forces.Vertical;
            strength += forces.Strength;
            driving += forces.Driving;
        }

        return new(vertical, strength, driving);
    }

    private SliceForces Forces(in ArcSegment segment, double t, double width)
    {
        var arc = segment.Arc;
        var band = segment.Band;
        var inverse = 1 / (1 + (t * t));
        var sin = 2 * t * inverse;
        var cos = (1 - (t * t)) * inverse;

        var depth = arc.Centre.Z + (arc.Radius * cos);
        var soilWeight = band.WeightAt(depth);
        var verticalStress = segment.IsUnderFooting
            ? new ForceParts(Weight: soilWeight, Load: contact.At(arc.Centre.X - (arc.Radius * sin), section.HalfWidth))
            : new ForceParts(Weight: soilWeight, Surcharge: section.Surcharge);
        var vertical = width * verticalStress;

        // Bishop: (c·b + W·tan φ) / mα. The ordinary method: c·b / cos α + W·cos α·tan φ.
        var divisor = isBishop ? Math.Max(cos + (band.TanFriction * sin), LeastMAlpha * cos) : cos;
        var reciprocal = 1 / divisor;
        var frictionPerWeight = band.TanFriction * (isBishop ? reciprocal : cos);
        var strength = (frictionPerWeight * vertical) with { Cohesion = band.CohesionAt(depth) * width * reciprocal };
        return new(vertical, strength, Driving: sin * vertical);
    }

    /// <summary>A part of an arc, between two values of t, that lies in one band and on one side of the footing's edge.</summary>
    private readonly record struct ArcSegment(SlipArc Arc, double From, double To, SoilBand Band, bool IsUnderFooting);
}
