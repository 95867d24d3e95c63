namespace Ground.Functional.Files;

/// <summary>Reads every table of a CSV file or a workbook into holes.</summary>
/// <param name="file">The file.</param>
/// <param name="hints">The user's units for columns that state none; and, under "test", the kind of its triaxial tests.</param>
/// <param name="problems">Takes what cannot be read.</param>
internal sealed class TableHoles(InputFile file, IReadOnlyDictionary<string, string> hints, Problems problems)
{
    /// <summary>The name of a hole that the file does not name.</summary>
    private const string DefaultHoleId = "1";

    private const int MostUnknownColumnsNamed = 20;

    private readonly OrderedDictionary<string, HoleDraft> holes = [];

    /// <summary>Which holes have rows on which sheet.</summary>
    private readonly HashSet<(string? Sheet, HoleDraft Hole)> holesOfSheets = [];

    /// <summary>For each hole, the first sheet that gave it penetration tests without naming it.</summary>
    private readonly Dictionary<HoleDraft, string?> sheetOfUnnamedTests = [];

    /// <summary>What is not read. It belongs to no one hole, so every hole is warned of it.</summary>
    private readonly List<(int Line, Phrase Message)> unread = [];

    public ValueList<Borehole> Read()
    {
        var contents = FileTables.Of(file, problems);
        foreach (var row in contents.HiddenRows)
        {
            unread.Add((row.Line, Phrases.SiteTable.HiddenSheet(Problems.Quote(row.Sheet ?? ""))));
        }

        foreach (var table in contents.Tables.Where(table => table.Rows.Count > 0))
        {
            ReadTable(TableMeaning.Resolve(table, hints), contents);
        }

        NoteNumbersWithoutHeadings(TakeWaterLevels(contents.LooseRows));
        if (holes.Count == 0 && problems.Count == 0)
        {
            problems.Add(contents.Tables[0].Heading.Line, "", "The table has no rows.", "Give values under the headings.");
        }

        return [.. holes.Values.Select(Finish)];
    }

    /// <summary>A CSV row with more cells than headings may have had a number split at its comma.</summary>
    private static bool OverflowsHeadings(SiteTable table, CsvRow row)
    {
        var width = Math.Max(table.Heading.Cells.Count, table.Columns[^1].Index + 1);
        return row.Sheet is null && row.Cells.Skip(width).Any(cell => cell != "");
    }

    private static void AddWaterLevel(SiteTableRow row)
    {
        const string Key = "waterTable";
        var isDry = Headings.Bare(row.Text(Key) ?? "") is "DRY" or "NONE" or "なし" or "無し";
        if (isDry || row.Optional(Key, Dimension.Length, LogRanges.WaterDepth) is not { } depth)
        {
            return;
        }

        if (depth < 0)
        {
            const string Remedy = "Give the depth below the surface as a positive number, or 0 for standing water.";
            row.AddProblem(Key, "A negative level could be below the ground or above it.", Remedy);
        }

        row.Hole.Water.Add(depth, row.Line);
    }

    private void ReadTable(SiteTable table, FileTables contents)
    {
        CheckColumns(table);

        var firstHoleId = table.Has("hole") ? null : contents.ImpliedHoleOf(table);
        var (rows, notes) = SortRows(table, firstHoleId);
        foreach (var note in TakeWaterLevels(notes).Where(note => !TableNotes.IsTitle(note, contents.Tables)))
        {
            unread.Add((note.Line, Phrases.SiteTable.TotalOrNote(Problems.Quote(note.FirstFilled))));
        }

        foreach (var rowsOfHole in rows.GroupBy(row => row.Hole))
        {
            CheckSheetOfTests(table, rowsOfHole.First());
            ReaderOf(table).Invoke([.. rowsOfHole]);
        }
    }

    /// <summary>What reads one hole's rows of a table.</summary>
    private Action<List<SiteTableRow>> ReaderOf(SiteTable table) => table.Kind switch
    {
        SiteTableKind.Log => rows => LogRows.Read(table, rows),
        SiteTableKind.SettlementReadings => rows => SettlementRows.Read(table, rows),
        SiteTableKind.TriaxialCurves => rows => TriaxialRows.Read(rows, hints.GetValueOrDefault("test")),
        SiteTableKind.OedometerCurves => rows => OedometerRows.Read(table, rows),
        SiteTableKind.Sounding => SoundingRows.Read,
    };

    private void CheckColumns(SiteTable table)
    {
        var repeated = table.Columns
            .Where(column => column.HoldsValues)
            .GroupBy(column => column.Key)
            .FirstOrDefault(same => same.Count() > 1);
        if (repeated is not null)
        {
            var cause = $"Two columns mean {repeated.Key}.";
            throw problems.Fatal(table.Heading.Line, repeated.Last().Heading, cause, "Keep one, or rename the other.");
        }

        var unknown = table.Columns.FindAll(column => column.Key is null);
        if (unknown.Count > 0)
        {
            var headings = unknown.Take(MostUnknownColumnsNamed).Select(column => Problems.Quote(column.Heading));
            unread.Add((table.Heading.Line, Phrases.SiteTable.UnknownColumns(string.Join(", ", headings))));
        }
    }

