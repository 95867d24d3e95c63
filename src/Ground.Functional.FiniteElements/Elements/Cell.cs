using static Ground.Functional.FiniteElements.Vectors;

namespace Ground.Functional.FiniteElements;

/// <summary>An element: a solid, or an interface of no thickness.</summary>
/// <param name="Shape">Its shape; null for an interface.</param>
/// <param name="Nodes">Its nodes in the mesh.</param>
/// <param name="Region">Its layer's number, counted from 1, or a negative number for something that is built.</param>
/// <param name="Points">Its integration points.</param>
internal sealed record Cell(CellShape? Shape, int[] Nodes, int Region, IntegrationPoint[] Points)
{
    private const int InterfaceRegion = -1;

    /// <summary>Null unless it is coupled to its pore water.</summary>
    public PoreWaterMatrices? Water { get; private init; }

    /// <summary>Null unless its material needs it.</summary>
    public HourglassControl? Hourglass { get; private init; }

    /// <summary>A solid whose material is given for each position, with a permeability in m/day if it is coupled.</summary>
    public static Cell Solid(CellShape shape, int[] nodes, Vec[] positions, int region, Func<Vec, Law> lawAt, double? permeability = null)
    {
        var points = Array.ConvertAll(shape.Points, at => SolidPoint(shape, positions, at, lawAt, isCoupled: permeability is not null));
        var hourglassShear = points.Average(point => point.Law.HourglassShearModulus);
        var canHourglass = shape == CellShape.Hexahedron && hourglassShear > 0;
        return new(shape, nodes, region, BBar.Apply(shape, points))
        {
            Water = permeability is null ? null : new(shape, positions, points, permeability.Value),
            Hourglass = canHourglass ? new(shape, positions, points, hourglassShear) : null,
        };
    }

    /// <summary>
    /// An interface between the far face (ξ = 1) of one hexahedron and the near face of the next. Its strain is the closing of the gap
    /// times its normal, so it is assembled like a solid.
    /// </summary>
    /// <param name="inner">The nodes of the first hexahedron.</param>
    /// <param name="outer">Those of the second.</param>
    /// <param name="outerPositions">The positions of the second's.</param>
    /// <param name="lawAt">The material, for a position and the interface's axes there.</param>
    public static Cell Interface(int[] inner, int[] outer, Vec[] outerPositions, Func<Vec, InterfaceAxes, Law> lawAt)
    {
        var shape = CellShape.Hexahedron;
        int[] nearFace = [.. Enumerable.Range(0, outer.Length).Where(node => shape.Nodes[node][0] < 0)];
        int OnFarFace(int node) => Array.IndexOf(shape.Nodes, shape.Nodes[node] + (2 * Axis(0)));

        IntegrationPoint PointAt(Vec at, double weight)
        {
            var jacobian = shape.JacobianAt(outerPositions, at);
            var area = Cross(jacobian.ByEta, jacobian.ByZeta);
            var normal = Normalise(area);
            var tangent = Normalise(jacobian.ByEta);
            var law = lawAt(shape.Position(outerPositions, at), new(normal, tangent, Cross(normal, tangent)));

            var outerGradients = Array.ConvertAll(nearFace, node => shape.Quadratic(node, at) * normal);
            var innerGradients = outerGradients.Select(gradient => -gradient);
            return new(weight * Norm(area), [.. innerGradients, .. outerGradients], law);
        }

        int[] nodes = [.. nearFace.Select(node => inner[OnFarFace(node)]), .. nearFace.Select(node => outer[node])];
        var points = Array.ConvertAll(ThreePointRule.NearFace, point => PointAt(point.At, point.Weight));
        return new(Shape: null, nodes, InterfaceRegion, points);
    }

    private static IntegrationPoint SolidPoint(CellShape shape, Vec[] positions, Vec at, Func<Vec, Law> lawAt, bool isCoupled)
    {
        var jacobian = shape.JacobianAt(positions, at);
        if (!(jacobian.Determinant > 0))
        {
            throw new InvalidOperationException("A cell of the mesh is inside out.");
        }

        var gradients = new Vec[positions.Length];
        for (var node = 0; node < gradients.Length; node++)
        {
            var gradient = jacobian.SpatialGradient(shape.QuadraticGradient(node, at));
            gradients[node] = gradient.WithElement(Mesh.Water, isCoupled ? shape.Linear(node, at) : 0);
        }

        return new(shape.PointWeight * jacobian.Determinant, gradients, lawAt(shape.Position(positions, at)));
    }
}
