namespace Ground.Functional.FiniteElements;

/// <summary>The terms of a cell's tangent matrix, which holds a column of nodal forces for each of the cell's dofs in turn.</summary>
internal static class CellMatrices
{
    /// <summary>The vectors in the matrix of the largest cell.</summary>
    public const int MostVectors = Mesh.Lanes * CellShape.MostNodes * CellShape.MostNodes;

    /// <summary>Adds one point's stiffness Bᵀ·D·B, and its coupling of volume with pore pressure.</summary>
    public static void AddPoint(IntegrationPoint point, in Stiffness tangent, Span<Vec> matrix)
    {
        var nodeCount = point.Gradients.Length;
        for (var node = 0; node < nodeCount; node++)
        {
            for (var axis = Mesh.X; axis <= Mesh.Z; axis++)
            {
                var strain = point.UnitStrain(node, axis);
                point.AddInternalForce(tangent.Times(strain), strain.Trace, Column(matrix, nodeCount, node, axis));
            }

            var porePressure = point.Gradients[node][Mesh.Water];
            if (porePressure != 0)
            {
                point.AddInternalForce(porePressure * Tensor.One, volumetricStrain: 0, Column(matrix, nodeCount, node, Mesh.Water));
            }
        }
    }

    public static void AddHourglassControl(Cell cell, Span<Vec> matrix)
    {
        if (cell.Hourglass is not { } hourglass)
        {
            return;
        }

        for (var node = 0; node < cell.Nodes.Length; node++)
        {
            for (var axis = Mesh.X; axis <= Mesh.Z; axis++)
            {
                hourglass.AddForce(node, axis, movement: 1, Column(matrix, cell.Nodes.Length, node, axis));
            }
        }
    }

    public static void AddFlow(Cell cell, double flowDays, Span<Vec> matrix)
    {
        if (cell.Water is not { } water)
        {
            return;
        }

        Span<Vec> unitPressure = stackalloc Vec[CellShape.MostNodes];
        for (var corner = 0; corner < cell.Shape!.Corners; corner++)
        {
            unitPressure.Clear();
            unitPressure[corner] = Vectors.Axis(Mesh.Water);
            water.SubtractOutflow(unitPressure, unitPressure, flowDays, Column(matrix, cell.Nodes.Length, corner, Mesh.Water));
        }
    }

    private static Span<Vec> Column(Span<Vec> matrix, int nodeCount, int node, int lane) =>
        matrix.Slice(Mesh.Dof(node, lane) * nodeCount, nodeCount);
}
