namespace Ground.Functional;

/// <summary>Where the normal equations of a cone programme have entries: one for each pair of equations that share a block.</summary>
internal sealed class NormalPattern
{
    public NormalPattern(ConeProgramme programme)
    {
        var size = programme.EquationCount;
        var (rowOfPair, columnOfPair) = PairsOf(programme);
        var (pairsByColumn, pairStarts) = SortByColumn(columnOfPair, size);

        EntryOfPair = new int[rowOfPair.Length];
        var starts = new int[size + 1];
        var rows = new List<int>(rowOfPair.Length);
        var latestEntryInRow = new int[size];
        Array.Fill(latestEntryInRow, -1);
        for (var column = 0; column < size; column++)
        {
            latestEntryInRow[column] = rows.Count;
            rows.Add(column);
            foreach (var pair in pairsByColumn.AsSpan(pairStarts[column]..pairStarts[column + 1]))
            {
                var row = rowOfPair[pair];
                if (latestEntryInRow[row] < starts[column])
                {
                    latestEntryInRow[row] = rows.Count;
                    rows.Add(row);
                }

                EntryOfPair[pair] = latestEntryInRow[row];
            }

            starts[column + 1] = rows.Count;
        }

        Matrix = new(starts, [.. rows], Coordinates: [], IsNegative: new bool[size]);
    }

    /// <summary>The lower triangle. Each column starts with its diagonal entry.</summary>
    public SparsePattern Matrix { get; }

    /// <summary>The entry that each pair of terms adds to: block by block, each term with those before it and then with itself.</summary>
    public int[] EntryOfPair { get; }

    private static (int[] Rows, int[] Columns) PairsOf(ConeProgramme programme)
    {
        var terms = programme.Terms;
        var starts = programme.TermStarts;
        List<int> rows = [];
        List<int> columns = [];
        for (var block = 0; block < programme.BlockCount; block++)
        {
            for (var row = starts[block]; row < starts[block + 1]; row++)
            {
                for (var column = starts[block]; column <= row; column++)
                {
                    rows.Add(terms[row].Equation);
                    columns.Add(terms[column].Equation);
                }
            }
        }

        return ([.. rows], [.. columns]);
    }

    /// <summary>A counting sort. It gives the pairs in order, and where each column's start.</summary>
    private static (int[] Pairs, int[] Starts) SortByColumn(int[] columnOfPair, int size)
    {
        var starts = new int[size + 1];
        foreach (var column in columnOfPair)
        {
            starts[column + 1]++;
        }

        for (var column = 0; column < size; column++)
        {
            starts[column + 1] += starts[column];
        }

        var pairs = new int[columnOfPair.Length];
        var nextFree = (int[])starts.Clone();
        for (var pair = 0; pair < pairs.Length; pair++)
        {
            pairs[nextFree[columnOfPair[pair]]++] = pair;
        }

        return (pairs, starts);
    }
}
