namespace Ground.Functional;

/// <summary>The graph of a symmetric matrix: two unknowns are neighbours if an entry joins them.</summary>
internal sealed class AdjacencyGraph
{
    // The neighbours of every unknown in turn, and where each unknown's begin.
    private readonly int[] neighbours;
    private readonly int[] starts;

    public AdjacencyGraph(SparsePattern pattern)
    {
        var degrees = new int[pattern.Size];
        ForEachEdge(pattern, (row, column) =>
        {
            degrees[row]++;
            degrees[column]++;
        });

        starts = new int[pattern.Size + 1];
        for (var unknown = 0; unknown < pattern.Size; unknown++)
        {
            starts[unknown + 1] = starts[unknown] + degrees[unknown];
        }

        neighbours = new int[starts[^1]];
        var nextFree = (int[])starts.Clone();
        ForEachEdge(pattern, (row, column) =>
        {
            neighbours[nextFree[row]++] = column;
            neighbours[nextFree[column]++] = row;
        });
    }

    public ReadOnlySpan<int> NeighboursOf(int unknown) => neighbours.AsSpan(starts[unknown]..starts[unknown + 1]);

    private static void ForEachEdge(SparsePattern pattern, Action<int, int> visit)
    {
        for (var column = 0; column < pattern.Size; column++)
        {
            foreach (var row in pattern.RowsOf(column))
            {
                if (row != column)
                {
                    visit(row, column);
                }
            }
        }
    }
}
