namespace Ground.Functional.Cli;

/// <summary>Passes a table's rows on, counts the bad ones, and tells of the first few on standard error.</summary>
internal sealed class RowTally(IEnumerator<TableRow> source, TextWriter errors)
{
    private const int MostRowsTold = 20;

    /// <summary>The first row is read at once, so that a table with a bad heading fails before anything is written.</summary>
    private readonly bool hasRows = source.MoveNext();

    public long BadRows { get; private set; }

    /// <summary>Whether every row so far is shown to pass its checks.</summary>
    public bool AllPass { get; private set; } = true;

    /// <summary>The rows, which can be gone through once.</summary>
    public IEnumerable<TableRow> Rows()
    {
        for (var hasRow = hasRows; hasRow; hasRow = source.MoveNext())
        {
            Count(source.Current);
            yield return source.Current;
        }

        if (BadRows > MostRowsTold)
        {
            errors.WriteLine(Invariant($"{BadRows:N0} rows are bad in all; the results say why for each."));
        }
    }

    private void Count(TableRow row)
    {
        AllPass &= row.Analysis?.Passes is true;
        if (row.Problems.Count == 0)
        {
            return;
        }

        BadRows++;
        if (BadRows <= MostRowsTold)
        {
            errors.WriteLine(string.Join('\n', row.Problems));
        }
    }
}
