using System.Numerics;

namespace Ground.Functional;

/// <summary>Which integral round a boundary is wanted.</summary>
internal enum Moment
{
    /// <summary>Over the angle seen from the point: vertical stress, displacement, and the sum of the horizontal strains.</summary>
    Angle,

    /// <summary>The horizontal strain across the radial direction.</summary>
    Hoop,

    /// <summary>The shear stress in the radial plane.</summary>
    Shear,
}

/// <summary>
/// Integrates round a load's outline. A loaded area is a fan of thin triangles about the point, and each acts like its
/// share of a circle centred there. Substituting s = d·sinh u along the boundary makes the integrand smooth however
/// close the point is to it.
/// </summary>
internal static class Boundary
{
    private const double LongestPanel = 1.5;

    // The longest stretch of u that each rule integrates to about 1e-9. The nodes are padded to whole vectors.
    private static readonly (double Length, int Count, double[] Nodes, double[] Weights)[] Rules =
        [.. new[] { (0.08, 4), (0.55, 8), (LongestPanel, 16) }.Select(rule => Padded(rule.Item1, new(rule.Item2)))];

    private interface IPath
    {
        (Vector<double> RadiusSquared, Vector<double> Weight) At(Vector<double> sinh, Vector<double> cosh);
    }

    /// <summary>A straight edge between two corners given from the point, with the loaded area on its left.</summary>
    /// <param name="into">Receives the weights.</param>
    /// <param name="from">The first corner.</param>
    /// <param name="to">The second.</param>
    /// <param name="pressure">The load.</param>
    /// <param name="slack">A point this close to the edge's line is on it.</param>
    public static void Edge(RadiusWeights into, (double X, double Y) from, (double X, double Y) to, double pressure, double slack)
    {
        var (dx, dy) = (to.X - from.X, to.Y - from.Y);
        var length = Math.Sqrt((dx * dx) + (dy * dy));
        var offset = ((from.X * dy) - (from.Y * dx)) / length;
        var distance = Math.Abs(offset);
        if (!(distance > slack))
        {
            return;
        }

        var start = ((from.X * dx) + (from.Y * dy)) / length;
        var (a, b) = (Math.Asinh(start / distance), Math.Asinh((start + length) / distance));
        var weight = Math.CopySign(1, offset) * pressure / Math.Tau;
        if (a == -b)
        {
            Integrate(into, 0, b, 2 * weight, new Straight(distance));
        }
        else
        {
            Integrate(into, a, b, weight, new Straight(distance));
        }
    }

    /// <summary>A circle seen from a distance from its centre.</summary>
    /// <param name="into">Receives the weights.</param>
    /// <param name="radius">Its radius.</param>
    /// <param name="distance">The distance.</param>
    /// <param name="pressure">The load.</param>
    /// <param name="slack">A point this close to the rim is on it.</param>
    /// <param name="finest">The shortest length over which the ground's response varies, which sets the grading on the rim.</param>
    /// <param name="moment">Which integral.</param>
    public static void Circle(RadiusWeights into, double radius, double distance, double pressure, double slack, double finest, Moment moment)
    {
        if (distance <= slack)
        {
            into.Add(Math.Log(radius), moment switch { Moment.Angle => pressure, Moment.Hoop => pressure / 2, _ => 0 });
            return;
        }

        var gap = Math.Abs(radius - distance) > slack ? radius - distance : 0;
        var scale = gap == 0 ? Math.Clamp(0.5 * finest / radius, 1e-9, 1) : Math.Min(2, Math.Abs(gap) / Math.Sqrt(radius * distance));
        Integrate(into, 0, Math.Asinh(Math.PI / scale), pressure / Math.PI, new Round(radius, distance, gap, scale, moment));
    }

    /// <summary>A strip from the point's line to a parallel one at a signed distance.</summary>
    public static void Band(RadiusWeights into, double reach, double pressure, double slack)
    {
        if (Math.Abs(reach) > slack)
        {
            into.Add(Math.Log(Math.Abs(reach)), Math.CopySign(1, reach) * pressure);
        }
    }

    private static (double, int, double[], double[]) Padded(double length, Gauss rule) =>
        (length, rule.Count, [.. rule.Nodes, .. new double[LogGrid.Block]], [.. rule.Weights, .. new double[LogGrid.Block]]);

    private static void Integrate<T>(RadiusWeights into, double from, double to, double factor, T path)
        where T : struct, IPath
    {
        var panels = (int)Math.Ceiling((to - from) / LongestPanel);
        var half = (to - from) / panels / 2;
        var (_, count, nodes, weights) = Rules[2 * half <= Rules[0].Length ? 0 : 2 * half <= Rules[1].Length ? 1 : 2];
        for (var panel = 0; panel < panels; panel++)
        {
            for (var i = 0; i < count; i += Vector<double>.Count)
            {
                var grown = Vector.Exp(new Vector<double>(from + (((2 * panel) + 1) * half)) + (half * new Vector<double>(nodes, i)));
                var shrunk = Vector<double>.One / grown;
                var (radiusSquared, weight) = path.At(0.5 * (grown - shrunk), 0.5 * (grown + shrunk));
                var logRadius = 0.5 * Vector.Log(radiusSquared);
                weight *= factor * half * new Vector<double>(weights, i);
                for (var lane = 0; lane < Math.Min(Vector<double>.Count, count - i); lane++)
                {
                    into.Add(logRadius[lane], weight[lane]);
                }
            }
        }
    }

    private readonly struct Straight(double distance) : IPath
    {
        public (Vector<double>, Vector<double>) At(Vector<double> sinh, Vector<double> cosh) => (distance * distance * cosh * cosh, Vector<double>.One / cosh);
    }

    /// <summary>Half the rim, by the angle φ = scale·sinh u from its nearest point.</summary>
    private readonly struct Round(double radius, double distance, double gap, double scale, Moment moment) : IPath
    {
        public (Vector<double>, Vector<double>) At(Vector<double> sinh, Vector<double> cosh)
        {
            var sine = Vector.Sin(0.5 * scale * sinh);
            var versine = 2 * sine * sine;
            var radiusSquared = new Vector<double>(gap * gap) + (2 * radius * distance * versine);
            var weight = moment switch
            {
                Moment.Angle => radius * (new Vector<double>(gap) + (distance * versine)) / radiusSquared,
                Moment.Hoop => radius * radius * versine * (new Vector<double>(2) - versine) / radiusSquared,
                _ => radius * (Vector<double>.One - versine) / Vector.SquareRoot(radiusSquared),
            };
            return (radiusSquared, scale * cosh * weight);
        }
    }
}