    /// <summary>Tells a table's data from its notes, and gives each row of data to its hole, with any water level that it has.</summary>
    private (List<SiteTableRow> Data, List<CsvRow> Notes) SortRows(SiteTable table, string? holeId)
    {
        var valueColumns = table.Columns.FindAll(column => column.HoldsValues);
        var valueCells = table.Rows.SelectMany(row => valueColumns.Select(column => row.CellAt(column.Index)));
        var mark = new DecimalMark(valueCells, table.Heading.Delimiter);

        List<SiteTableRow> data = [];
        List<CsvRow> notes = [];
        foreach (var row in table.Rows)
        {
            if (row.Fault is var (cause, remedy))
            {
                problems.Add(row.Line, "", cause, remedy);
            }
            else if (TableNotes.IsNote(table, row))
            {
                notes.Add(row);
            }
            else if (OverflowsHeadings(table, row))
            {
                var overflow = $"The row has {row.Cells.Count} cells under {table.Heading.Cells.Count} headings.";
                problems.Add(row.Line, "", overflow, "Quote a cell that holds the delimiter, such as a number with a decimal comma.");
            }
            else
            {
                // A blank in the column of holes goes on from above.
                var ownId = table["hole"] is { } column ? row.CellAt(column.Index) : "";
                holeId = ownId == "" ? holeId : ownId;

                var dataRow = new SiteTableRow(table, row, mark, HoleNamed(holeId ?? DefaultHoleId), problems);
                holesOfSheets.Add((row.Sheet, dataRow.Hole));
                AddWaterLevel(dataRow);
                data.Add(dataRow);
            }
        }

        return (data, notes);
    }

    private HoleDraft HoleNamed(string name)
    {
        var id = Typing.Fold(Typing.OneLine(name));
        if (!holes.TryGetValue(id, out var hole))
        {
            hole = new(id, file.Name);
            holes.Add(id, hole);
        }

        return hole;
    }

    /// <summary>Tests on two sheets that name no hole are likely of two holes, and must not be mixed into one.</summary>
    private void CheckSheetOfTests(SiteTable table, SiteTableRow firstRow)
    {
        if (!table.HasPenetrationTests || table.Has("hole"))
        {
            return;
        }

        sheetOfUnnamedTests.TryAdd(firstRow.Hole, table.Heading.Sheet);
        if (sheetOfUnnamedTests[firstRow.Hole] != table.Heading.Sheet)
        {
            const string Cause = "Two sheets have penetration tests, and neither says of which hole.";
            firstRow.AddProblem("depth", Cause, "Add a column named 'hole' to each table.");
        }
    }

    /// <summary>Reads the rows that are labelled water levels, and gives back the others.</summary>
    private List<CsvRow> TakeWaterLevels(List<CsvRow> rows)
    {
        List<CsvRow> others = [];
        foreach (var row in rows)
        {
            if (TableNotes.AsWaterLevel(row) is not { } level)
            {
                others.Add(row);
                continue;
            }

            var mark = new DecimalMark(row.Cells, row.Delimiter);
            foreach (var hole in HolesOf(row.Sheet))
            {
                AddWaterLevel(new(level, row, mark, hole, problems));
            }
        }

        return others;
    }

    /// <summary>The holes that have rows on a sheet; every hole if none has.</summary>
    private List<HoleDraft> HolesOf(string? sheet)
    {
        var onSheet = holes.Values.Where(hole => holesOfSheets.Contains((sheet, hole))).ToList();
        return onSheet.Count > 0 ? onSheet : [.. holes.Values];
    }

    /// <summary>A title may hold a number, but a row of several is data that is being lost. It is said once for each sheet.</summary>
    private void NoteNumbersWithoutHeadings(List<CsvRow> looseRows)
    {
        var rowsOfNumbers = looseRows.Where(row => row.Cells.Count(NumberText.IsNumber) > 1);
        foreach (var row in rowsOfNumbers.DistinctBy(row => row.Sheet))
        {
            var message = row.Sheet is null
                ? Phrases.SiteTable.NumbersWithoutHeadings
                : Phrases.SiteTable.NumbersWithoutHeadingsIn(Problems.Quote(row.Sheet));
            unread.Add((row.Line, message));
        }
    }

    private Borehole Finish(HoleDraft hole)
    {
        foreach (var (line, message) in unread)
        {
            hole.Warn(line, message, WarningCodes.NotRead);
        }

        return hole.Finish(problems);
    }
}
