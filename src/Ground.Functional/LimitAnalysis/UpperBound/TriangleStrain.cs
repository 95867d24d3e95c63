namespace Ground.Functional;

/// <summary>A control point of a triangle's strain rate, at which the flow rule is held.</summary>
/// <param name="Triangle">The triangle.</param>
/// <param name="Place">The centroid of the volume that it stands for. A strength that is linear in depth is exact there.</param>
/// <param name="Terms">The terms that give its strain rate, times that volume, from the velocities.</param>
internal readonly record struct StrainPoint(int Triangle, AreaCoordinates Place, List<EquationTerm> Terms);

/// <summary>The control points of a triangle's strain rate.</summary>
internal static class TriangleStrain
{
    /// <summary>In plane strain the strain rate is linear, and each corner stands for a third of the triangle.</summary>
    public static IEnumerable<StrainPoint> InPlaneStrain(int triangle, TriangleShape shape, VelocityNodes nodes)
    {
        for (var corner = 0; corner < Triangle.Corners; corner++)
        {
            List<EquationTerm> terms = new(capacity: 6);
            AddGradient(terms, triangle, shape, nodes, corner, weight: shape.Area / 3);
            yield return new(triangle, AreaCoordinates.Centroid.Toward(AreaCoordinates.AtCorner(corner), 0.25), terms);
        }
    }

    /// <summary>
    /// In axial symmetry the unknowns are U = r·u and W = r·w, which keeps undrained clay from locking. Then r² times the strain rate is
    /// quadratic: it is r times the plane strain of (U, W), and the terms in U and W themselves.
    /// </summary>
    public static IEnumerable<StrainPoint> InAxialSymmetry(int triangle, TriangleShape shape, VelocityNodes nodes)
    {
        var rule = InverseRadiusRule.Over(shape);
        foreach (var control in ControlPoint.All.Where(control => shape[control.I].X + shape[control.J].X > 0))
        {
            var (weight, centroid) = InverseRadiusRule.Integrate(rule, control);
            List<EquationTerm> terms = [];
            AddGradient(terms, triangle, shape, nodes, control.I, weight * shape[control.J].X / 2);
            AddGradient(terms, triangle, shape, nodes, control.J, weight * shape[control.I].X / 2);
            nodes[triangle, control].AddTo(terms, weight * (Component.Horizontal - Component.Hoop), weight * Component.Shear);
            yield return new(triangle, centroid, terms);
        }
    }

    /// <summary>Adds the plane strain rate at a corner. Compression is positive, so it is minus the velocity's gradient.</summary>
    private static void AddGradient(
        List<EquationTerm> terms, int triangle, TriangleShape shape, VelocityNodes nodes, int corner, double weight)
    {
        for (var other = 0; other < Triangle.Corners; other++)
        {
            var gradient = shape.Gradient(other);
            var node = nodes[triangle, new(corner, other)];
            node.AddTo(terms, -2 * weight * Component.TractionX(gradient), -2 * weight * Component.TractionZ(gradient));
        }
    }
}
