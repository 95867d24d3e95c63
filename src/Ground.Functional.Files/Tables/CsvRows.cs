using System.Text;

namespace Ground.Functional.Files;

/// <summary>A row's cells, or what is wrong with it.</summary>
internal sealed record CsvRow(int Line, List<string> Cells, char Delimiter, (string Cause, string Remedy)? Fault = null);

/// <summary>
/// Splits text into rows at commas, semicolons or tabs, whichever the first row uses, and leaves out empty rows and comments.
/// General CSV readers let one stray quote swallow the rows after it; here it spoils only its own.
/// </summary>
internal sealed class CsvRows(IEnumerator<string> lines)
{
    private const int MostLinesInCell = 50;

    private readonly List<string> ahead = [];
    private int line = 1;
    private int? width;
    private char? delimiter;

    public static IEnumerable<CsvRow> Of(IEnumerable<string> lines)
    {
        using var each = lines.GetEnumerator();
        var rows = new CsvRows(each);
        while (rows.Has(1))
        {
            if (rows.Next() is { } row)
            {
                yield return row;
            }
        }
    }

    private bool Has(int count)
    {
        while (ahead.Count < count && lines.MoveNext())
        {
            ahead.Add(lines.Current);
        }

        return ahead.Count >= count;
    }

    private CsvRow? Next()
    {
        var (text, taken) = (ahead[0], 1);
        CsvRow? row = null;
        if (width is null && text.Trim('"') is ['s', 'e', 'p', '=', var declared])
        {
            delimiter = declared;
        }
        else if (text.Any(letter => letter is not (',' or ';' or '"') && !char.IsWhiteSpace(letter)) && !IsComment(text))
        {
            delimiter ??= ",;\t".MaxBy(each => text.AsSpan().Count(each));
            row = Row(ref taken);
            width ??= row.Cells.Count;
        }

        ahead.RemoveRange(0, taken);
        line += taken;
        return row;
    }

    /// <summary>A row may well be named #3, so below the heading a comment is a line that is not divided as the rows are.</summary>
    private bool IsComment(string text) => width is null ? text.TrimStart('"') is ['#'] or ['#', not (',' or ';' or '\t' or '"'), ..] : text.StartsWith('#') && Split(text)?.Count is null or 1;

    private CsvRow Row(ref int taken)
    {
        var text = ahead[0];
        if (text.Length > TextLines.Longest)
        {
            return new(line, [], delimiter!.Value, ("The line is longer than the limit of 1,000,000 characters.", "Check that this is a table."));
        }

        if (Split(text) is { } cells)
        {
            return new(line, cells, delimiter!.Value);
        }

        // A cell may hold line breaks, but not what looks like another row.
        for (var count = 2; count <= MostLinesInCell && text.Length <= TextLines.Longest && Has(count); count++)
        {
            text += "\n" + ahead[count - 1];
            if (Split(text) is { } joined && (width is null || (joined.Count == width && joined.TrueForAll(cell => cell.AsSpan().Count(delimiter!.Value) < width - 1))))
            {
                taken = count;
                return new(line, joined, delimiter!.Value);
            }
        }

        return new(line, [], delimiter!.Value, ("A quoted cell is not closed.", "Close the quote, and double any quote inside the cell."));
    }

    /// <summary>Null if a quote is left open.</summary>
    private List<string>? Split(string text)
    {
        var (cells, cell, quoted) = (new List<string>(width ?? 0), new StringBuilder(), false);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '"' && (quoted || cell.Length == 0))
            {
                var isDoubled = quoted && i + 1 < text.Length && text[i + 1] == '"';
                quoted = isDoubled || !quoted;
                cell.Append('"', isDoubled ? 1 : 0);
                i += isDoubled ? 1 : 0;
            }
            else if (text[i] == delimiter && !quoted)
            {
                cells.Add(cell.ToString().Trim());
                cell.Clear();
            }
            else if (cell.Length > 0 || !char.IsWhiteSpace(text[i]))
            {
                cell.Append(text[i]);
            }
        }

        cells.Add(cell.ToString().Trim());
        return quoted ? null : cells;
    }
}
