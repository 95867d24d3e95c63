namespace Ground.Functional.Files;

/// <summary>What a <see cref="SiteTable"/> holds.</summary>
internal enum SiteTableKind
{
    /// <summary>Layers, penetration tests or laboratory values, of which one table may hold more than one.</summary>
    Log,

    SettlementReadings,

    TriaxialCurves,

    OedometerCurves,

    Sounding,
}

/// <summary>A row of headings and the rows under it. A sheet may hold several, with titles between them.</summary>
/// <param name="Heading">The row of headings; the upper one if there are two.</param>
/// <param name="Columns">The columns that have a heading.</param>
internal sealed record SiteTable(CsvRow Heading, List<TableColumn> Columns)
{
    /// <summary>A cell of this length is prose, not a heading.</summary>
    private const int ProseLength = 200;

    public List<CsvRow> Rows { get; } = [];

    public SiteTableKind Kind
    {
        get
        {
            if (HasAny("settlement", "cumulative") && HasAny("time", "date"))
            {
                return SiteTableKind.SettlementReadings;
            }

            if (Has("deviator") && Has("strain"))
            {
                return SiteTableKind.TriaxialCurves;
            }

            // A table that has Cc lists the results of tests, not their curves.
            if (Has("stress") && HasAny("voidRatio", "strain") && !Has("compressionIndex"))
            {
                return SiteTableKind.OedometerCurves;
            }

            return Has("depth") && HasAny("halfTurns", "nsw") ? SiteTableKind.Sounding : SiteTableKind.Log;
        }
    }

    public bool HasLayers => HasAny("thickness", "bottom");

    public bool HasPenetrationTests => Has("depth") && HasAny("n", "blows");

    public bool HasSoilProperties => HasAny("qu", "cu") || LayerProperties.All.Any(property => Has(property.Key));

    private int KnownColumnCount => Columns.Count(column => column.Key is not null);

    /// <summary>Whether its headings are enough to read something from.</summary>
    private bool IsRecognised
    {
        get
        {
            var describesSoilByDepth = Has("depth") && (HasSoilProperties || HasAny("name", "soil"));
            return KnownColumnCount > 1 && (Kind != SiteTableKind.Log || HasLayers || HasPenetrationTests || describesSoilByDepth);
        }
    }

    /// <summary>The first column with a key; null if there is none.</summary>
    public TableColumn? this[string key] => Columns.Find(column => column.Key == key);

    /// <summary>The tables among some rows, and the rows that stand above the first table of each sheet.</summary>
    public static (List<SiteTable> Tables, List<CsvRow> Others) Find(List<CsvRow> rows)
    {
        List<SiteTable> tables = [];
        List<CsvRow> others = [];
        var index = 0;
        while (index < rows.Count)
        {
            var row = rows[index];
            if (HeadedAt(rows, index) is var (table, headingRowCount))
            {
                tables.Add(table);
                index += headingRowCount;
                continue;
            }

            var isUnderTable = tables.Count > 0 && tables[^1].Heading.Sheet == row.Sheet;
            var owner = isUnderTable ? tables[^1].Rows : others;
            owner.Add(row);
            index++;
        }

        return (tables, others);
    }

    public bool Has(string key) => this[key] is not null;

    public bool HasAny(string key, string otherKey) => Has(key) || Has(otherKey);

    /// <summary>The cell of each row under a key; none if no column has it.</summary>
    public IEnumerable<string> CellsUnder(string key) => this[key] is { } column ? Rows.Select(row => row.CellAt(column.Index)) : [];

    /// <summary>The same rows, with units for the columns that state none.</summary>
    public SiteTable WithUnits(Func<TableColumn, string?> unitOf)
    {
        TableColumn WithUnit(TableColumn column) =>
            column.Unit == "" && unitOf(column) is { Length: > 0 } unit ? TableColumn.Of(column.Index, column.Heading, unit) : column;

        return this with { Columns = Columns.ConvertAll(WithUnit) };
    }

    /// <summary>The same rows, with the columns of one key read as another.</summary>
    public SiteTable Reading(string key, string asKey) =>
        this with { Columns = Columns.ConvertAll(column => column.Key == key ? column with { Key = asKey } : column) };

    /// <summary>The same rows, with the columns of one key passed over as remarks are.</summary>
    public SiteTable Ignoring(string key) => Reading(key, asKey: "note");

    /// <summary>The table whose headings start at a row, and how many rows they and their units take; null if none starts there.</summary>
    private static (SiteTable Table, int RowCount)? HeadedAt(List<CsvRow> rows, int index)
    {
        var row = rows[index];
        if (!IsAllText(row))
        {
            return null;
        }

        CsvRow? RowBelow(int offset) => rows.ElementAtOrDefault(index + offset) is { } below && below.Sheet == row.Sheet ? below : null;

        var single = Headed(row);
        var stacked = HeadedByTwoRows(single, RowBelow(1));
        var table = stacked ?? single;
        if (!table.IsRecognised)
        {
            return null;
        }

        var rowCount = stacked is null ? 1 : 2;
        if (RowBelow(rowCount) is { } units && Headings.IsUnitRow(units))
        {
            return (table.WithUnits(column => Headings.Unit(units.OwnCellAt(column.Index))), rowCount + 1);
        }

        return (table, rowCount);
    }

    /// <summary>Headings take two rows if together they say more than either alone. Null if they do not.</summary>
    private static SiteTable? HeadedByTwoRows(SiteTable upper, CsvRow? lowerRow)
    {
        // A lone cell above headings is a title.
        if (lowerRow is null || !IsAllText(lowerRow) || Headings.IsUnitRow(lowerRow) || upper.Heading.FilledCount < 2)
        {
            return null;
        }

        var both = Headed(upper.Heading, lowerRow);
        var mostAlone = Math.Max(upper.KnownColumnCount, Headed(lowerRow).KnownColumnCount);
        return both.IsRecognised && both.KnownColumnCount > mostAlone ? both : null;
    }

    private static SiteTable Headed(CsvRow row, CsvRow? lowerRow = null)
    {
        var headings = StackedHeadings.Of(row, lowerRow).Where(heading => heading.Group != "" || heading.Lower != "");
        return new(row, [.. headings.Select(TableColumn.Of)]);
    }

    private static bool IsAllText(CsvRow row) => row.Cells.Count > 0 && row.Cells.TrueForAll(MayBeHeading);

    private static bool MayBeHeading(string cell)
    {
        if (cell.Length >= ProseLength)
        {
            return false;
        }

        var text = Typing.Fold(cell);
        var isNumber = text is [>= '0' and <= '9', ..] && NumberText.IsNumber(text);
        return !isNumber;
    }
}
