namespace Ground.Functional.FiniteElements;

/// <summary>
/// Sums the forces of all cells at the nodes. Each cell writes forces of its own, in parallel, and they are then added in order,
/// so the sum does not depend on the threads.
/// </summary>
internal sealed class ForceAssembler
{
    /// <summary>Enough work for a thread to outweigh the cost of handing it out.</summary>
    private const int CellsAtOnce = 16;

    private readonly Mesh mesh;
    private readonly CancellationToken cancellation;

    // The forces at the nodes of every cell in turn, and where each cell's begin.
    private readonly Vec[] cellForces;
    private readonly int[] firstForce;

    public ForceAssembler(Mesh mesh, CancellationToken cancellation)
    {
        this.mesh = mesh;
        this.cancellation = cancellation;
        firstForce = Offsets(mesh.Cells, cell => cell.Nodes.Length);
        cellForces = new Vec[firstForce[^1]];
    }

    /// <summary>Adds the forces of the cell with an index, one for each of its nodes.</summary>
    public delegate void AddCellForces(int cell, Span<Vec> forces);

    /// <summary>Where each cell's items begin in a list of those of all cells, and at the end that list's length.</summary>
    public static int[] Offsets(List<Cell> cells, Func<Cell, int> countOf)
    {
        var offsets = new int[cells.Count + 1];
        for (var i = 0; i < cells.Count; i++)
        {
            offsets[i + 1] = offsets[i] + countOf(cells[i]);
        }

        return offsets;
    }

    public Vec[] Assemble(AddCellForces addForces)
    {
        void FillChunk(int chunk)
        {
            var end = Math.Min(mesh.Cells.Count, CellsAtOnce * (chunk + 1));
            for (var cell = CellsAtOnce * chunk; cell < end; cell++)
            {
                addForces(cell, cellForces.AsSpan(firstForce[cell]..firstForce[cell + 1]));
            }
        }

        Array.Clear(cellForces);
        var chunks = (mesh.Cells.Count + CellsAtOnce - 1) / CellsAtOnce;
        ParallelLoop.For(chunks, progress: null, FillChunk, cancellation);

        var nodal = new Vec[mesh.Positions.Count];
        var next = 0;
        foreach (var cell in mesh.Cells)
        {
            foreach (var node in cell.Nodes)
            {
                nodal[node] += cellForces[next++];
            }
        }

        return nodal;
    }
}
