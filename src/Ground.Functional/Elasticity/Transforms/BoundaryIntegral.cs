using System.Numerics;
using System.Runtime.CompilerServices;
using Point = (double X, double Y);

namespace Ground.Functional;

/// <summary>
/// Step 3 of the exact solution: the integral over a loaded area, as one round its outline. The area is a fan of thin triangles about
/// the point, and each acts like its share of a circle centred there. So if a unit pressure on a circle of radius ρ has the effect
/// C(ρ) under its centre, a pressure q on the area has the effect (q/2π)∮C(ρ) dθ.
/// </summary>
/// <remarks>
/// The sinh transformation, which puts s = d·sinh u along a boundary at the distance d, makes the integrand smooth however small d is.
/// The integral over u is by Gauss–Legendre panels, whose nodes and weights go into a <see cref="RadiusWeights"/>.
/// Lengths are in metres and pressures in kPa.
/// </remarks>
internal static class BoundaryIntegral
{
    // The least and the greatest angle, in radians, over which the nodes on a circle's rim are graded.
    private const double FinestRimGrading = 1e-9;
    private const double CoarsestGradingOnRim = 1;
    private const double CoarsestGradingOffRim = 2;

    /// <summary>The widths of a taper's strips are graded down to this share of its own.</summary>
    private const double FinestTaperGrading = 1e-8;

    /// <summary>A taper narrower than this share of its distance from the point is an edge at its middle.</summary>
    private const double NarrowestTaper = 1e-6;

    // Each rule, with the longest stretch of u that it integrates to about 1e-9.
    private static readonly PanelRule ShortRule = new(points: 4, longestPanel: 0.08);
    private static readonly PanelRule MediumRule = new(points: 8, longestPanel: 0.55);
    private static readonly PanelRule LongRule = new(points: 16, longestPanel: 1.5);

    /// <summary>A piece of outline, as a function of u.</summary>
    private interface IBoundaryCurve
    {
        /// <summary>ρ² and the integrand's factor, such as dθ/du, from sinh u and cosh u.</summary>
        (Vector<double> RadiusSquared, Vector<double> Weight) At(Vector<double> sinh, Vector<double> cosh);
    }

    /// <summary>Adds a straight edge that has the loaded area on its left.</summary>
    /// <param name="into">Receives the weights.</param>
    /// <param name="from">The first corner, measured from the point.</param>
    /// <param name="to">The second.</param>
    /// <param name="pressure">The load.</param>
    /// <param name="tolerance">A point this close to the edge's line is on it, and the edge then subtends no angle.</param>
    public static void AddEdge(RadiusWeights into, Point from, Point to, double pressure, double tolerance)
    {
        var dx = to.X - from.X;
        var dy = to.Y - from.Y;
        var length = Math.Sqrt((dx * dx) + (dy * dy));
        var signedDistance = ((from.X * dy) - (from.Y * dx)) / length;
        var distance = Math.Abs(signedDistance);
        if (!(distance > tolerance))
        {
            return;
        }

        // s runs along the edge from the foot of the perpendicular.
        var startS = ((from.X * dx) + (from.Y * dy)) / length;
        var startU = Math.Asinh(startS / distance);
        var endU = Math.Asinh((startS + length) / distance);

        var factor = Math.CopySign(1, signedDistance) * pressure / Math.Tau;
        var isSymmetric = startU == -endU;
        if (isSymmetric)
        {
            Integrate(into, 0, endU, 2 * factor, new StraightEdge(distance));
        }
        else
        {
            Integrate(into, startU, endU, factor, new StraightEdge(distance));
        }
    }

    /// <summary>Adds the rim of a loaded circle.</summary>
    /// <param name="into">Receives the weights.</param>
    /// <param name="radius">Its radius.</param>
    /// <param name="distance">From its centre to the point.</param>
    /// <param name="pressure">The load.</param>
    /// <param name="tolerance">A point this close to the rim or the centre is on it.</param>
    /// <param name="shortestLength">Over which the ground's response varies. It sets the grading for a point on the rim.</param>
    /// <param name="integrand">Which integral.</param>
    public static void AddCircle(
        RadiusWeights into,
        double radius,
        double distance,
        double pressure,
        double tolerance,
        double shortestLength,
        BoundaryIntegrand integrand)
    {
        if (distance <= tolerance)
        {
            into.Add(Math.Log(radius), WeightAtCentre(pressure, integrand));
            return;
        }

        // Near the closest point ρ² ≈ gap² + radius·distance·φ², so ρ changes over the angle gap/√(radius·distance).
        var isOffRim = Math.Abs(radius - distance) > tolerance;
        var gap = isOffRim ? radius - distance : 0;
        var grading = isOffRim
            ? Math.Min(CoarsestGradingOffRim, Math.Abs(gap) / Math.Sqrt(radius * distance))
            : Math.Clamp(0.5 * shortestLength / radius, FinestRimGrading, CoarsestGradingOnRim);

        // The two halves of the rim are alike, so one counts twice.
        var rim = new HalfRim(radius, distance, gap, grading, integrand);
        Integrate(into, 0, Math.Asinh(Math.PI / grading), pressure / Math.PI, rim);
    }

    /// <summary>Adds a strip that runs from the point's own line to a parallel one. A negative width takes the strip away.</summary>
    public static void AddStripFromPoint(RadiusWeights into, double width, double pressure, double tolerance)
    {
        if (Math.Abs(width) > tolerance)
        {
            into.Add(Math.Log(Math.Abs(width)), Math.CopySign(1, width) * pressure);
        }
    }

