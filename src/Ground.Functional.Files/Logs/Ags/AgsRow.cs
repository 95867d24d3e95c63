namespace Ground.Functional.Files;

/// <summary>One row of an AGS group. A value that cannot be used is left out, with a warning on its hole.</summary>
internal sealed class AgsRow(AgsGroup group, int line, List<string> cells, HoleDraft hole)
{
    public string Group => group.Name;

    public int Line => line;

    public HoleDraft Hole => hole;

    /// <summary>The specimen's depth, or else its sample's.</summary>
    public double? Depth => Value("SPEC_DPTH", Dimension.Length, "m", HoleDraft.Depth) ?? Value("SAMP_TOP", Dimension.Length, "m", HoleDraft.Depth);

    /// <summary>What the rows of one sample share.</summary>
    public string Sample => Invariant($"{NumberText.Parse(Text("SAMP_TOP") ?? "").Value}|{Text("SAMP_REF")}|{Text("SAMP_TYPE")}|{Text("SAMP_ID")}");

    public string? Text(string heading) => Find(heading) is >= 0 and var index ? cells[index].Trim() : null;

    public double? Number(string heading, ValidRange range) => Checked(heading, range, NumberText.Parse);

    /// <summary>In kN, m, days and degrees, from the file's unit, or the standard's if the file gives none.</summary>
    public double? Value(string heading, Dimension dimension, string standard, ValidRange range)
    {
        var unit = Typing.Fold(group.Units.ElementAtOrDefault(Find(heading)) ?? "").Trim('-');
        if (unit == "" && standard != "mm" && Text(heading) is not null)
        {
            hole.Warn(group.Rows[0].Line, $"{heading} has no unit, so the standard's, {standard}, is used.");
        }

        return Checked(heading, range, text => NumberText.Parse(text) is { Cause: not null } wrong ? wrong : QuantityText.Parse($"{text} {(unit == "" ? standard : unit)}", dimension));
    }

    public Pressure? Strength(string heading) => Value(heading, Dimension.Stress, "kPa", HoleDraft.Strength) is { } value ? Pressure.FromKilopascals(value) : null;

    /// <summary>The first filled field under a heading, which may be repeated; −1 if none.</summary>
    private int Find(string heading)
    {
        var found = -1;
        for (var i = group.Headings.IndexOf(heading); i >= 0; i = group.Headings.IndexOf(heading, i + 1))
        {
            if (i < cells.Count && cells[i].AsSpan().Trim().ContainsAnyExcept('-'))
            {
                if (found >= 0 && cells[i] != cells[found])
                {
                    hole.Warn(line, $"{heading} is given twice with different values; the first is used.");
                }

                found = found < 0 ? i : found;
            }
        }

        return found;
    }

    private double? Checked(string heading, ValidRange range, Func<string, Parsed> parse)
    {
        if (Text(heading) is not { } text)
        {
            return null;
        }

        // An AGS number has a decimal point and no thousands separator, so a comma is a spreadsheet's decimal mark.
        var parsed = parse(text.Contains('.', StringComparison.Ordinal) || text.AsSpan().Count(',') != 1 || text.Split(',')[1].Length == 3 && !cells.Exists(DecimalMark.ShowsComma) ? text : text.Replace(',', '.'));
        if (parsed.Cause is null && range.Contains(parsed.Value))
        {
            return parsed.Value;
        }

        hole.Warn(line, $"{heading} is left out. {parsed.Cause ?? $"{Problems.Quote(text)} is impossible."}");
        return null;
    }
}
