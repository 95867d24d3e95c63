namespace Ground.Functional.FiniteElements;

/// <summary>Nested dissection by coordinates: each part is halved along whichever axis needs the fewest unknowns to part its halves.</summary>
internal sealed class Dissection
{
    private const int LargestLeaf = 48;

    private readonly SparsePattern pattern;
    private readonly int[] starts, neighbours;

    // The unknowns of the lower half in the cut that is being tried carry its number.
    private readonly int[] marks;
    private readonly List<int> order = [];
    private int cut;

    public Dissection(SparsePattern pattern)
    {
        (this.pattern, marks, starts, neighbours) = (pattern, new int[pattern.Size], new int[pattern.Size + 2], new int[2 * pattern.Rows.Length]);
        EachEntry((row, column) => (starts[row + 2], starts[column + 2]) = (starts[row + 2] + 1, starts[column + 2] + 1));
        for (var i = 2; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }

        EachEntry((row, column) => (neighbours[starts[row + 1]++], neighbours[starts[column + 1]++]) = (column, row));
        Split([.. Enumerable.Range(0, pattern.Size)]);
        (Order, Position) = ([.. order], new int[pattern.Size]);
        for (var i = 0; i < Order.Length; i++)
        {
            Position[Order[i]] = i;
        }

        Fronts.ForEach(FindBorder);
    }

    /// <summary>The unknown that is eliminated at each position.</summary>
    public int[] Order { get; }

    /// <summary>Each unknown's position.</summary>
    public int[] Position { get; }

    /// <summary>Children before their parents; the root is last.</summary>
    public List<Front> Fronts { get; } = [];

    private void EachEntry(Action<int, int> visit)
    {
        for (var column = 0; column < pattern.Size; column++)
        {
            foreach (var row in pattern.Rows.AsSpan(pattern.Starts[column]..pattern.Starts[column + 1]))
            {
                if (row != column)
                {
                    visit(row, column);
                }
            }
        }
    }

    private ReadOnlySpan<int> Neighbours(int unknown) => neighbours.AsSpan(starts[unknown]..starts[unknown + 1]);

    private Front Split(int[] part)
    {
        var cuts = Enumerable.Range(0, part.Length > LargestLeaf ? 3 : 0).Select(axis => Cut(part, axis)).Where(each => each.Lower.Length > 0).ToList();
        var (lower, own, upper) = cuts.Count == 0 ? ([], part, []) : cuts.MinBy(each => (each.Between.Length + 1.0) / each.Lower.Length / (each.Upper.Length + 1));
        Front[] children = [.. new[] { lower, upper }.Where(half => half.Length > 0).Select(Split)];
        var front = new Front(order.Count, own.Length, own.Count(unknown => !pattern.IsNegative[unknown]), children);
        order.AddRange(own.OrderBy(unknown => pattern.IsNegative[unknown]));
        Fronts.Add(front);
        return front;
    }

    private (int[] Lower, int[] Between, int[] Upper) Cut(int[] part, int axis)
    {
        var places = Array.ConvertAll(part, unknown => pattern.Places[(3 * unknown) + axis]);
        Array.Sort(places);
        var median = places[places.Length / 2];
        var lower = Array.FindAll(part, unknown => pattern.Places[(3 * unknown) + axis] is var place && (place < median || (place == places[0] && place < places[^1])));
        cut++;
        Array.ForEach(lower, unknown => marks[unknown] = cut);
        var (between, upper) = (new List<int>(), new List<int>());
        foreach (var unknown in part.Where(unknown => marks[unknown] != cut))
        {
            var touches = false;
            foreach (var neighbour in Neighbours(unknown))
            {
                touches |= marks[neighbour] == cut;
            }

            (touches ? between : upper).Add(unknown);
        }

        return (lower, [.. between], [.. upper]);
    }

    private void FindBorder(Front front)
    {
        var border = front.Children.SelectMany(child => child.Border).ToHashSet();
        foreach (var unknown in Order.AsSpan(front.First, front.Count))
        {
            foreach (var neighbour in Neighbours(unknown))
            {
                border.Add(Position[neighbour]);
            }
        }

        front.Border = [.. border.Where(position => position >= front.First + front.Count).Order()];
    }
}
