namespace Ground.Functional.Files;

/// <summary>One row of an AGS group. A value that cannot be used is left out, with a warning on its hole.</summary>
internal sealed class AgsRow(AgsGroup group, int line, List<string> cells, HoleDraft hole)
{
    private const int DigitsInThousands = 3;

    public string Group => group.Name;

    public int Line => line;

    public HoleDraft Hole => hole;

    /// <summary>A key that the rows of one sample share, in every group, however its depth is written.</summary>
    public string SampleKey()
    {
        var top = NumberText.Parse(Text("SAMP_TOP") ?? "").Value;
        return Invariant($"{top}|{Text("SAMP_REF")}|{Text("SAMP_TYPE")}|{Text("SAMP_ID")}");
    }

    /// <summary>The depth of a test in metres: its specimen's, its sample's or its vane's. Null, with a warning, if it has none.</summary>
    public double? TestDepth()
    {
        var depth = Depth("SPEC_DPTH") ?? Depth("SAMP_TOP") ?? Depth("IVAN_DPTH");
        if (depth is null)
        {
            Warn(Phrases.Ags.NoDepth(Group));
        }

        return depth;
    }

    public void Warn(Phrase message, string code = WarningCodes.InconsistentLog) => hole.Warn(line, message, code);

    /// <summary>Null for a blank or a dash, or if the group has no such heading.</summary>
    public string? Text(string heading) => FilledColumn(heading) is { } column ? cells[column].Trim() : null;

    public double? Number(string heading, ValidRange range) => Checked(heading, range, NumberText.Parse);

    /// <summary>In metres.</summary>
    public double? Depth(string heading) => Quantity(heading, Dimension.Length, "m", LogRanges.Depth);

    public Pressure? Stress(string heading, ValidRange range) =>
        Quantity(heading, Dimension.Stress, "kPa", range) is { } kilopascals ? Pressure.FromKilopascals(kilopascals) : null;

    /// <summary>A coefficient of volume compressibility; null unless it is positive.</summary>
    public Compressibility? VolumeCompressibility(string heading)
    {
        // A negative one, as of a specimen that swells, is of no use but is no mistake.
        var possible = new ValidRange(-LogRanges.MostVolumeCompressibility, LogRanges.MostVolumeCompressibility);
        var mv = Quantity(heading, Dimension.Compressibility, "m2/MN", possible);
        return mv > 0 ? Compressibility.FromInverseKilopascals(mv.Value) : null;
    }

    /// <summary>In kN, m, days and degrees, from the file's unit, or the standard's if the file gives none.</summary>
    public double? Quantity(string heading, Dimension dimension, string standardUnit, ValidRange range)
    {
        var unit = StatedUnit(heading);
        if (unit == "")
        {
            unit = standardUnit;

            // The only values in millimetres are penetrations, and those pass without a warning.
            if (standardUnit != "mm" && Text(heading) is not null)
            {
                hole.Warn(group.Rows[0].Line, Phrases.Ags.NoUnit(heading, standardUnit));
            }
        }

        Parsed Parse(string text)
        {
            var number = NumberText.Parse(text);
            return number.IsValid ? QuantityText.Parse($"{text} {unit}", dimension) : number;
        }

        return Checked(heading, range, Parse);
    }

    /// <summary>Empty if the file gives none.</summary>
    private string StatedUnit(string heading)
    {
        var unit = FilledColumn(heading) is { } column ? group.Units.ElementAtOrDefault(column) : null;
        return Typing.Fold(unit ?? "").Trim('-');
    }

    /// <summary>The first column under a heading, which may be repeated, in which the row has a value.</summary>
    private int? FilledColumn(string heading)
    {
        int? first = null;
        for (var i = group.Headings.IndexOf(heading); i >= 0; i = group.Headings.IndexOf(heading, i + 1))
        {
            var isFilled = i < cells.Count && cells[i].AsSpan().Trim().ContainsAnyExcept('-');
            if (!isFilled)
            {
                continue;
            }

            first ??= i;
            if (cells[i] != cells[first.Value])
            {
                Warn(Phrases.Ags.GivenTwice(heading));
            }
        }

        return first;
    }

    private double? Checked(string heading, ValidRange range, Func<string, Parsed> parse)
    {
        if (Text(heading) is not { } text)
        {
            return null;
        }

        var parsed = parse(HasDecimalComma(text) ? text.Replace(',', '.') : text);
        if (parsed.IsValid && range.Contains(parsed.Value))
        {
            return parsed.Value;
        }

        var reason = parsed.CausePhrase ?? Phrases.Ags.Impossible(Problems.Quote(text));
        Warn(Phrases.Ags.ValueLeftOut(heading, reason));
        return null;
    }

    /// <summary>
    /// An AGS number has a decimal point and no thousands separator, so a comma is a spreadsheet's decimal mark.
    /// Still, 1,200 is read so only if another cell of the row shows that mark.
    /// </summary>
    private bool HasDecimalComma(string text)
    {
        if (text.Contains('.', StringComparison.Ordinal) || text.Split(',') is not [_, var decimals])
        {
            return false;
        }

        return decimals.Length != DigitsInThousands || cells.Exists(DecimalMark.ShowsComma);
    }
}
