namespace Ground.Functional.FiniteElements.Tests;

/// <summary>A block of hexahedra, or of wedges in pairs, mapped from the unit cube.</summary>
internal sealed class Brick
{
    private readonly (int I, int J, int K) cells;
    private readonly int nodeCount;

    public Brick(bool wedges, (int I, int J, int K) cells, Func<Vec, Vec> map, Law law, double? permeability = null)
    {
        void AddCell(CellShape shape, IEnumerable<GridPlace> places)
        {
            var nodes = Mesh.GetOrAddNodes(places, place => map(InUnitCube(place)));
            Mesh.Cells.Add(Cell.Solid(shape, nodes, Mesh.PositionsOf(nodes), region: 1, _ => law, permeability));
        }

        this.cells = cells;
        var boxes =
            from i in Enumerable.Range(0, cells.I)
            from j in Enumerable.Range(0, cells.J)
            from k in Enumerable.Range(0, cells.K)
            select (i, j, k);
        foreach (var (i, j, k) in boxes)
        {
            if (wedges)
            {
                AddCell(CellShape.Wedge, WedgePlaces(i, j, k, isTurned: false));
                AddCell(CellShape.Wedge, WedgePlaces(i, j, k, isTurned: true));
            }
            else
            {
                AddCell(CellShape.Hexahedron, GridPlace.OfNodes(CellShape.Hexahedron, i, j, k));
            }
        }

        nodeCount = Mesh.Positions.Count;
    }

    public Mesh Mesh { get; } = new();

    /// <summary>The nodes on the low (0) or high (1) face of an axis.</summary>
    public List<int> Face(int axis, int side) =>
        [.. Enumerable.Range(0, nodeCount).Where(node => InUnitCube(Mesh.Places[node])[axis] == side)];

    public void FixFace(int axis, int side, params ReadOnlySpan<int> lanes)
    {
        foreach (var node in Face(axis, side))
        {
            Mesh.Fix(node, lanes);
        }
    }

    /// <summary>Adds a node whose x dof carries a force.</summary>
    public int AddLoadedNode(double force)
    {
        var plate = Mesh.AddPlateNode(Vec.Zero);
        Mesh.Fix(plate, Mesh.Y, Mesh.Z);
        Mesh.Loads[plate] = force * Vectors.Axis(Mesh.X);
        return plate;
    }

    /// <summary>The state just after the whole load is applied, and then at some times.</summary>
    public List<Snapshot> Solve(params double[] days)
    {
        ScheduleStop[] stops =
        [
            new(Days: 0, Factor: 1, IsKept: true, IsBreakpoint: true),
            .. days.Select(time => new ScheduleStop(time, Factor: 1, IsKept: true)),
        ];
        var stepper = new TimeStepper(Mesh, new(stops, _ => []) { Refinement = 2 }, MemoryBudget.OfMachine, default);
        stepper.Run(progress: null);
        Assert.True(stepper.IsComplete);
        return stepper.Kept;
    }

    /// <summary>One half of a box. The other half is the same, turned through 180° in plan.</summary>
    private static IEnumerable<GridPlace> WedgePlaces(int i, int j, int k, bool isTurned)
    {
        int InPlan(int cell, double natural) => (2 * cell) + (int)(2 * (isTurned ? 1 - natural : natural));
        return CellShape.Wedge.Nodes.Select(at => new GridPlace(InPlan(i, at[0]), InPlan(j, at[1]), (2 * k) + 1 + (int)at[2]));
    }

    private Vec InUnitCube(GridPlace place) =>
        Vectors.Create(place.I / (2.0 * cells.I), place.J / (2.0 * cells.J), place.K / (2.0 * cells.K));
}
