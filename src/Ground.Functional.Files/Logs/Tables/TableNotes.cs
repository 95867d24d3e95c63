namespace Ground.Functional.Files;

/// <summary>Tells the rows that are not data from those that are: totals, remarks, titles and labelled water levels.</summary>
internal static class TableNotes
{
    /// <summary>A lone cell of this length is a remark, even if it names a soil.</summary>
    private const int RemarkLength = 60;

    private static readonly string[] WordsForTotal = ["TOTAL", "TOTALS", "SUM", "MEAN", "AVERAGE", "合計", "計", "平均"];

    /// <summary>Whether a row under a table's headings is not one of its rows of data.</summary>
    public static bool IsNote(SiteTable table, CsvRow row) =>
        IsWaterLabel(row.FirstFilled) || IsTotal(table, row) || (IsLoneText(row) && !IsLastLayer(table, row));

    /// <summary>A lone cell just above the headings of a table, or one blank line above, is that table's title.</summary>
    public static bool IsTitle(CsvRow row, List<SiteTable> tables) =>
        row.FilledCount == 1 && tables.Exists(table => table.Heading.Sheet == row.Sheet && table.Heading.Line - row.Line is 1 or 2);

    /// <summary>A row such as "Water table (m), 1.5" or "Water table:, 1.5, m" as a table of one column; null for any other row.</summary>
    public static SiteTable? AsWaterLevel(CsvRow row)
    {
        var filled = Enumerable.Range(0, row.Cells.Count).Where(index => row.Cells[index] != "").ToList();
        var fromLabel = filled.SkipWhile(index => !IsWaterLabel(row.Cells[index])).ToList();
        if (fromLabel is not [var labelIndex, var valueIndex, .. var rest])
        {
            return null;
        }

        var (label, unit) = SplitLabel(row.Cells[labelIndex]);
        var afterValue = rest.Count > 0 ? Headings.Unit(row.Cells[rest[0]]) : "";
        if (unit == "" && Headings.IsUnit(afterValue))
        {
            unit = afterValue;
        }

        return new(row, [new(valueIndex, label, "waterTable", unit)]);
    }

    private static (string Name, string Unit) SplitLabel(string cell) => Headings.Split(cell.TrimEnd(':', '：'));

    private static bool IsWaterLabel(string cell)
    {
        var (name, unit) = SplitLabel(cell);
        return Headings.Key(name, unit) == "waterTable";
    }

    private static bool IsTotal(SiteTable table, CsvRow row) =>
        table.Columns.Exists(column => column.Key != "note" && WordsForTotal.Contains(Headings.Bare(row.CellAt(column.Index))));

    private static bool IsLoneText(CsvRow row) => row.FilledCount == 1 && !NumberText.StartsWithNumber(row.FirstFilled);

    /// <summary>A last layer may have nothing but its name.</summary>
    private static bool IsLastLayer(SiteTable table, CsvRow row)
    {
        var nameColumn = table["name"] ?? table["soil"];
        if (!table.HasLayers || row != table.Rows[^1] || row.Cells.Count <= 1 || nameColumn is null)
        {
            return false;
        }

        var name = row.CellAt(nameColumn.Index);
        return name.Length < RemarkLength && SoilNames.Classify([name], symbol: null) != Material.Unknown;
    }
}