    /// <summary>Adds the mean of the strips from the point's own line whose widths run from one value up to another.</summary>
    public static void AddMeanStripFromPoint(RadiusWeights into, double least, double greatest, double pressure, double tolerance)
    {
        var taper = greatest - least;
        if (taper <= tolerance + (NarrowestTaper * Math.Abs(greatest)))
        {
            AddStripFromPoint(into, (least + greatest) / 2, pressure, tolerance);
            return;
        }

        // Strips of opposite widths cancel, so the integral runs between the sizes of the two widths.
        var grading = FinestTaperGrading * taper;
        var from = Math.Asinh(Math.Abs(least) / grading);
        var to = Math.Asinh(Math.Abs(greatest) / grading);
        var factor = Math.Sign(to - from) * pressure / taper;
        Integrate(into, Math.Min(from, to), Math.Max(from, to), factor, new StripWidth(grading));
    }

    /// <summary>On the axis, the two horizontal strains are equal and there is no shear.</summary>
    private static double WeightAtCentre(double pressure, BoundaryIntegrand integrand) => integrand switch
    {
        BoundaryIntegrand.SubtendedAngle => pressure,
        BoundaryIntegrand.HoopStrain => pressure / 2,
        BoundaryIntegrand.ShearStress => 0,
    };

    /// <summary>Adds the nodes of factor·∫ du between two values of u, in equal panels.</summary>
    private static void Integrate<TCurve>(RadiusWeights into, double from, double to, double factor, TCurve curve)
        where TCurve : struct, IBoundaryCurve
    {
        var panels = (int)Math.Ceiling((to - from) / LongRule.LongestPanel);
        var halfPanel = (to - from) / panels / 2;
        var rule = CheapestRuleFor(2 * halfPanel);

        for (var panel = 0; panel < panels; panel++)
        {
            var middle = from + (((2 * panel) + 1) * halfPanel);
            for (var i = 0; i < rule.Points; i += Vector<double>.Count)
            {
                var u = new Vector<double>(middle) + (halfPanel * new Vector<double>(rule.Nodes, i));
                var exp = Vector.Exp(u);
                var inverseExp = Vector<double>.One / exp;
                var (radiusSquared, weight) = curve.At(sinh: 0.5 * (exp - inverseExp), cosh: 0.5 * (exp + inverseExp));

                var logRadius = 0.5 * Vector.Log(radiusSquared);
                weight *= factor * halfPanel * new Vector<double>(rule.Weights, i);
                var lanes = Math.Min(Vector<double>.Count, rule.Points - i);
                for (var lane = 0; lane < lanes; lane++)
                {
                    into.Add(logRadius[lane], weight[lane]);
                }
            }
        }
    }

    private static PanelRule CheapestRuleFor(double panelLength)
    {
        if (panelLength <= ShortRule.LongestPanel)
        {
            return ShortRule;
        }

        return panelLength <= MediumRule.LongestPanel ? MediumRule : LongRule;
    }

    /// <summary>A line at a distance d from the point: ρ = d·cosh u, and dθ/du = 1/cosh u.</summary>
    private readonly struct StraightEdge(double distance) : IBoundaryCurve
    {
        public (Vector<double> RadiusSquared, Vector<double> Weight) At(Vector<double> sinh, Vector<double> cosh) =>
            (distance * distance * cosh * cosh, Vector<double>.One / cosh);
    }

    /// <summary>The width of a strip, in place of ρ: it is grading·sinh u.</summary>
    private readonly struct StripWidth(double grading) : IBoundaryCurve
    {
        public (Vector<double> RadiusSquared, Vector<double> Weight) At(Vector<double> sinh, Vector<double> cosh) =>
            (grading * grading * sinh * sinh, grading * cosh);
    }

    /// <summary>
    /// Half a rim of radius R whose centre is d from the point, by the angle φ = grading·sinh u from its closest point.
    /// The gap is R − d. Everything is written with the versine, 1 − cos φ, which keeps its digits near the closest point.
    /// </summary>
    private readonly struct HalfRim(double radius, double distance, double gap, double grading, BoundaryIntegrand integrand)
        : IBoundaryCurve
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (Vector<double> RadiusSquared, Vector<double> Weight) At(Vector<double> sinh, Vector<double> cosh)
        {
            var halfAngleSine = Vector.Sin(0.5 * grading * sinh);
            var versine = 2 * halfAngleSine * halfAngleSine;
            var radiusSquared = new Vector<double>(gap * gap) + (2 * radius * distance * versine);
            var perRadian = integrand switch
            {
                // dθ/dφ = R(R − d·cos φ)/ρ².
                BoundaryIntegrand.SubtendedAngle => radius * (new Vector<double>(gap) + (distance * versine)) / radiusSquared,

                // R²·sin²φ/ρ².
                BoundaryIntegrand.HoopStrain => radius * radius * versine * (new Vector<double>(2) - versine) / radiusSquared,

                // R·cos φ/ρ.
                BoundaryIntegrand.ShearStress => radius * (Vector<double>.One - versine) / Vector.SquareRoot(radiusSquared),
            };
            return (radiusSquared, grading * cosh * perRadian);
        }
    }

    /// <summary>A Gauss–Legendre rule, padded with zeros so that it can be read in whole vectors.</summary>
    private sealed class PanelRule
    {
        public PanelRule(int points, double longestPanel)
        {
            var rule = new Gauss(points);
            var padding = new double[LogGrid.WidestVector];
            Points = points;
            LongestPanel = longestPanel;
            Nodes = [.. rule.Nodes, .. padding];
            Weights = [.. rule.Weights, .. padding];
        }

        public int Points { get; }

        public double LongestPanel { get; }

        public double[] Nodes { get; }

        public double[] Weights { get; }
    }
}
