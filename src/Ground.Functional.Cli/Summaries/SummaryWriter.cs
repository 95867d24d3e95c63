using System.Globalization;
using Spectre.Console;

namespace Ground.Functional.Cli;

/// <summary>Plain text of a fixed width, with columns that stay aligned around Japanese names.</summary>
internal sealed class Page(TextWriter writer)
{
    private const int Width = 118;
    private const int MostRows = 200;

    /// <summary>A number with a fixed count of decimals, or a dash if there is none.</summary>
    public static string Fixed(double? value, int decimals = 1) =>
        value?.ToString("F" + decimals, CultureInfo.InvariantCulture) is not { } text ? "–" : text.Trim('-', '0', '.') == "" ? text.TrimStart('-') : text;

    /// <summary>A number as it was given, to four digits or so, or a dash.</summary>
    public static string Brief(double? value) => value?.ToString(Math.Abs(value.Value) is < 0.1 and > 0 ? "0.#####" : "0.###", CultureInfo.InvariantCulture) ?? "–";

    public void Line(string text = "") => writer.WriteLine(Safe(text));

    public void Title(string? title)
    {
        if (title is not null)
        {
            Line(title);
            Line();
        }
    }

    public void Warnings(ValueList<DesignWarning> warnings)
    {
        if (warnings.Count > 0)
        {
            Line("Warnings");
            Table(["<", "<"], warnings.Select(warning => new[] { warning.Code, Catalogue.Tool[warning.Phrase] }));
        }
    }

    /// <summary>A titled table, cut short if it is long, and left out if it is empty.</summary>
    public void Section(string title, string[] headings, IEnumerable<string[]> rows)
    {
        if (rows.Take(MostRows + 1).ToList() is { Count: > 0 } first)
        {
            Line(first.Count > MostRows ? $"{title} (the first {MostRows} rows; --json gives all)" : title);
            Table(headings, first.Take(MostRows));
            Line();
        }
    }

    /// <summary>A table with no rules. A heading that starts with &lt; is set to the left, any other to the right.</summary>
    public void Table(string[] headings, IEnumerable<string[]> rows)
    {
        var grid = new Grid();
        foreach (var (index, heading) in headings.Index())
        {
            grid.AddColumn(new GridColumn { Alignment = heading.StartsWith('<') ? Justify.Left : Justify.Right, Padding = new(index == 0 ? 2 : 0, 0, 2, 0) });
        }

        var all = headings.Any(heading => heading.Length > 1) ? rows.Prepend([.. headings.Select(heading => heading.TrimStart('<'))]) : rows;
        foreach (var row in all)
        {
            grid.AddRow([.. row.Select(cell => new Text(Safe(cell)))]);
        }

        using var buffer = new StringWriter();
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(buffer), Ansi = AnsiSupport.No, ColorSystem = ColorSystemSupport.NoColors, Enrichment = new() { UseDefaultEnrichers = false } });
        console.Profile.Width = Width;
        console.Write(grid);
        foreach (var line in buffer.ToString().TrimEnd().Split('\n'))
        {
            writer.WriteLine(line.TrimEnd());
        }
    }

    /// <summary>A name from a file must not move the cursor or change the terminal.</summary>
    private static string Safe(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
