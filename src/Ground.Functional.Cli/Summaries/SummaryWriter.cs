namespace Ground.Functional.Cli;

/// <summary>Writes the lines, tables and sections that every summary is made of.</summary>
internal sealed class SummaryWriter(TextWriter text)
{
    /// <summary>A summary is for reading, so a section stops after this many rows.</summary>
    private const int MostRows = 200;

    public void Line(string line = "") => text.WriteLine(SummaryFormat.Printable(line));

    public void Title(string? title)
    {
        if (title is not null)
        {
            Line(title);
            Line();
        }
    }

    public void Table(SummaryTable table, IEnumerable<string[]> rows)
    {
        foreach (var line in table.Lines(rows))
        {
            text.WriteLine(line);
        }
    }

    /// <summary>A titled table and a blank line. It is cut short if it is long, and left out if it is empty.</summary>
    public void Section(string title, SummaryTable table, IEnumerable<string[]> rows)
    {
        // The row after the last that is shown tells whether there are more.
        var firstRows = rows.Take(MostRows + 1).ToList();
        if (firstRows.Count == 0)
        {
            return;
        }

        Line(firstRows.Count > MostRows ? $"{title} (the first {MostRows} rows; --json gives all)" : title);
        Table(table, firstRows.Take(MostRows));
        Line();
    }

    /// <summary>The warnings of a result that has no verdict, at its end.</summary>
    public void Warnings(ValueList<DesignWarning> warnings) => WarningTable("Warnings", warnings);

    /// <summary>Some warnings under a title, and a blank line; nothing if there are none.</summary>
    public void Warnings(string title, List<DesignWarning> warnings)
    {
        WarningTable(title, warnings);
        if (warnings.Count > 0)
        {
            Line();
        }
    }

    private void WarningTable(string title, IReadOnlyList<DesignWarning> warnings)
    {
        if (warnings.Count == 0)
        {
            return;
        }

        var rows = warnings.Select(warning => new[] { warning.Code, Catalogue.Tool[warning.Phrase] });
        Line(title);
        Table(new SummaryTable().Left("", ""), rows);
    }
}
