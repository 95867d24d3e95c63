namespace Ground.Functional.FiniteElements;

/// <summary>A solved mesh with its states, for a VTU file. It holds the whole model, so let go of it when memory matters.</summary>
public sealed class FemField
{
    private const double BytesPerMegabyte = 1e6;

    private readonly int[] firstPoint;

    internal FemField(TimeStepper stepper)
    {
        var model = stepper.Model;
        Mesh = model.Mesh;
        Tree = new(Mesh);
        firstPoint = model.FirstPoint;
        Kept = stepper.Kept;
        Last = stepper.TakeSnapshot();

        var memory = Information.FromMegabytes(Math.Ceiling(stepper.EstimatedBytes / BytesPerMegabyte));
        Size = new(Mesh.Positions.Count, Mesh.Cells.Count, model.Unknowns.Count, memory);
    }

    /// <summary>The size of the model.</summary>
    public MeshSize Size { get; }

    internal Mesh Mesh { get; }

    internal CellTree Tree { get; }

    /// <summary>The states at the times that were asked for and reached, in order of time.</summary>
    internal IReadOnlyList<Snapshot> Kept { get; }

    /// <summary>The last state that was reached.</summary>
    internal Snapshot Last { get; }

    /// <summary>The displacement in metres, and in the fourth lane the pore pressure in kPa.</summary>
    internal static Vec ValueAt(Mesh mesh, CellLocation location, Vec[] nodal)
    {
        var cell = mesh.Cells[location.Cell];
        var shape = cell.Shape!;
        var sum = Vec.Zero;
        for (var node = 0; node < cell.Nodes.Length; node++)
        {
            var forDisplacement = shape.Quadratic(node, location.At);
            var forPressure = cell.Water is null ? 0 : shape.Linear(node, location.At);
            sum += nodal[cell.Nodes[node]] * Vector256.Create(forDisplacement).WithElement(Mesh.Water, forPressure);
        }

        return sum;
    }

    /// <summary>A state's nodal values, with the pore pressure filled in between the corners.</summary>
    internal Vec[] NodalValues(Snapshot state)
    {
        var values = (Vec[])state.Nodal.Clone();
        foreach (var (index, cell) in Mesh.Cells.Index().Where(cell => cell.Item.Water is not null))
        {
            for (var node = cell.Shape!.Corners; node < cell.Nodes.Length; node++)
            {
                values[cell.Nodes[node]] = ValueAt(Mesh, new(index, cell.Shape.Nodes[node]), state.Nodal);
            }
        }

        return values;
    }

    /// <summary>The change of effective stress in kPa, extrapolated from the cell's integration points.</summary>
    internal Tensor StressAt(CellLocation location, Snapshot state)
    {
        var cell = Mesh.Cells[location.Cell];
        var stresses = state.Stresses[firstPoint[location.Cell]..firstPoint[location.Cell + 1]];
        if (cell.Points[0].VolumetricCorrections.Length > 0)
        {
            stresses = WithLinearMeanStress(cell, stresses);
        }

        Tensor sum = default;
        for (var point = 0; point < stresses.Length; point++)
        {
            sum += cell.Shape!.ExtrapolationWeight(point, location.At) * stresses[point];
        }

        return sum;
    }

    /// <summary>The loss of volume, as a fraction.</summary>
    internal double VolumetricStrainAt(CellLocation location, Snapshot state)
    {
        var cell = Mesh.Cells[location.Cell];
        var nodal = Array.ConvertAll(cell.Nodes, node => state.Nodal[node]);
        var sum = 0.0;
        for (var point = 0; point < cell.Points.Length; point++)
        {
            sum += cell.Shape!.ExtrapolationWeight(point, location.At) * cell.Points[point].Interpolate(nodal).Strain.Trace;
        }

        return sum;
    }

    /// <summary>In a cell that uses <see cref="BBar"/>, only the linear part of the mean stress is real.</summary>
    private static Tensor[] WithLinearMeanStress(Cell cell, Tensor[] stresses)
    {
        double ProjectedMean(double[] weights) => stresses.Select((stress, point) => weights[point] * stress.Trace / 3).Sum();

        var projection = BBar.Projection(cell.Shape!, cell.Points);
        return [.. stresses.Zip(projection, (stress, weights) => stress.Deviator + (ProjectedMean(weights) * Tensor.One))];
    }
}
