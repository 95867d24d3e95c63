namespace Ground.Functional.Files;

/// <summary>Reads every table of a CSV file or a workbook into holes.</summary>
internal sealed class TableHoles(InputFile file, IReadOnlyDictionary<string, string> hints, Problems problems)
{
    private const int MostRows = 1_000_000;

    private static readonly string[] Totals = ["TOTAL", "TOTALS", "SUM", "MEAN", "AVERAGE", "合計", "計", "平均"];
    private static readonly string?[] Labels = [null, "hole", "sample", "name", "soil", "layer", "note", "date", "test"];

    private readonly OrderedDictionary<string, HoleDraft> holes = [];
    private readonly HashSet<(string? Sheet, HoleDraft Hole)> sheets = [];
    private readonly Dictionary<HoleDraft, string?> testedIn = [];
    private readonly List<(int Line, string Message)> unread = [];

    public ValueList<Borehole> Read()
    {
        var rows = file.Rows().Take(MostRows + 1).ToList();
        unread.AddRange(rows.Where(row => row.IsHidden).Select(row => (row.Line, $"The sheet {Problems.Quote(row.Sheet ?? "")} is hidden, and is not read.")));
        rows.RemoveAll(row => row.IsHidden);
        if (rows.Take(3).FirstOrDefault(row => CaseColumns.Known(row) > 1 && row.Cells.Exists(CaseColumns.IsOfLayer)) is { } heading)
        {
            throw problems.Fatal(heading.Line, "", "This is a table of cases, not of site data.", "Run it with 'ground batch'.");
        }

        var (tables, others) = rows.Count <= MostRows ? SiteTable.Find(rows) : throw problems.Fatal(null, "", "The file has more than the limit of 1,000,000 rows.", "Split it.");
        if (tables.Count == 0)
        {
            throw problems.Fatal(rows.FirstOrDefault()?.Line, "", "No row holds the headings of a known table.",
                "Name the columns as in 'bottom [m], name' for layers, 'depth [m], N' for penetration tests, or 'stress [kPa], void ratio' for an oedometer test. A table of cases goes to 'ground batch'.");
        }

        foreach (var table in tables.Where(table => table.Rows.Count > 0))
        {
            var meant = table.Has("cumulative") ? table.Using("cumulative", "settlement", "settlement") : HoldsIntervals(table) ? table.Using("top", "depth", "bottom") : table;
            Read(meant.With(column => hints.FirstOrDefault(hint => Headings.Bare(hint.Key) == Headings.Bare(column.Heading) || (column.Key is not null && Headings.Key(hint.Key, "") == column.Key)).Value), tables);
        }

        others.RemoveAll(IsWaterLevel);
        unread.AddRange(others.Where(row => row.Cells.Count(cell => NumberText.Parse(cell).Cause is null) > 1).GroupBy(row => row.Sheet)
            .Select(sheet => (sheet.First().Line, $"Rows of numbers{(sheet.Key is null ? "" : $" in the sheet {Problems.Quote(sheet.Key)}")} stand under no known headings, and are not read.")));
        if (holes.Count == 0 && problems.Count == 0)
        {
            problems.Add(tables[0].Heading.Line, "", "The table has no rows.", "Give values under the headings.");
        }

        return [.. holes.Values.Select(hole =>
        {
            unread.ForEach(each => hole.Warn(each.Line, each.Message, WarningCodes.NotRead));
            return hole.Finish(problems);
        })];
    }

    /// <summary>Tests and samples may be placed by top and bottom too. Unlike layers, none starts where another ends, nor at the surface.</summary>
    private static bool HoldsIntervals(SiteTable table)
    {
        List<double> Depths(string key) => table.Rows.ConvertAll(row => NumberText.Split(row.Cells.ElementAtOrDefault(table[key]!.Index) ?? "", out _).Value).FindAll(double.IsFinite);
        return table.Has("top") && table.Has("bottom") && !table.Has("depth") && !table.Has("thickness") && (table.Has("n") || table.Has("blows") || table.HasValues)
            && Depths("top") is [_, ..] tops && tops.Min() > 0 && 2 * tops.Intersect(Depths("bottom")).Count() < tops.Count;
    }

    private HoleDraft Hole(string id) => holes.TryGetValue(id, out var known) ? known : holes[id] = new(id, file.Name);

    /// <summary>A row such as "Water table (m), 1.5" outside the tables holds for the holes of its sheet, or else for every hole.</summary>
    private bool IsWaterLevel(CsvRow row)
    {
        var filled = row.Cells.Index().Where(cell => cell.Item != "").ToList();
        var at = filled.FindIndex(cell => Headings.Split(cell.Item.TrimEnd(':', '：')) is var (name, unit) && Headings.Key(name, unit) == "waterTable");
        if (at < 0 || at == filled.Count - 1)
        {
            return false;
        }

        var (label, written) = Headings.Split(filled[at].Item.TrimEnd(':', '：'));
        var after = Headings.Unit(filled.ElementAtOrDefault(at + 2).Item ?? "");
        var table = new SiteTable(row, [new(filled[at + 1].Index, label, "waterTable", written == "" && Headings.IsUnit(after) ? after : written)]);
        foreach (var hole in holes.Values.Where(hole => !sheets.Any(each => each.Sheet == row.Sheet) || sheets.Contains((row.Sheet, hole))))
        {
            Water(new(table, row, new(row.Cells, row.Delimiter), hole, problems));
        }

        return true;
    }

