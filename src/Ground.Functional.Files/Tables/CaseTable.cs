namespace Ground.Functional.Files;

/// <summary>The result of one row of a <see cref="CaseTable"/>.</summary>
public sealed record TableRow
{
    internal TableRow(int line, string? name, Analysis? analysis, ValueList<InputProblem> problems) => (Line, Name, Analysis, Problems) = (line, name, analysis, problems);

    /// <summary>The line on which the row starts, counted from 1.</summary>
    public int Line { get; }

    /// <summary>Its name, if the table gives one.</summary>
    public string? Name { get; }

    /// <summary>The analysis of its one footing; null if the row has problems.</summary>
    public Analysis? Analysis { get; }

    /// <summary>What is wrong with the row.</summary>
    public ValueList<InputProblem> Problems { get; }
}

/// <summary>Tables of cases in CSV, xlsx or xls, with one footing and its ground in each row.</summary>
public static class CaseTable
{
    private const int RowsAtOnce = 256;
    private const int MostTitleRows = 30;

    /// <summary>Analyses the table at a path. See the other overload.</summary>
    /// <param name="path">The file.</param>
    /// <param name="progress">Receives the share of the file that has been read, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static IEnumerable<TableRow> Analyse(string path, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        using var stream = InputFile.OpenStream(path, "a table");
        foreach (var row in Analyse(stream, path, progress, cancellation))
        {
            yield return row;
        }
    }

    /// <summary>Analyses a table of any length as it is enumerated: in order, on all cores and in constant memory. A bad row keeps its place.</summary>
    /// <param name="table">The table. Of a workbook, which must be seekable and is held in memory, the first visible sheet is read.</param>
    /// <param name="name">The name that messages call it by.</param>
    /// <param name="progress">Receives the share of a seekable stream that has been read, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The heading is wrong, or there are no rows. It is thrown before the first row.</exception>
    public static IEnumerable<TableRow> Analyse(Stream table, string name, IProgress<double>? progress, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(table);
        CaseColumns? columns = null;
        var hasRows = false;
        foreach (var chunk in Rows(table, name).Chunk(RowsAtOnce * Environment.ProcessorCount))
        {
            var rows = chunk;
            if (columns is null)
            {
                var at = Math.Max(0, Array.FindIndex(chunk, 0, Math.Min(chunk.Length, MostTitleRows), CaseColumns.IsHeading));
                var units = chunk.ElementAtOrDefault(at + 1) is { } below && Headings.IsUnitRow(below) ? below : null;
                (columns, rows) = (new(chunk[at], units, name), chunk[(at + (units is null ? 1 : 2))..]);
            }

            var results = new TableRow[rows.Length];
            Work.Each(rows.Length, null, i => results[i] = Row(columns, rows[i], cancellation), cancellation);
            foreach (var result in results)
            {
                hasRows = true;
                yield return result;
            }

            if (table.CanSeek)
            {
                progress?.Report((double)table.Position / Math.Max(1, table.Length));
            }
        }

        if (!hasRows)
        {
            throw new Problems(name).Fatal(1, "", "The table has no rows.", "Give a row of headings, and a case in each row below it.");
        }
    }

    private static IEnumerable<CsvRow> Rows(Stream table, string name)
    {
        Span<byte> start = stackalloc byte[4];
        if (table.CanSeek)
        {
            table.Seek(-table.ReadAtLeast(start, start.Length, throwOnEndOfStream: false), SeekOrigin.Current);
        }

        string? first = null;
        return Workbook.Starts(start) ? InputFile.FromStream(table, name).Rows().TakeWhile(row => row.Sheet == (first ??= row.Sheet)) : CsvRows.Of(TextLines.Of(table));
    }

    private static TableRow Row(CaseColumns columns, CsvRow row, CancellationToken cancellation)
    {
        try
        {
            return new(row.Line, columns.NameOf(row), Analysis.Of(columns.Read(row), null, cancellation), []);
        }
        catch (InputException error)
        {
            return new(row.Line, columns.NameOf(row), null, error.Problems);
        }
    }
}
