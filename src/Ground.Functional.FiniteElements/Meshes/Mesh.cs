namespace Ground.Functional.FiniteElements;

/// <summary>A model as it is built: nodes, cells, constraints and loads, in kN and m.</summary>
/// <remarks>
/// A node has four degrees of freedom, in the lanes of one vector: x, y, z and pore pressure. A "dof" is the number of one of them,
/// counted through all the nodes.
/// </remarks>
internal sealed class Mesh
{
    public const int Lanes = 4;
    public const int X = 0;
    public const int Y = 1;
    public const int Z = 2;
    public const int Water = 3;

    private readonly Dictionary<GridPlace, int> nodeAt = [];

    public List<Vec> Positions { get; } = [];

    public List<GridPlace> Places { get; } = [];

    /// <summary>The nodal forces at a load factor of 1.</summary>
    public List<Vec> Loads { get; } = [];

    public List<Cell> Cells { get; } = [];

    /// <summary>Linear multi-point constraints: the dofs that are sums of others. An empty sum is a fixed dof.</summary>
    public Dictionary<int, (int Dof, double Factor)[]> Constraints { get; } = [];

    /// <summary>A spring that holds one dof. A stiff one turns a load into a set displacement.</summary>
    public (int Dof, double Stiffness)? Spring { get; set; }

    public static int Dof(int node, int lane) => (Lanes * node) + lane;

    public static int NodeOf(int dof) => dof / Lanes;

    public static int LaneOf(int dof) => dof % Lanes;

    public int? FindNode(GridPlace place) => nodeAt.TryGetValue(place, out var node) ? node : null;

    public int GetOrAddNode(GridPlace place, Func<GridPlace, Vec> positionOf)
    {
        if (nodeAt.TryAdd(place, Positions.Count))
        {
            Positions.Add(positionOf(place));
            Places.Add(place);
            Loads.Add(Vec.Zero);
        }

        return nodeAt[place];
    }

    /// <summary>The node at each place. Those that are new are added in order.</summary>
    public int[] GetOrAddNodes(IEnumerable<GridPlace> places, Func<GridPlace, Vec> positionOf)
    {
        List<int> nodes = new(CellShape.MostNodes);
        foreach (var place in places)
        {
            nodes.Add(GetOrAddNode(place, positionOf));
        }

        return [.. nodes];
    }

    /// <summary>Adds a node of no cell, whose dofs are the movements of a rigid plate.</summary>
    public int AddPlateNode(Vec position)
    {
        // It touches so many others that the solver should eliminate it last, so its place lies beyond them all.
        var place = new GridPlace(int.MaxValue, int.MaxValue, int.MaxValue, Body: Positions.Count);
        return GetOrAddNode(place, _ => position);
    }

    public Vec[] PositionsOf(int[] nodes) => Array.ConvertAll(nodes, node => Positions[node]);

    /// <summary>Holds some of a node's dofs at zero, in place of any other constraint on them.</summary>
    public void Fix(int node, params ReadOnlySpan<int> lanes)
    {
        foreach (var lane in lanes)
        {
            Constraints[Dof(node, lane)] = [];
        }
    }

    /// <summary>Makes a dof a sum of others, unless it is already fixed or tied.</summary>
    public void Tie(int node, int lane, params (int Dof, double Factor)[] terms) => Constraints.TryAdd(Dof(node, lane), terms);

    /// <summary>Makes some of a node's dofs equal to the same ones of another node, unless they are already fixed or tied.</summary>
    public void TieToNode(int node, int master, params ReadOnlySpan<int> lanes)
    {
        foreach (var lane in lanes)
        {
            Tie(node, lane, (Dof(master, lane), 1));
        }
    }
}
