namespace Ground.Functional.Files;

/// <summary>
/// Splits lines into rows at commas, semicolons or tabs, whichever divides the first lines most evenly.
/// Empty rows and comments are left out.
/// </summary>
/// <remarks>General CSV readers let one stray quote swallow the rows after it; here it spoils only its own.</remarks>
internal sealed class CsvRows(IEnumerator<string> lines)
{
    private const int MostLinesInCell = 50;

    /// <summary>How many lines the delimiter is told from.</summary>
    private const int LinesSampled = 40;

    /// <summary>In a tie the first wins: a comma may also be a decimal mark, and a tab is hardly ever anything else.</summary>
    private const string Delimiters = "\t;,";

    /// <summary>Lines that have been read but are not yet part of a row.</summary>
    private readonly List<string> pending = [];

    /// <summary>The number of the first pending line, from 1.</summary>
    private int lineNumber = 1;

    private char delimiter = ',';

    /// <summary>The cells that most lines have; zero if no line has more than one.</summary>
    private int usualWidth;

    private bool isPastFirstRow;

    public static IEnumerable<CsvRow> Of(IEnumerable<string> lines)
    {
        using var enumerator = lines.GetEnumerator();
        var rows = new CsvRows(enumerator);
        rows.ChooseDelimiter();
        while (rows.ReadAhead(1))
        {
            if (rows.TakeRow() is { } row)
            {
                yield return row;
            }
        }
    }

    private static bool IsEmpty(string line) => line.All(letter => letter is ',' or ';' or '"' || char.IsWhiteSpace(letter));

    /// <summary>Reads until so many lines are pending; false if the text ends first.</summary>
    private bool ReadAhead(int count)
    {
        while (pending.Count < count && lines.MoveNext())
        {
            pending.Add(lines.Current);
        }

        return pending.Count >= count;
    }

    private void ChooseDelimiter()
    {
        ReadAhead(LinesSampled);

        // Excel lets a first line such as sep=; declare the delimiter.
        var candidates = Delimiters;
        var hasDeclaration = false;
        if (pending.Count > 0 && pending[0].Trim('"') is ['s', 'e', 'p', '=', var declared])
        {
            delimiter = declared;
            candidates = declared.ToString();
            hasDeclaration = true;
        }

        ChooseMostEven(candidates);
        if (hasDeclaration)
        {
            Consume(1);
        }
    }

    /// <summary>Takes the delimiter that gives the most lines the same number of cells.</summary>
    private void ChooseMostEven(string candidates)
    {
        var sample = pending.FindAll(line => line.Length <= TextLines.Longest);
        var mostLines = 0;
        foreach (var candidate in candidates)
        {
            foreach (var (width, lineCount) in sample.CountBy(line => CsvLine.Split(line, candidate)?.Count ?? 0))
            {
                if (width > 1 && lineCount > mostLines)
                {
                    delimiter = candidate;
                    usualWidth = width;
                    mostLines = lineCount;
                }
            }
        }
    }

    /// <summary>The row that starts at the first pending line; null if that line is empty or a comment.</summary>
    private CsvRow? TakeRow()
    {
        var line = pending[0];
        if (IsEmpty(line) || IsComment(line))
        {
            Consume(1);
            return null;
        }

        isPastFirstRow = true;
        if (line.Length > TextLines.Longest)
        {
            return TakeFault("The line is longer than the limit of 1,000,000 characters.", "Check that this is a table.");
        }

        if (CsvLine.Split(line, delimiter) is { } cells)
        {
            return Take(cells, lineCount: 1);
        }

        return TakeRowOfSeveralLines()
            ?? TakeFault("A quoted cell is not closed.", "Close the quote, and double any quote inside the cell.");
    }

    /// <summary>A row may well be named #3, so below the heading a comment is a line that is not divided as the rows are.</summary>
    private bool IsComment(string line)
    {
        if (isPastFirstRow)
        {
            return line.StartsWith('#') && CsvLine.Split(line, delimiter)?.Count is null or 1;
        }

        // A first cell of # alone heads a column of row numbers.
        return line.TrimStart('"') is ['#'] or ['#', not (',' or ';' or '\t' or '"'), ..];
    }

    /// <summary>Joins lines until an open quote is closed; null if that gives no likely row.</summary>
    private CsvRow? TakeRowOfSeveralLines()
    {
        var text = pending[0];
        for (var count = 2; count <= MostLinesInCell; count++)
        {
            if (text.Length > TextLines.Longest || !ReadAhead(count))
            {
                break;
            }

            text += "\n" + pending[count - 1];
            if (CsvLine.Split(text, delimiter) is { } cells && IsLikelyRow(cells))
            {
                return Take(cells, count);
            }
        }

        return null;
    }

    /// <summary>A cell may hold line breaks, but not what looks like another row.</summary>
    private bool IsLikelyRow(List<string> cells)
    {
        if (usualWidth == 0)
        {
            return true;
        }

        // One delimiter within a cell is ordinary text, even in a table of two columns.
        var delimitersOfRow = Math.Max(2, usualWidth - 1);
        return cells.Count == usualWidth && cells.TrueForAll(cell => cell.AsSpan().Count(delimiter) < delimitersOfRow);
    }

    private CsvRow Take(List<string> cells, int lineCount)
    {
        var row = new CsvRow(lineNumber, cells, delimiter);
        Consume(lineCount);
        return row;
    }

    private CsvRow TakeFault(string cause, string remedy) => Take([], lineCount: 1) with { Fault = (cause, remedy) };

    private void Consume(int lineCount)
    {
        pending.RemoveRange(0, lineCount);
        lineNumber += lineCount;
    }
}
