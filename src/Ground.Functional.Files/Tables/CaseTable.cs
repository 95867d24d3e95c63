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
    /// <param name="table">The table. Of a workbook, which must be seekable and is held in memory, the first visible sheet with headings is read, and a warning names the others.</param>
    /// <param name="name">The name that messages call it by.</param>
    /// <param name="progress">Receives the share of a seekable stream that has been read, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The heading is wrong, or there are no rows. It is thrown before the first row.</exception>
    public static IEnumerable<TableRow> Analyse(Stream table, string name, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(table);
        CaseColumns? columns = null;
        var hasRows = false;
        var (source, unread) = Rows(table, name);
        foreach (var chunk in source.Chunk(RowsAtOnce * Environment.ProcessorCount))
        {
            var rows = chunk;
            if (columns is null)
            {
                var (heading, at) = Heading(chunk);
                var units = chunk.ElementAtOrDefault(at + 1) is { } below && Headings.IsUnitRow(below) ? below : null;
                (columns, rows) = (new(heading, units, name), chunk[(at + (units is null ? 1 : 2))..]);
            }

            var results = new TableRow[rows.Length];
            ParallelLoop.For(rows.Length, null, i => results[i] = Row(columns, rows[i], unread, cancellation), cancellation);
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

    /// <summary>The headings, and the index of their last row. They take two rows if together they say more than either alone.</summary>
    private static (CsvRow Heading, int Index) Heading(CsvRow[] rows)
    {
        for (var i = 0; i < Math.Min(rows.Length, MostTitleRows); i++)
        {
            var below = rows.ElementAtOrDefault(i + 1);
            if (below is not null && !Headings.IsUnitRow(below) && CaseColumns.Stacked(rows[i], below) is var both
                && CaseColumns.Known(both) > Math.Max(1, Math.Max(CaseColumns.Known(rows[i]), CaseColumns.Known(below))))
            {
                return (both, i + 1);
            }

            if (CaseColumns.Known(rows[i]) > 1)
            {
                return (rows[i], i);
            }
        }

        return (rows[0], 0);
    }

    private static (IEnumerable<CsvRow> Rows, ValueList<DesignWarning> Unread) Rows(Stream table, string name)
    {
        Span<byte> start = stackalloc byte[4];
        if (table.CanSeek)
        {
            table.Seek(-table.ReadAtLeast(start, start.Length, throwOnEndOfStream: false), SeekOrigin.Current);
        }

        if (!Workbook.Starts(start))
        {
            return (CsvRows.Of(TextLines.Of(table)), []);
        }

        var file = InputFile.FromStream(table, name);
        var sheets = file.Rows(MostTitleRows).GroupBy(row => row.Sheet ?? "").ToList();
        var chosen = sheets.Where(sheet => !sheet.First().IsHidden).OrderBy(sheet => CaseColumns.Known(Heading([.. sheet]).Heading) < 2).FirstOrDefault()?.Key;
        var others = string.Join(", ", sheets.Where(sheet => sheet.Key != chosen).Take(20).Select(sheet => Problems.Quote(sheet.Key)));
        return (file.Rows().SkipWhile(row => row.Sheet != chosen).TakeWhile(row => row.Sheet == chosen),
            others == "" ? [] : [new(WarningCodes.NotRead, $"Only the sheet {Problems.Quote(chosen ?? "")} is read, not {others}.")]);
    }

    private static TableRow Row(CaseColumns columns, CsvRow row, ValueList<DesignWarning> unread, CancellationToken cancellation)
    {
        try
        {
            return new(row.Line, columns.NameOf(row), Analysis.Of(columns.Read(row) with { Warnings = unread }, null, cancellation), []);
        }
        catch (InputException error)
        {
            return new(row.Line, columns.NameOf(row), null, error.Problems);
        }
    }
}
