namespace Ground.Functional.FiniteElements;

/// <summary>A node's place on a grid, in half cells. Nodes of different bodies may share a place.</summary>
internal readonly record struct GridPlace(int I, int J, int K, int Body = 0);

/// <summary>A model as it is built: nodes, cells, constraints and loads, in kN and m. Each node has four slots: x, y, z and pore pressure.</summary>
internal sealed class Mesh
{
    public const int Lanes = 4, X = 0, Y = 1, Z = 2, Water = 3;

    private readonly Dictionary<GridPlace, int> numbers = [];

    public List<Vec> Positions { get; } = [];

    public List<GridPlace> Places { get; } = [];

    /// <summary>The nodal forces at a load factor of 1.</summary>
    public List<Vec> Loads { get; } = [];

    public List<Cell> Cells { get; } = [];

    /// <summary>The slots that are sums of others. An empty sum is a fixed slot.</summary>
    public Dictionary<int, (int Slot, double Factor)[]> Ties { get; } = [];

    /// <summary>A spring that holds one slot. A stiff one turns a load into a set displacement.</summary>
    public (int Slot, double Stiffness)? Spring { get; set; }

    public static int Slot(int node, int lane) => (Lanes * node) + lane;

    public int? Find(GridPlace place) => numbers.TryGetValue(place, out var node) ? node : null;

    public int Node(GridPlace place, Func<GridPlace, Vec> position)
    {
        if (numbers.TryAdd(place, Positions.Count))
        {
            Positions.Add(position(place));
            Places.Add(place);
            Loads.Add(Vec.Zero);
        }

        return numbers[place];
    }

    /// <summary>The places of a hexahedron's nodes, or of a wedge's whose first edge is the axis of a polar grid.</summary>
    public static IEnumerable<GridPlace> PlacesOf(Shape shape, int i, int j, int k) => shape.Nodes.Select(at => shape == Shape.Hexahedron
        ? new GridPlace((2 * i) + 1 + (int)at[0], (2 * j) + 1 + (int)at[1], (2 * k) + 1 + (int)at[2])
        : at[0] + at[1] is > 0 and var radius ? new((int)(2 * radius), (2 * j) + (int)(2 * at[1] / radius), (2 * k) + 1 + (int)at[2]) : new(0, 0, (2 * k) + 1 + (int)at[2]));

    /// <summary>A node of no cell, whose slots are the movements of a rigid plate. It is ordered last, since it touches so many.</summary>
    public int Plate(Vec position) => Node(new(int.MaxValue, int.MaxValue, int.MaxValue, Positions.Count), _ => position);

    public Vec[] PositionsOf(int[] nodes) => Array.ConvertAll(nodes, node => Positions[node]);

    public void Fix(int node, params ReadOnlySpan<int> lanes)
    {
        foreach (var lane in lanes)
        {
            Ties[Slot(node, lane)] = [];
        }
    }

    /// <summary>Leaves a slot that is already fixed or tied as it is.</summary>
    public void Tie(int node, int lane, params (int Slot, double Factor)[] terms) => Ties.TryAdd(Slot(node, lane), terms);
}
