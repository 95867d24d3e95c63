using Spectre.Console;

namespace Ground.Functional.Cli;

/// <summary>The columns of a table with no rules, which stay aligned around Japanese names.</summary>
internal sealed class SummaryTable
{
    /// <summary>A table wraps at this many characters, just inside a terminal of 120 columns.</summary>
    private const int Width = 118;

    /// <summary>The spaces before the first column and after each.</summary>
    private const int Gap = 2;

    private readonly List<(string Heading, Justify Alignment)> columns = [];

    /// <summary>Adds columns that are set to the left, for words.</summary>
    public SummaryTable Left(params IEnumerable<string> headings) => Add(headings, Justify.Left);

    /// <summary>Adds columns that are set to the right, for numbers.</summary>
    public SummaryTable Right(params IEnumerable<string> headings) => Add(headings, Justify.Right);

    /// <summary>The lines of the table. It has a row of headings unless all of them are empty.</summary>
    public IEnumerable<string> Lines(IEnumerable<string[]> rows)
    {
        var grid = new Grid();
        foreach (var (index, column) in columns.Index())
        {
            var padding = new Padding(left: index == 0 ? Gap : 0, top: 0, right: Gap, bottom: 0);
            grid.AddColumn(new GridColumn { Alignment = column.Alignment, Padding = padding });
        }

        if (columns.Exists(column => column.Heading != ""))
        {
            AddRow(grid, columns.Select(column => column.Heading));
        }

        foreach (var row in rows)
        {
            AddRow(grid, row);
        }

        var lines = Render(grid).TrimEnd().Split('\n');
        return lines.Select(line => line.TrimEnd());
    }

    /// <summary>A cell is <see cref="Text"/>, so that brackets in a name are not taken for markup.</summary>
    private static void AddRow(Grid grid, IEnumerable<string> cells) =>
        grid.AddRow([.. cells.Select(cell => new Text(SummaryFormat.Printable(cell)))]);

    /// <summary>Plain text, the same on every terminal and build server.</summary>
    private static string Render(Grid grid)
    {
        using var text = new StringWriter();
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Width;
        console.Write(grid);
        return text.ToString();
    }

    private SummaryTable Add(IEnumerable<string> headings, Justify alignment)
    {
        columns.AddRange(headings.Select(heading => (heading, alignment)));
        return this;
    }
}
