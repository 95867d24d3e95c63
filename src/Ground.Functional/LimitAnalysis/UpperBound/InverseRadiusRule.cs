namespace Ground.Functional;

/// <summary>Quadrature for the integral of a cubic over the radius, ∫ f/r dA, in a triangle that may touch the axis.</summary>
internal static class InverseRadiusRule
{
    /// <summary>Over a range in which the radius at most doubles, this is exact to about 1e-9.</summary>
    private static readonly Gauss AlongRadius = new(6);

    /// <summary>It is exact for a cubic.</summary>
    private static readonly Gauss AlongDepth = new(2);

    /// <summary>The places and their weights, which include 1/r. If the triangle touches the axis, f must vanish there.</summary>
    public static List<(AreaCoordinates Place, double Weight)> Over(TriangleShape shape)
    {
        SectionPoint[] corners = [.. new[] { shape.A, shape.B, shape.C }.OrderBy(corner => corner.X)];
        List<(AreaCoordinates, double)> rule = [];

        // The upright line through the middle corner cuts it in two. Each part lies between one short side and the long one.
        foreach (var (from, to) in corners.Zip(corners.Skip(1)))
        {
            foreach (var (radius, width) in Radii(from.X, to.X))
            {
                var onShortSide = DepthOnLine(from, to, radius);
                var onLongSide = DepthOnLine(corners[0], corners[2], radius);
                foreach (var (node, weight) in AlongDepth.Nodes.Zip(AlongDepth.Weights))
                {
                    var depth = double.Lerp(onShortSide, onLongSide, (1 + node) / 2);
                    var height = weight * Math.Abs(onLongSide - onShortSide) / 2;
                    rule.Add((shape.CoordinatesOf(new(radius, depth)), width * height / radius));
                }
            }
        }

        return rule;
    }

    /// <summary>The integral of a control point's basis function over the radius, and its centroid.</summary>
    public static (double Integral, AreaCoordinates Centroid) Integrate(
        List<(AreaCoordinates Place, double Weight)> rule, ControlPoint control)
    {
        var integral = 0.0;
        var centroid = AreaCoordinates.Centroid;
        foreach (var (place, weight) in rule)
        {
            var part = weight * control.Basis(place);
            integral += part;
            centroid = integral > 0 ? centroid.Toward(place, part / integral) : centroid;
        }

        return (integral, centroid);
    }

    private static double DepthOnLine(SectionPoint from, SectionPoint to, double radius) =>
        double.Lerp(from.Z, to.Z, (radius - from.X) / (to.X - from.X));

    /// <summary>From the axis, f/r is a polynomial, and one panel serves.</summary>
    private static IEnumerable<(double Radius, double Width)> Radii(double inner, double outer)
    {
        while (inner < outer)
        {
            var end = inner == 0 ? outer : Math.Min(outer, 2 * inner);
            foreach (var (node, weight) in AlongRadius.Nodes.Zip(AlongRadius.Weights))
            {
                yield return (double.Lerp(inner, end, (1 + node) / 2), weight * (end - inner) / 2);
            }

            inner = end;
        }
    }
}
