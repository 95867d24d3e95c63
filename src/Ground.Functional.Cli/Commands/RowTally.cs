namespace Ground.Functional.Cli;

/// <summary>Passes a table's rows on, and counts and tells the bad ones. The first row is read at once, so that a bad heading leaves no output.</summary>
internal sealed class RowTally(IEnumerator<TableRow> source, TextWriter errors)
{
    private const int MostTold = 20;

    private readonly bool hasRows = source.MoveNext();

    public long Bad { get; private set; }

    public bool AllPass { get; private set; } = true;

    public IEnumerable<TableRow> Rows()
    {
        for (var more = hasRows; more; more = source.MoveNext())
        {
            var row = source.Current;
            AllPass &= row.Analysis?.Passes is true;
            if (row.Problems.Count > 0 && ++Bad <= MostTold)
            {
                errors.WriteLine(string.Join('\n', row.Problems));
            }

            yield return row;
        }

        if (Bad > MostTold)
        {
            errors.WriteLine(Invariant($"{Bad:N0} rows are bad in all; the results say why for each."));
        }
    }
}
