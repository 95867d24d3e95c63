namespace Ground.Functional.FiniteElements;

/// <summary>
/// Hourglass control by stiffness. Reduced integration leaves modes whose strain is zero at every integration point. A clay at the vertex
/// of its yield surface has no shear stiffness, so a wide, flat cell of it would ripple in them.
/// </summary>
/// <remarks>
/// A shear modulus acts on the difference between the true strain and that which is extrapolated from the integration points.
/// A strain that is linear along each axis has no such difference, so it is not stiffened.
/// </remarks>
internal sealed class HourglassControl
{
    private const int Axes = 3;

    private readonly int nodeCount;

    /// <summary>The stiffness matrix: for each node and axis, a column of nodal forces.</summary>
    private readonly Vec[] columns;

    public HourglassControl(CellShape shape, Vec[] positions, IntegrationPoint[] points, double shearModulus)
    {
        nodeCount = positions.Length;
        columns = new Vec[Axes * nodeCount * nodeCount];
        var stiffness = Stiffness.Isotropic(0, shearModulus);

        // Full integration, which sees the modes that the cell's own points miss.
        foreach (var (at, weight) in ThreePointRule.Cube)
        {
            var point = HourglassPoint(shape, positions, points, at, weight);
            for (var node = 0; node < nodeCount; node++)
            {
                for (var axis = 0; axis < Axes; axis++)
                {
                    var stress = stiffness.Times(point.UnitStrain(node, axis));
                    point.AddInternalForce(stress, volumetricStrain: 0, Column(node, axis));
                }
            }
        }
    }

    /// <summary>Adds the forces of one node's movement along one axis.</summary>
    public void AddForce(int node, int axis, double movement, Span<Vec> forces)
    {
        var column = Column(node, axis);
        for (var i = 0; i < column.Length; i++)
        {
            forces[i] += movement * column[i];
        }
    }

    /// <summary>Adds the forces of the displacements of all the cell's nodes.</summary>
    public void AddForce(ReadOnlySpan<Vec> displacements, Span<Vec> forces)
    {
        for (var node = 0; node < nodeCount; node++)
        {
            for (var axis = 0; axis < Axes; axis++)
            {
                AddForce(node, axis, displacements[node][axis], forces);
            }
        }
    }

    /// <summary>A point whose strain is the true one less the extrapolated one.</summary>
    private static IntegrationPoint HourglassPoint(CellShape shape, Vec[] positions, IntegrationPoint[] points, Vec at, double weight)
    {
        var jacobian = shape.JacobianAt(positions, at);
        var gradients = new Vec[positions.Length];
        for (var node = 0; node < gradients.Length; node++)
        {
            gradients[node] = jacobian.SpatialGradient(shape.QuadraticGradient(node, at));
        }

        for (var i = 0; i < points.Length; i++)
        {
            var share = shape.ExtrapolationWeight(i, at);
            for (var node = 0; node < gradients.Length; node++)
            {
                gradients[node] -= share * points[i].Gradients[node].WithElement(Mesh.Water, 0);
            }
        }

        return new(weight * jacobian.Determinant, gradients, points[0].Law);
    }

    private Span<Vec> Column(int node, int axis) => columns.AsSpan(((Axes * node) + axis) * nodeCount, nodeCount);
}
