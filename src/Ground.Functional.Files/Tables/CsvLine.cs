using System.Text;

namespace Ground.Functional.Files;

/// <summary>Splits one record of CSV into its cells.</summary>
internal static class CsvLine
{
    private const char Quote = '"';

    /// <summary>Whether a character is one of those that may divide cells.</summary>
    public static bool IsDelimiter(char letter) => letter is ',' or ';' or '\t';

    /// <summary>Null if a quote is left open.</summary>
    /// <param name="text">The record, which may hold line breaks within quotes.</param>
    /// <param name="delimiter">What divides the cells.</param>
    /// <param name="trim">Whether to trim each cell. Spaces before a cell, outside quotes, are dropped in any case.</param>
    public static List<string>? Split(string text, char delimiter, bool trim = true)
    {
        List<string> cells = [];
        var cell = new StringBuilder();
        var isQuoted = false;
        for (var i = 0; i < text.Length; i++)
        {
            var letter = text[i];
            if (letter == Quote && isQuoted && i + 1 < text.Length && text[i + 1] == Quote)
            {
                // Within quotes, two quotes stand for one.
                cell.Append(Quote);
                i++;
            }
            else if (letter == Quote && (isQuoted || cell.Length == 0))
            {
                isQuoted = !isQuoted;
            }
            else if (letter == delimiter && !isQuoted)
            {
                cells.Add(TextOf(cell, trim));
                cell.Clear();
            }
            else if (cell.Length > 0 || isQuoted || !char.IsWhiteSpace(letter))
            {
                cell.Append(letter);
            }
        }

        cells.Add(TextOf(cell, trim));
        return isQuoted ? null : cells;
    }

    private static string TextOf(StringBuilder cell, bool trim) => trim ? cell.ToString().Trim() : cell.ToString();
}
