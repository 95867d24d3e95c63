using System.Text;

namespace Ground.Functional.Files;

/// <summary>
/// Splits text into rows at commas, semicolons or tabs, whichever divides the first lines most evenly, and leaves out empty rows and comments.
/// General CSV readers let one stray quote swallow the rows after it; here it spoils only its own.
/// </summary>
internal sealed class CsvRows(IEnumerator<string> lines)
{
    private const int MostLinesInCell = 50;
    private const int LinesToTell = 40;

    private readonly List<string> ahead = [];
    private int line = 1;
    private int width;
    private char delimiter;
    private bool hasRows;

    public static IEnumerable<CsvRow> Of(IEnumerable<string> lines)
    {
        using var each = lines.GetEnumerator();
        var rows = new CsvRows(each);
        rows.FindDelimiter();
        while (rows.Has(1))
        {
            if (rows.Next() is { } row)
            {
                yield return row;
            }
        }
    }

    private void FindDelimiter()
    {
        Has(LinesToTell);
        var declared = ahead.Count > 0 && ahead[0].Trim('"') is ['s', 'e', 'p', '=', var letter] ? $"{letter}" : null;
        (delimiter, width, _) = (declared ?? "\t;,")
            .SelectMany(each => ahead.Where(text => text.Length <= TextLines.Longest).CountBy(text => Split(text, each)?.Count ?? 0).Where(cells => cells.Key > 1).Select(cells => (each, cells.Key, Lines: cells.Value)))
            .DefaultIfEmpty((declared?[0] ?? ',', 0, Lines: 0)).MaxBy(each => each.Lines);
        ahead[0] = declared is null ? ahead[0] : "";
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
        if (text.Any(letter => letter is not (',' or ';' or '"') && !char.IsWhiteSpace(letter)) && !IsComment(text))
        {
            (row, hasRows) = (Row(ref taken), true);
        }

        ahead.RemoveRange(0, taken);
        line += taken;
        return row;
    }

    /// <summary>A row may well be named #3, so below the heading a comment is a line that is not divided as the rows are.</summary>
    private bool IsComment(string text) => !hasRows ? text.TrimStart('"') is ['#'] or ['#', not (',' or ';' or '\t' or '"'), ..] : text.StartsWith('#') && Split(text, delimiter)?.Count is null or 1;

    private CsvRow Row(ref int taken)
    {
        var text = ahead[0];
        if (text.Length > TextLines.Longest)
        {
            return new(line, [], delimiter, ("The line is longer than the limit of 1,000,000 characters.", "Check that this is a table."));
        }

        if (Split(text, delimiter) is { } cells)
        {
            return new(line, cells, delimiter);
        }

        // A cell may hold line breaks, but not what looks like another row.
        for (var count = 2; count <= MostLinesInCell && text.Length <= TextLines.Longest && Has(count); count++)
        {
            text += "\n" + ahead[count - 1];
            if (Split(text, delimiter) is { } joined && (width == 0 || (joined.Count == width && joined.TrueForAll(cell => cell.AsSpan().Count(delimiter) < Math.Max(2, width - 1)))))
            {
                taken = count;
                return new(line, joined, delimiter);
            }
        }

        return new(line, [], delimiter, ("A quoted cell is not closed.", "Close the quote, and double any quote inside the cell."));
    }

    /// <summary>Null if a quote is left open.</summary>
    public static List<string>? Split(string text, char delimiter, bool trim = true)
    {
        var (cells, cell, quoted) = (new List<string>(), new StringBuilder(), false);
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
                cells.Add(trim ? cell.ToString().Trim() : cell.ToString());
                cell.Clear();
            }
            else if (cell.Length > 0 || quoted || !char.IsWhiteSpace(text[i]))
            {
                cell.Append(text[i]);
            }
        }

        cells.Add(trim ? cell.ToString().Trim() : cell.ToString());
        return quoted ? null : cells;
    }
}
