namespace Ground.Functional.FiniteElements.Tests;

/// <summary>A block of hexahedra, or of wedges in pairs, mapped from the unit cube.</summary>
internal sealed class Brick
{
    private readonly (int I, int J, int K) cells;

    public Brick(bool wedges, (int I, int J, int K) cells, Func<Vec, Vec> map, Law law, double? permeability = null)
    {
        this.cells = cells;
        var shape = wedges ? Shape.Wedge : Shape.Hexahedron;
        foreach (var (i, j, k, half) in from i in Enumerable.Range(0, cells.I) from j in Enumerable.Range(0, cells.J) from k in Enumerable.Range(0, cells.K) from half in Enumerable.Range(0, wedges ? 2 : 1) select (i, j, k, half))
        {
            var places = !wedges ? Mesh.PlacesOf(shape, i, j, k)
                : shape.Nodes.Select(at => new GridPlace((2 * i) + (int)(2 * (half == 0 ? at[0] : 1 - at[0])), (2 * j) + (int)(2 * (half == 0 ? at[1] : 1 - at[1])), (2 * k) + 1 + (int)at[2]));
            int[] nodes = [.. places.Select(place => Mesh.Node(place, at => map(Unit(at))))];
            Mesh.Cells.Add(Cell.Solid(shape, nodes, Mesh.PositionsOf(nodes), 1, _ => law, permeability));
        }

        Count = Mesh.Positions.Count;
    }

    public Mesh Mesh { get; } = new();

    public int Count { get; }

    /// <summary>The nodes on the low (0) or high (1) face of an axis.</summary>
    public List<int> Face(int axis, int side) => [.. Enumerable.Range(0, Count).Where(node => Unit(Mesh.Places[node])[axis] == side)];

    /// <summary>A node whose x slot carries a force.</summary>
    public int Loaded(double force)
    {
        var plate = Mesh.Plate(Vec.Zero);
        Mesh.Fix(plate, Mesh.Y, Mesh.Z);
        Mesh.Loads[plate] = force * Space.Axis(Mesh.X);
        return plate;
    }

    public March Solve(params double[] days)
    {
        var march = new March(Mesh, new([new(0, 1, IsKept: true, Turns: true), .. days.Select(time => new Stop(time, 1, IsKept: true))], _ => []) { Refine = 2 }, Memory.OfMachine, default);
        march.Run(null);
        Assert.True(march.IsComplete);
        return march;
    }

    private Vec Unit(GridPlace place) => Space.At(place.I / (2.0 * cells.I), place.J / (2.0 * cells.J), place.K / (2.0 * cells.K));
}
