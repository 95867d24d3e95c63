namespace Ground.Functional;

/// <summary>How far from the centre a resultant may meet the base. It guards against overturning.</summary>
internal static class EccentricityRule
{
    /// <summary>Eurocode 7 allows a circle 0.6 of its radius, where it allows a rectangle a third of its width.</summary>
    private const double EurocodeCircleShare = 0.9;

    public static Rating Rate(Outline outline, DesignLoad load, DesignOptions options)
    {
        var limit = Limit(outline, options);
        var effective = load.Effective;
        if (!effective.HasMoment)
        {
            return new(0, limit);
        }

        return effective.Vertical > 0 ? new(Relative(outline, effective.Eccentricity), limit) : new(null, limit, Phrases.BadLoad.Lifts);
    }

    public static double Limit(Outline outline, DesignOptions options)
    {
        var isEurocodeCircle = options.Eurocode is not null && outline.Shape == FootingShape.Circle;
        return (isEurocodeCircle ? EurocodeCircleShare : 1) * options.Safety.Eccentricity;
    }

    /// <summary>e/B. In two directions it is √((ex/B)² + (ey/L)²), which at 1/3 leaves about half the base in contact.</summary>
    private static double Relative(Outline outline, (double X, double Y) e) => outline.Shape switch
    {
        FootingShape.Rectangle => double.Hypot(e.X / outline.Width, e.Y / outline.Length!.Value),
        FootingShape.Circle or FootingShape.Strip => double.Hypot(e.X, e.Y) / outline.Width,
        FootingShape.Polygon => OfPolygon(outline, e),
    };

    /// <summary>
    /// A polygon could tip about a line that touches it. B/2 is the distance from the centroid to such a line, and the worst of the lines
    /// square to the eccentricity and parallel to each edge is taken.
    /// </summary>
    private static double OfPolygon(Outline outline, (double X, double Y) e)
    {
        double Towards((double X, double Y) direction)
        {
            double Along(double x, double y) => (x * direction.X) + (y * direction.Y);
            var reach = outline.Corners.Max(corner => Along(corner.X - outline.Centroid.X, corner.Y - outline.Centroid.Y));
            return Along(e.X, e.Y) / (2 * reach);
        }

        var outwardNormals = PolygonGeometry.Edges([.. outline.Corners]).Select(edge => (edge.To.Y - edge.From.Y, edge.From.X - edge.To.X));
        return outwardNormals.Append(e).Max(Towards);
    }
}
