namespace Ground.Functional;

/// <summary>
/// An order of elimination that keeps the factor sparse, by George's nested dissection. Each part of the graph is halved by its
/// coordinates, along whichever axis has the smallest separator. The separator is eliminated after both halves.
/// </summary>
internal sealed class NestedDissection
{
    /// <summary>A part this small fills only four strips, and is eliminated as one dense front.</summary>
    private const int LargestLeaf = 48;

    private readonly SparsePattern pattern;
    private readonly AdjacencyGraph graph;

    // The unknowns in the lower half of the latest bisection are marked with its number, so no mark need be cleared.
    private readonly int[] marks;
    private int latestBisection;

    private NestedDissection(SparsePattern pattern)
    {
        this.pattern = pattern;
        graph = new(pattern);
        marks = new int[pattern.Size];
    }

    /// <summary>The root of the tree.</summary>
    public static Supernode Of(SparsePattern pattern) => new NestedDissection(pattern).Dissect([.. Enumerable.Range(0, pattern.Size)]);

    /// <summary>Orders a part of the graph, and gives the root of its subtree.</summary>
    private Supernode Dissect(int[] part)
    {
        if (BestBisection(part) is not { } bisection)
        {
            return new(part, Children: []);
        }

        List<Supernode> children = [Dissect(bisection.Lower)];
        if (bisection.Upper.Length > 0)
        {
            children.Add(Dissect(bisection.Upper));
        }

        return new(bisection.Separator, [.. children]);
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

    private sealed record Bisection(int[] Lower, int[] Separator, int[] Upper)
    {
        /// <summary>Least for a small separator between even halves. Adding one ranks an empty separator or upper half too.</summary>
        public double Cost => (Separator.Length + 1.0) / Lower.Length / (Upper.Length + 1);
    }
}