    private static void Water(TableCells row)
    {
        if (Headings.Bare(row.Text("waterTable") ?? "") is not ("DRY" or "NONE" or "なし" or "無し") && row.Optional("waterTable", Dimension.Length, HoleDraft.Water) is { } level)
        {
            if (level < 0)
            {
                row.Problem("waterTable", "A negative level could be below the ground or above it.", "Give the depth below the surface as a positive number, or 0 for standing water.");
            }

            row.Hole.Levels.Add((level, row.Line));
        }
    }

    private void Read(SiteTable table, List<SiteTable> all)
    {
        foreach (var twice in table.Columns.Where(column => !Labels.Contains(column.Key)).GroupBy(column => column.Key).Where(same => same.Count() > 1))
        {
            throw problems.Fatal(table.Heading.Line, twice.Last().Heading, $"Two columns mean {twice.Key}.", "Keep one, or rename the other.");
        }

        if (table.Columns.FindAll(column => column.Key is null) is [_, ..] unknown)
        {
            unread.Add((table.Heading.Line, $"These columns are not read: {string.Join(", ", unknown.Take(20).Select(column => Problems.Quote(column.Heading)))}."));
        }

        var values = table.Columns.FindAll(column => !Labels.Contains(column.Key));
        var mark = new DecimalMark(table.Rows.SelectMany(row => values.Select(column => row.Cells.ElementAtOrDefault(column.Index) ?? "")), table.Heading.Delimiter);

        // A table with no column of holes belongs to the file's only hole.
        var named = all.Where(each => each.Has("hole")).SelectMany(each => each.Rows.Select(row => row.Cells.ElementAtOrDefault(each["hole"]!.Index))).FirstOrDefault(id => id is not (null or ""));
        var id = table.Has("hole") ? null : all.Count(each => each.HasLayers) > 1 && all.DistinctBy(each => each.Heading.Sheet).Count() > 1 ? table.Heading.Sheet : named;
        List<TableCells> rows = [];
        List<CsvRow> notes = [];
        foreach (var row in table.Rows)
        {
            if (row.Fault is var (cause, remedy))
            {
                problems.Add(row.Line, "", cause, remedy);
            }
            else if ((row.Cells.Find(cell => cell != "") is { } label && Headings.Key(Headings.Split(label.TrimEnd(':', '：')).Name, "") == "waterTable")
                || table.Columns.Exists(column => column.Key != "note" && Totals.Contains(Headings.Bare(row.Cells.ElementAtOrDefault(column.Index) ?? "")))
                || (row.Cells.Count(cell => cell != "") == 1 && NumberText.Split(row.Cells.First(cell => cell != ""), out _).Cause is not null && !(table.HasLayers && row == table.Rows[^1] && row.Cells.Count > 1 && IsLayerName(table, row))))
            {
                notes.Add(row);
            }
            else if (row.Sheet is null && row.Cells.Skip(Math.Max(table.Heading.Cells.Count, table.Columns[^1].Index + 1)).Any(cell => cell != ""))
            {
                problems.Add(row.Line, "", $"The row has {row.Cells.Count} cells under {table.Heading.Cells.Count} headings.", "Quote a cell that holds the delimiter, such as a number with a decimal comma.");
            }
            else
            {
                id = table["hole"] is { } column && row.Cells.ElementAtOrDefault(column.Index) is { Length: > 0 } cell ? Typing.Fold(Typing.OneLine(cell)) : id;
                rows.Add(new(table, row, mark, Hole(id is null ? "1" : Typing.Fold(Typing.OneLine(id))), problems));
                sheets.Add((row.Sheet, rows[^1].Hole));
                Water(rows[^1]);
            }
        }

        unread.AddRange(notes.Where(row => !IsWaterLevel(row) && !IsTitle(row, all))
            .Select(row => (row.Line, $"The row {Problems.Quote(row.Cells.Find(cell => cell != "") ?? "")} is a total or a note, and is not read.")));
        foreach (var own in rows.GroupBy(row => row.Hole, (_, each) => each.ToList()))
        {
            if (table.HasTests && !table.Has("hole") && !testedIn.TryAdd(own[0].Hole, table.Heading.Sheet) && testedIn[own[0].Hole] != table.Heading.Sheet)
            {
                own[0].Problem("depth", "Two sheets have penetration tests, and neither says of which hole.", "Add a column named 'hole' to each table.");
            }

            Action read = table.IsReadings ? () => TableCurves.Readings(table, own)
                : table.IsTriaxial ? () => TableCurves.Triaxial(own, hints.GetValueOrDefault("test"))
                : table.IsOedometer ? () => TableCurves.Oedometer(table, own)
                : table.IsSounding ? () => TableCurves.Sounding(own)
                : () => TableLayers.Read(table, own);
            read();
        }
    }

    /// <summary>A lone cell just above the headings of the next table is that table's title.</summary>
    private static bool IsTitle(CsvRow row, List<SiteTable> all) =>
        row.Cells.Count(cell => cell != "") == 1 && all.Exists(next => next.Heading.Sheet == row.Sheet && next.Heading.Line - row.Line is 1 or 2);

    /// <summary>A last layer may have nothing but its name.</summary>
    private static bool IsLayerName(SiteTable table, CsvRow row) =>
        row.Cells.ElementAtOrDefault((table["name"] ?? table["soil"])?.Index ?? -1) is { Length: > 0 and < 60 } name && SoilNames.Classify([name], null) != Material.Unknown;
}
