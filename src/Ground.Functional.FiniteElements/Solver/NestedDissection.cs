namespace Ground.Functional.FiniteElements;

/// <summary>
/// An order of elimination that keeps the factor sparse, by George's nested dissection. Each part of the graph is halved by its
/// coordinates, along whichever axis has the smallest separator. The separator is eliminated after both halves.
/// </summary>
/// <remarks>An unknown's "position" is its place in that order.</remarks>
internal sealed class NestedDissection
{
    /// <summary>A part this small fills only four strips, and is eliminated as one dense front.</summary>
    private const int LargestLeaf = 48;

    private readonly SparsePattern pattern;
    private readonly AdjacencyGraph graph;
    private readonly List<int> order = [];

    // The unknowns in the lower half of the latest bisection are marked with its number, so no mark need be cleared.
    private readonly int[] marks;
    private int latestBisection;

    public NestedDissection(SparsePattern pattern)
    {
        this.pattern = pattern;
        graph = new(pattern);
        marks = new int[pattern.Size];
        Dissect([.. Enumerable.Range(0, pattern.Size)]);

        Order = [.. order];
        Position = new int[pattern.Size];
        for (var i = 0; i < Order.Length; i++)
        {
            Position[Order[i]] = i;
        }

        foreach (var front in Fronts)
        {
            front.Border = BorderOf(front);
        }
    }

    /// <summary>The unknown that is eliminated at each position.</summary>
    public int[] Order { get; }

    /// <summary>Each unknown's position.</summary>
    public int[] Position { get; }

    /// <summary>The assembly tree, with children before their parents.</summary>
    public List<Front> Fronts { get; } = [];

    public Front Root => Fronts[^1];

    /// <summary>Orders a part of the graph, and gives the root of its subtree.</summary>
    private Front Dissect(int[] part)
    {
        if (BestBisection(part) is not { } bisection)
        {
            return AddFront(part, children: []);
        }

        List<Front> children = [Dissect(bisection.Lower)];
        if (bisection.Upper.Length > 0)
        {
            children.Add(Dissect(bisection.Upper));
        }

        return AddFront(bisection.Separator, [.. children]);
    }

    private Front AddFront(int[] unknowns, Front[] children)
    {
        var positiveCount = unknowns.Count(unknown => !pattern.IsNegative[unknown]);
        var front = new Front(order.Count, unknowns.Length, positiveCount, children);
        Fronts.Add(front);

        var positiveFirst = unknowns.OrderBy(unknown => pattern.IsNegative[unknown]);
        order.AddRange(positiveFirst);
        return front;
    }

    /// <summary>Null if the part is small, or if all its unknowns lie at one place.</summary>
    private Bisection? BestBisection(int[] part)
    {
        if (part.Length <= LargestLeaf)
        {
            return null;
        }

        Bisection[] candidates = [Bisect(part, axis: 0), Bisect(part, axis: 1), Bisect(part, axis: 2)];
        return candidates.Where(candidate => candidate.Lower.Length > 0).MinBy(candidate => candidate.Cost);
    }

    /// <summary>Cuts at the median. The separator is those unknowns beyond the cut that have a neighbour before it.</summary>
    private Bisection Bisect(int[] part, int axis)
    {
        var lower = LowerHalf(part, axis);
        latestBisection++;
        foreach (var unknown in lower)
        {
            marks[unknown] = latestBisection;
        }

        List<int> separator = [];
        List<int> upper = [];
        foreach (var unknown in part.Where(unknown => !IsInLowerHalf(unknown)))
        {
            var side = TouchesLowerHalf(unknown) ? separator : upper;
            side.Add(unknown);
        }

        return new(lower, [.. separator], [.. upper]);
    }

    private int[] LowerHalf(int[] part, int axis)
    {
        var sorted = Array.ConvertAll(part, unknown => pattern.Coordinate(unknown, axis));
        Array.Sort(sorted);
        var least = sorted[0];
        var median = sorted[sorted.Length / 2];
        var greatest = sorted[^1];

        // If most unknowns share the least coordinate, nothing lies below the median, and they are the lower half.
        bool IsLower(double coordinate) => coordinate < median || (coordinate == least && coordinate < greatest);
        return Array.FindAll(part, unknown => IsLower(pattern.Coordinate(unknown, axis)));
    }

    private bool IsInLowerHalf(int unknown) => marks[unknown] == latestBisection;

    private bool TouchesLowerHalf(int unknown)
    {
        foreach (var neighbour in graph.NeighboursOf(unknown))
        {
            if (IsInLowerHalf(neighbour))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Symbolic factorisation: a front's border is the later unknowns among its neighbours and its children's borders.</summary>
    private int[] BorderOf(Front front)
    {
        var touched = front.Children.SelectMany(child => child.Border).ToHashSet();
        foreach (var unknown in Order.AsSpan(front.First, front.Count))
        {
            foreach (var neighbour in graph.NeighboursOf(unknown))
            {
                touched.Add(Position[neighbour]);
            }
        }

        return [.. touched.Where(position => position >= front.First + front.Count).Order()];
    }

    private sealed record Bisection(int[] Lower, int[] Separator, int[] Upper)
    {
        /// <summary>Least for a small separator between even halves. Adding one ranks an empty separator or upper half too.</summary>
        public double Cost => (Separator.Length + 1.0) / Lower.Length / (Upper.Length + 1);
    }
}
