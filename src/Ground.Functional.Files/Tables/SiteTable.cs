namespace Ground.Functional.Files;

/// <summary>A column of a <see cref="SiteTable"/>. Its key is null if the heading is unknown.</summary>
internal sealed record TableColumn(int Index, string Heading, string? Key, string Unit);

/// <summary>A row of headings and the rows under it. A sheet may hold several, with titles between them.</summary>
internal sealed class SiteTable(CsvRow heading, List<TableColumn> columns)
{
    public CsvRow Heading => heading;

    public List<TableColumn> Columns => columns;

    public List<CsvRow> Rows { get; } = [];

    public bool IsReadings => (Has("settlement") || Has("cumulative")) && (Has("time") || Has("date"));

    public bool IsTriaxial => Has("deviator") && Has("strain");

    public bool IsOedometer => Has("stress") && (Has("voidRatio") || Has("strain")) && !IsTriaxial && !Has("compressionIndex");

    public bool IsSounding => Has("depth") && (Has("halfTurns") || Has("nsw"));

    public bool HasLayers => Has("thickness") || Has("bottom");

    public bool HasTests => Has("depth") && (Has("n") || Has("blows"));

    public bool HasValues => Has("qu") || Has("cu") || LayerProperties.All.Any(key => Has(key.Key));

    private bool IsKnown => columns.Count(column => column.Key is not null) > 1
        && (IsReadings || IsTriaxial || IsOedometer || IsSounding || HasLayers || HasTests || (Has("depth") && (HasValues || Has("name") || Has("soil"))));

    /// <summary>The tables among some rows, and the rows that stand above the first of each sheet.</summary>
    public static (List<SiteTable> Tables, List<CsvRow> Others) Find(List<CsvRow> rows)
    {
        var (tables, others) = (new List<SiteTable>(), new List<CsvRow>());
        for (var i = 0; i < rows.Count; i++)
        {
            var (row, below) = (rows[i], rows.ElementAtOrDefault(i + 1) is { } next && next.Sheet == rows[i].Sheet && IsText(next) ? next : null);
            var (single, stacked) = IsText(row) ? (Of(row, null), below is null || Headings.IsUnitRow(below) || row.Cells.Count(cell => cell != "") < 2 ? null : Of(row, below)) : (null, null);

            // Headings take two rows if together they say more than either alone.
            var isStacked = stacked is { IsKnown: true } && stacked.Known > Math.Max(single!.Known, Of(below!, null).Known);
            if ((isStacked ? stacked : single) is { IsKnown: true } table)
            {
                i += isStacked ? 1 : 0;
                if (rows.ElementAtOrDefault(i + 1) is { } units && units.Sheet == row.Sheet && Headings.IsUnitRow(units))
                {
                    (table, i) = (table.With(column => units.Repeated.Contains(column.Index) ? null : Headings.Unit(units.Cells.ElementAtOrDefault(column.Index) ?? "")), i + 1);
                }

                tables.Add(table);
            }
            else
            {
                (tables is [.., var open] && open.Heading.Sheet == row.Sheet ? open.Rows : others).Add(row);
            }
        }

        return (tables, others);
    }

    public bool Has(string key) => this[key] is not null;

    /// <summary>The table's heading with units for the columns that have none.</summary>
    public SiteTable With(Func<TableColumn, string?> unitOf)
    {
        var table = new SiteTable(heading, columns.ConvertAll(column => column.Unit == "" && unitOf(column) is { Length: > 0 } unit ? Column(column.Index, column.Heading, unit) : column));
        table.Rows.AddRange(Rows);
        return table;
    }

    /// <summary>The table with one column standing for a key, and another ignored.</summary>
    public SiteTable Using(string column, string asKey, string ignored)
    {
        var table = new SiteTable(heading, columns.ConvertAll(each => each with { Key = each.Key == column ? asKey : each.Key == ignored ? "note" : each.Key }));
        table.Rows.AddRange(Rows);
        return table;
    }

    public TableColumn? this[string key] => columns.Find(column => column.Key == key);

    private int Known => columns.Count(column => column.Key is not null);

    private static bool IsText(CsvRow row) => row.Cells.Count > 0 && row.Cells.TrueForAll(cell => cell.Length < 200 && !(Typing.Fold(cell) is [>= '0' and <= '9', ..] text && NumberText.Parse(text).Cause is null));

    private static SiteTable Of(CsvRow row, CsvRow? below)
    {
        var (columns, over) = (new List<TableColumn>(), "");
        for (var i = 0; i < Math.Max(row.Cells.Count, below?.Cells.Count ?? 0); i++)
        {
            var (upper, lower) = (row.Cells.ElementAtOrDefault(i) ?? "", below?.Repeated.Contains(i) is false ? below.Cells.ElementAtOrDefault(i) ?? "" : "");

            // An upper heading that was merged sideways stands over the blanks after it.
            over = upper == "" && lower != "" ? over : upper;
            var ((group, groupUnit), (name, unit)) = (Headings.Split(over), Headings.Split(lower));
            TableColumn[] readings = [Column(i, $"{group} {name}".Trim(), unit == "" ? groupUnit : unit), Column(i, name, unit == "" && upper != "" ? groupUnit : unit)];
            if (over + lower != "")
            {
                columns.Add(Array.Find(readings, column => column.Key is not null) ?? readings[0]);
            }
        }

        return new(row, columns);
    }

    private static TableColumn Column(int index, string name, string unit) =>
        new(index, name, Headings.Key(name, unit), unit == "" && Headings.Bare(name) is "DAYS" or "ELAPSEDDAYS" or "経過日数" or "日数" ? "d" : unit);
}
