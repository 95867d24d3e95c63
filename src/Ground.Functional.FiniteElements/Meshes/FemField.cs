namespace Ground.Functional.FiniteElements;

/// <summary>The size of a finite-element model, as it was solved: halved along each plane of symmetry.</summary>
public readonly record struct MeshSize
{
    internal MeshSize(int nodes, int elements, int unknowns, Information memory) => (Nodes, Elements, Unknowns, Memory) = (nodes, elements, unknowns, memory);

    /// <summary>Its nodes.</summary>
    public int Nodes { get; }

    /// <summary>Its elements, interfaces included.</summary>
    public int Elements { get; }

    /// <summary>Its equations.</summary>
    public int Unknowns { get; }

    /// <summary>The memory that it was estimated to need.</summary>
    public Information Memory { get; }
}

/// <summary>A solved mesh with its states, for a VTU file. It holds the whole model, so let go of it when memory matters.</summary>
public sealed class FemField
{
    private readonly int[] firstPoint;

    internal FemField(March march)
    {
        (Mesh, Tree, firstPoint) = (march.Body.Mesh, new(march.Body.Mesh), march.Body.FirstPoint);
        (Kept, Last) = (march.Kept, march.Snapshot());
        Size = new(Mesh.Positions.Count, Mesh.Cells.Count, march.Body.Unknowns.Count, Information.FromMegabytes(Math.Ceiling(march.Bytes / 1e6)));
    }

    /// <summary>The size of the model.</summary>
    public MeshSize Size { get; }

    internal Mesh Mesh { get; }

    internal CellTree Tree { get; }

    /// <summary>The states at the times that were asked for and reached, in order of time.</summary>
    internal IReadOnlyList<Snapshot> Kept { get; }

    /// <summary>The last state that was reached.</summary>
    internal Snapshot Last { get; }

    /// <summary>The displacement in metres, and the pore pressure.</summary>
    internal static Vec ValueAt(Mesh mesh, Spot spot, Vec[] nodal)
    {
        var (cell, sum) = (mesh.Cells[spot.Cell], Vec.Zero);
        foreach (var (a, node) in cell.Nodes.Index())
        {
            sum += nodal[node] * Vector256.Create(cell.Shape!.Quadratic(a, spot.At)).WithElement(Mesh.Water, cell.Water is null ? 0 : cell.Shape.Linear(a, spot.At));
        }

        return sum;
    }

    /// <summary>A state's nodal values, with the pore pressure filled in between the corners.</summary>
    internal Vec[] NodalValues(Snapshot state)
    {
        var values = (Vec[])state.Nodal.Clone();
        foreach (var (index, cell) in Mesh.Cells.Index().Where(cell => cell.Item.Water is not null))
        {
            for (var a = cell.Shape!.Corners; a < cell.Nodes.Length; a++)
            {
                values[cell.Nodes[a]] = ValueAt(Mesh, new(index, cell.Shape.Nodes[a]), state.Nodal);
            }
        }

        return values;
    }

    /// <summary>The change of effective stress. In a nearly incompressible cell only the linear part of the mean stress is real.</summary>
    internal Tensor StressAt(Spot spot, Snapshot state)
    {
        var (cell, stresses) = (Mesh.Cells[spot.Cell], state.Stresses[firstPoint[spot.Cell]..firstPoint[spot.Cell + 1]]);
        var smooth = cell.Points[0].Dilatations.Length == 0 ? stresses
            : stresses.Zip(LinearPart.Projection(cell.Shape!, cell.Points), (own, shares) => own.Deviator + (stresses.Select((each, j) => shares[j] * each.Trace / 3).Sum() * Tensor.One));
        return smooth.Index().Aggregate(default(Tensor), (sum, each) => sum + (cell.Shape!.Share(each.Index, spot.At) * each.Item));
    }

    /// <summary>The loss of volume, as a fraction.</summary>
    internal double CompressionAt(Spot spot, Snapshot state)
    {
        var cell = Mesh.Cells[spot.Cell];
        var nodal = Array.ConvertAll(cell.Nodes, node => state.Nodal[node]);
        return cell.Points.Index().Sum(point => cell.Shape!.Share(point.Index, spot.At) * point.Item.Of(nodal).Strain.Trace);
    }
}
