using Point = (double X, double Y, double Settlement);

namespace Ground.Functional;

/// <summary>
/// The plane that best fits settlements at points in plan, by least squares along their principal axes. All is in metres.
/// </summary>
internal static class SettlementPlane
{
    /// <summary>In m². Points with less spread than this stand at one place, and fix no slope.</summary>
    private const double LeastSpread = 1e-8;

    /// <summary>
    /// Points that stray from a row by less than this share of their spacing fix only the slope along it.
    /// Across it, sag would pass for tilt.
    /// </summary>
    private const double LeastOffsetFromRow = 0.25;

    /// <summary>The plane's slopes along x and y.</summary>
    public static (double X, double Y) Slopes(Point[] points)
    {
        var centred = AboutMean(points);
        var (sin, cos) = Math.SinCos(AngleOfMajorAxis(centred));

        var leastOffset = LeastOffsetFromRow * MeanSpacing(points);
        var along = SlopeAlong(centred, (cos, sin), LeastSpread);
        var across = SlopeAlong(centred, (-sin, cos), points.Length * leastOffset * leastOffset);
        return ((along * cos) - (across * sin), (along * sin) + (across * cos));
    }

    private static Point[] AboutMean(Point[] points)
    {
        var meanX = points.Average(point => point.X);
        var meanY = points.Average(point => point.Y);
        var meanSettlement = points.Average(point => point.Settlement);
        return Array.ConvertAll(points, point => (point.X - meanX, point.Y - meanY, point.Settlement - meanSettlement));
    }

    /// <summary>tan 2θ = 2·Σxy / (Σx² − Σy²).</summary>
    private static double AngleOfMajorAxis(Point[] centred)
    {
        var product = centred.Sum(point => point.X * point.Y);
        var difference = centred.Sum(point => Math.Pow(point.X, 2) - Math.Pow(point.Y, 2));
        return Math.Atan2(2 * product, difference) / 2;
    }

    /// <summary>Σ(d·s) / Σd², with d the distance along a unit vector; zero if Σd² is too small to fix it.</summary>
    private static double SlopeAlong(Point[] centred, (double X, double Y) direction, double leastSpread)
    {
        double Distance(Point point) => (direction.X * point.X) + (direction.Y * point.Y);

        var spread = centred.Sum(point => Math.Pow(Distance(point), 2));
        var moment = centred.Sum(point => Distance(point) * point.Settlement);
        return spread > leastSpread ? moment / spread : 0;
    }

    /// <summary>The mean distance from a point to its nearest neighbour that stands elsewhere.</summary>
    private static double MeanSpacing(Point[] points) => points.Average(point => points.Min(other =>
    {
        var distance = double.Hypot(other.X - point.X, other.Y - point.Y);
        return distance > Valid.LeastSize ? distance : Valid.MostSize;
    }));
}
