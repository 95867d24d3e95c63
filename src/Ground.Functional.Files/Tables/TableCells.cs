namespace Ground.Functional.Files;

/// <summary>One row of a <see cref="SiteTable"/>. What cannot be read is a problem that names its cell; what is impossible is left out with a warning.</summary>
internal sealed class TableCells(SiteTable table, CsvRow row, DecimalMark mark, HoleDraft hole, Problems problems)
{
    public int Line => row.Line;

    public HoleDraft Hole => hole;

    /// <summary>Null for a blank, a dash or n/a.</summary>
    public string? Text(string key) => table[key] is { } column && row.Cells.ElementAtOrDefault(column.Index) is { } cell
        && Typing.Fold(cell).Trim('-', '―', '—', 'ー').ToUpperInvariant() is not ("" or "N/A" or "NA") ? cell : null;

    /// <summary>Whether the cell is merged with the one above.</summary>
    public bool IsRepeated(string key) => table[key] is { } column && row.Repeated.Contains(column.Index);

    public void Problem(string key, string cause, string remedy) => problems.Add(Line, Place(key), cause, remedy);

    /// <summary>A value without which the row means nothing.</summary>
    public double? Needed(string key, Dimension? dimension, ValidRange range)
    {
        var value = Parse(key, dimension);
        if (Text(key) is not { } text)
        {
            Problem(key, "The cell is empty.", "Fill it in, or remove the row.");
        }
        else if (value is { } number && !range.Contains(number))
        {
            Problem(key, $"{Problems.Quote(text)} is out of range.", $"Give a value {range.Description}.");
            return null;
        }

        return value;
    }

    public double? Optional(string key, Dimension? dimension, ValidRange range)
    {
        var value = Parse(key, dimension);
        if (value is { } number && !range.Contains(number))
        {
            hole.Warn(Line, $"{Place(key)} is {Problems.Quote(Text(key)!)}, which is impossible, so it is left out.");
            return null;
        }

        return value;
    }

    /// <summary>The cell with its decimal mark made plain; null if it is blank or ambiguous.</summary>
    public string? Plain(string key)
    {
        if (Text(key) is { } text && mark.Plain(text) is null)
        {
            Problem(key, DecimalMark.Cause(text), DecimalMark.Remedy);
        }

        return Text(key) is { } cell ? mark.Plain(cell) : null;
    }

    private static string Letters(int index) => (index < 26 ? "" : Letters((index / 26) - 1)) + (char)('A' + (index % 26));

    private string Place(string key) =>
        table[key] is { } column ? Invariant($"{(row.Sheet is null ? "" : Typing.OneLine(row.Sheet) + "!")}{Letters(column.Index)}{Line} ({column.Heading})") : key;

    private double? Parse(string key, Dimension? dimension)
    {
        if (Plain(key) is not { } text)
        {
            return null;
        }

        // GL-1.5 m is a depth of 1.5 m.
        text = dimension == Dimension.Length && text.StartsWith("GL", StringComparison.OrdinalIgnoreCase) ? Headings.Unit(text) : text;
        var (column, isBare) = (table[key]!, NumberText.Split(text, out var rest).Cause is null && rest == "");
        if (isBare && (dimension is not null ? column.Unit is "" or "-" : key == "strain" && column.Unit is not ("%" or "-")))
        {
            var unit = dimension?.Unit ?? "%";
            if (!problems.Concerns(column.Heading))
            {
                problems.Add(Line, column.Heading, $"{Place(key)} has no unit.", $"Put it in the heading, as in '{column.Heading} [{unit}]', or give it with --unit {key}={unit} (in a case file, units: {{ {key}: {unit} }}).");
            }

            return null;
        }

        var parsed = dimension is not null ? QuantityText.Parse(isBare ? $"{text} {column.Unit}" : text, dimension)
            : key == "strain" ? NumberText.Fraction(isBare && column.Unit == "%" ? text + "%" : text)
            : column.Unit != "-" && Headings.IsUnit(column.Unit) && key is not ("nsw" or "n") ? Parsed.Failure($"The column is in {column.Unit}, but {key} has no unit.", "Correct the heading.")
            : NumberText.Parse(text);
        if (parsed.Cause is not null)
        {
            Problem(key, parsed.Cause, parsed.Remedy);
        }

        return parsed.Cause is null ? parsed.Value : null;
    }
}
