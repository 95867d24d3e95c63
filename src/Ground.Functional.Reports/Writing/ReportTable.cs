namespace Ground.Functional.Reports;

/// <summary>A table with a row for each of some items. It is built a column at a time, so each heading stands beside its values.</summary>
internal sealed class ReportTable<TRow>(IEnumerable<TRow> items)
{
    /// <summary>A table stops here, so that a survey of a million points still gives a file that a browser opens.</summary>
    public const int MostRows = 2_000;

    /// <summary>A longer table may break across pages.</summary>
    private const int MostRowsOnOnePage = 14;

    /// <summary>So few columns of numbers would lie too far apart across the whole page.</summary>
    private const int MostNarrowColumns = 3;

    private readonly List<ReportColumn> columns = [];

    /// <summary>One more than can be shown, to tell whether any is left out.</summary>
    private readonly List<TRow> items = [.. items.Take(MostRows + 1)];

    private ReportCell[]? lastRow;

    public bool IsEmpty => RowCount == 0;

    public bool IsCutShort => RowCount > MostRows;

    private int RowCount => items.Count + (lastRow is null ? 0 : 1);

    /// <summary>Adds a column that is set to the left, and wraps.</summary>
    public void AddText(ColumnHeading heading, Func<TRow, ReportCell> cellOf) => columns.Add(new(heading, IsText: true, cellOf));

    /// <summary>Adds a column of numbers or single words, which is set to the right and does not wrap.</summary>
    public void AddValues(ColumnHeading heading, Func<TRow, ReportCell> cellOf) => columns.Add(new(heading, IsText: false, cellOf));

    /// <summary>Adds a column of numbers that have no unit.</summary>
    public void AddNumbers(ColumnHeading heading, Func<TRow, double?> valueOf, string format = ReportFormat.UpToFourDecimals) =>
        AddValues(heading, item => ReportFormat.Number(valueOf(item), format));

    /// <summary>Adds a column of quantities, with their unit under the heading.</summary>
    public void AddQuantities(ColumnHeading heading, DisplayUnit unit, Func<TRow, double?> valueOf) =>
        AddValues(heading.WithUnit(unit.Symbol), item => unit.Number(valueOf(item)));

    /// <summary>Ends the table with a row of other cells, one for each column.</summary>
    public void EndWith(params ReportCell[] cells) => lastRow = cells;

    /// <summary>Ends the table with the sum of a column, and those of any that follow it for comparison.</summary>
    public void EndWithSum(string sum, params IReadOnlyList<string> beside)
    {
        var blanks = Enumerable.Repeat(ReportCell.Blank, columns.Count - beside.Count - 2);
        EndWith([.. blanks, "Σ", ReportCell.Verbatim(sum) with { Style = CssClass.Sum }, .. beside.Select(ReportCell.Verbatim)]);
    }

    public string ToHtml(Catalogue catalogue)
    {
        var body = Rows().Take(MostRows).Select(cells => RowHtml(cells, catalogue) + "\n");
        var paging = RowCount <= MostRowsOnOnePage ? CssClass.KeptOnOnePage : CssClass.MayCrossPages;
        var isNarrow = columns.Count <= MostNarrowColumns && !columns[^1].IsText;
        return HtmlMarkup.Element("table", $"{HeadHtml(catalogue)}\n{string.Concat(body)}", paging, isNarrow ? CssClass.Narrow : null);
    }

    private IEnumerable<ReportCell[]> Rows()
    {
        foreach (var item in items)
        {
            yield return [.. columns.Select(column => column.CellOf(item))];
        }

        if (lastRow is not null)
        {
            yield return lastRow;
        }
    }

    private string HeadHtml(Catalogue catalogue)
    {
        if (columns.TrueForAll(column => column.Heading.FirstLine is null))
        {
            return "";
        }

        var headings = columns.Select(column => column.Heading.ToHtml(catalogue, column.Style));
        return HtmlMarkup.Element("thead", HtmlMarkup.Element("tr", string.Concat(headings)));
    }

    private string RowHtml(ReportCell[] cells, Catalogue catalogue)
    {
        var html = cells.Zip(columns, (cell, column) => cell.ToHtml(catalogue, column.Style));
        return HtmlMarkup.Element("tr", string.Concat(html));
    }

    /// <summary>A column: its heading, how it is set, and the cell that it has for an item.</summary>
    private sealed record ReportColumn(ColumnHeading Heading, bool IsText, Func<TRow, ReportCell> CellOf)
    {
        public string? Style => IsText ? CssClass.Text : null;
    }
}
