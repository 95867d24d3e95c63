namespace Ground.Functional;

/// <summary>Unknowns that are eliminated together, after those of its children.</summary>
internal sealed record Supernode(int[] Unknowns, Supernode[] Children);

/// <summary>The fronts that a tree of supernodes gives, and the order of elimination.</summary>
/// <remarks>An unknown's "position" is its place in that order.</remarks>
internal sealed class AssemblyTree
{
    private readonly SparsePattern pattern;
    private readonly List<int> order = [];

    public AssemblyTree(SparsePattern pattern, Supernode root)
    {
        this.pattern = pattern;
        AddSubtree(root);

        Order = [.. order];
        Position = new int[pattern.Size];
        for (var i = 0; i < Order.Length; i++)
        {
            Position[Order[i]] = i;
        }

        FindBorders();
    }

    /// <summary>The unknown that is eliminated at each position.</summary>
    public int[] Order { get; }

    /// <summary>Each unknown's position.</summary>
    public int[] Position { get; }

    /// <summary>The fronts, with children before their parents.</summary>
    public List<Front> Fronts { get; } = [];

    public Front Root => Fronts[^1];

    private Front AddSubtree(Supernode node)
    {
        var children = Array.ConvertAll(node.Children, AddSubtree);
        var positive = Array.FindAll(node.Unknowns, unknown => !pattern.IsNegative[unknown]);
        var front = new Front(order.Count, node.Unknowns.Length, positive.Length, children);
        Fronts.Add(front);
        order.AddRange(positive);
        order.AddRange(Array.FindAll(node.Unknowns, unknown => pattern.IsNegative[unknown]));
        return front;
    }

    /// <summary>Symbolic factorisation: a front's border is the later unknowns among its neighbours and its children's borders.</summary>
    private void FindBorders()
    {
        var graph = new AdjacencyGraph(pattern);
        var latestFrontAt = new Front[pattern.Size];
        foreach (var front in Fronts)
        {
            List<int> border = [];
            void Touch(int position)
            {
                if (position >= front.First + front.Count && latestFrontAt[position] != front)
                {
                    latestFrontAt[position] = front;
                    border.Add(position);
                }
            }

            foreach (var child in front.Children)
            {
                Array.ForEach(child.Border, Touch);
            }

            foreach (var unknown in Order.AsSpan(front.First, front.Count))
            {
                foreach (var neighbour in graph.NeighboursOf(unknown))
                {
                    Touch(Position[neighbour]);
                }
            }

            border.Sort();
            front.Border = [.. border];
        }
    }
}
