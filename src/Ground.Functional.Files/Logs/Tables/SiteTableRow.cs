namespace Ground.Functional.Files;

/// <summary>
/// One row of a <see cref="SiteTable"/>, whose cells are asked for by the keys of their columns.
/// Numbers are in kN, m, days and degrees. What cannot be read is a problem that names its cell.
/// </summary>
internal sealed class SiteTableRow(SiteTable table, CsvRow row, DecimalMark mark, HoleDraft hole, Problems problems)
{
    private const int LettersInAlphabet = 26;

    public int Line => row.Line;

    public HoleDraft Hole => hole;

    /// <summary>Null for a blank, a dash or n/a, or if the table has no such column.</summary>
    public string? Text(string key)
    {
        var cell = table[key] is { } column ? row.CellAt(column.Index) : "";
        return BlankText.IsDashOrNotApplicable(cell) ? null : cell;
    }

    public bool IsFilled(string key) => Text(key) is not null;

    /// <summary>Whether the cell is merged with the one above.</summary>
    public bool IsRepeated(string key) => table[key] is { } column && row.Repeated.Contains(column.Index);

    public void Warn(Phrase message, string code = WarningCodes.InconsistentLog) => hole.Warn(Line, message, code);

    public void AddProblem(string key, string cause, string remedy) => problems.Add(Line, Address(key), cause, remedy);

    /// <summary>A fault of the record that this row became, at the cell of the field that its path ends in.</summary>
    public void AddProblem(Fault fault) => AddProblem(fault.Path.Split('.')[^1], fault.Cause, fault.Remedy);

    /// <summary>A value without which the row means nothing. If it is blank or out of range, that is a problem.</summary>
    public double? Needed(string key, Dimension? dimension, ValidRange range)
    {
        if (Text(key) is not { } text)
        {
            AddProblem(key, "The cell is empty.", "Fill it in, or remove the row.");
            return null;
        }

        var value = Parse(key, dimension);
        if (value is { } number && !range.Contains(number))
        {
            AddProblem(key, $"{Problems.Quote(text)} is out of range.", $"Give a value {range.Description}.");
            return null;
        }

        return value;
    }

    /// <summary>A value that the row can do without. If it is out of range, it is left out with a warning.</summary>
    public double? Optional(string key, Dimension? dimension, ValidRange range)
    {
        var value = Parse(key, dimension);
        if (value is { } number && !range.Contains(number))
        {
            Warn(Phrases.Log.ImpossibleValue(Address(key), Problems.Quote(Text(key)!)));
            return null;
        }

        return value;
    }

    public double? NeededDepth(string key = "depth") => Needed(key, Dimension.Length, LogRanges.Depth);

    /// <summary>A depth that may be blank, but must be possible if it is not.</summary>
    public double? DepthIfFilled(string key) => IsFilled(key) ? NeededDepth(key) : null;

    /// <summary>The cell with its decimal mark made plain; null if it is blank or ambiguous.</summary>
    public string? PlainText(string key)
    {
        if (Text(key) is not { } text)
        {
            return null;
        }

        var plain = mark.Plain(text);
        if (plain is null)
        {
            AddProblem(key, DecimalMark.Cause(text), DecimalMark.Remedy);
        }

        return plain;
    }

    /// <summary>A, B, … Z, AA, AB, … for a column's index.</summary>
    private static string ColumnLetters(int index)
    {
        var leading = index < LettersInAlphabet ? "" : ColumnLetters((index / LettersInAlphabet) - 1);
        return leading + (char)('A' + (index % LettersInAlphabet));
    }

    /// <summary>A cell as a spreadsheet names it, with its heading: "Layers!B2 (bottom)".</summary>
    private string Address(string key)
    {
        if (table[key] is not { } column)
        {
            return key;
        }

        var sheet = row.Sheet is null ? "" : Typing.OneLine(row.Sheet) + "!";
        return Invariant($"{sheet}{ColumnLetters(column.Index)}{Line} ({column.Heading})");
    }

    private double? Parse(string key, Dimension? dimension)
    {
        if (PlainText(key) is not { } text)
        {
            return null;
        }

        var columnUnit = table[key]!.Unit;
        if (dimension is not null)
        {
            return ParseQuantity(key, text, columnUnit, dimension);
        }

        return key == "strain" ? ParseStrain(key, text, columnUnit) : ParseNumber(key, text, columnUnit);
    }

    private double? ParseQuantity(string key, string text, string columnUnit, Dimension dimension)
    {
        // GL-1.5 m is a depth of 1.5 m.
        if (dimension == Dimension.Length && text.StartsWith("GL", StringComparison.OrdinalIgnoreCase))
        {
            text = Headings.Unit(text);
        }

        var isBare = NumberText.IsNumber(text);
        if (isBare && columnUnit is "" or "-")
        {
            AddMissingUnit(key, dimension.Unit);
            return null;
        }

        return ValueOrProblem(key, QuantityText.Parse(isBare ? $"{text} {columnUnit}" : text, dimension));
    }

    /// <summary>A strain is as often a percentage as a fraction, so its column must say which.</summary>
    private double? ParseStrain(string key, string text, string columnUnit)
    {
        var isBare = NumberText.IsNumber(text);
        if (isBare && columnUnit is not ("%" or "-"))
        {
            AddMissingUnit(key, "%");
            return null;
        }

        return ValueOrProblem(key, NumberText.Fraction(isBare && columnUnit == "%" ? text + "%" : text));
    }

    private double? ParseNumber(string key, string text, string columnUnit)
    {
        // A count may be headed by the length that it is for, as in Nsw (/m).
        var isCount = key is "nsw" or "n";
        if (!isCount && columnUnit != "-" && Headings.IsUnit(columnUnit))
        {
            AddProblem(key, $"The column is in {columnUnit}, but {key} has no unit.", "Correct the heading.");
            return null;
        }

        return ValueOrProblem(key, NumberText.Parse(text));
    }

    private double? ValueOrProblem(string key, Parsed parsed)
    {
        if (parsed.Cause is { } cause)
        {
            AddProblem(key, cause, parsed.Remedy);
            return null;
        }

        return parsed.Value;
    }

    /// <summary>It is said once for a column, not for each of its cells.</summary>
    private void AddMissingUnit(string key, string usualUnit)
    {
        var heading = table[key]!.Heading;
        if (!problems.Concerns(heading))
        {
            var remedy = $"Put it in the heading, as in '{heading} [{usualUnit}]', "
                + $"or give it with --unit {key}={usualUnit} (in a case file, units: {{ {key}: {usualUnit} }}).";
            problems.Add(Line, heading, $"{Address(key)} has no unit.", remedy);
        }
    }
}
