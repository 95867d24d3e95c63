namespace Ground.Functional.Files;

/// <summary>Splits an AGS4 or AGS3 file into groups. The version is told from the lines, whatever the file calls itself.</summary>
/// <remarks>
/// In version 4 each line starts with a descriptor: GROUP, HEADING, UNIT, TYPE or DATA. Version 3 has none: it marks a group's name
/// with **, a heading with *, the units with &lt;UNITS&gt;, and the rest of a long row with &lt;CONT&gt;.
/// </remarks>
/// <param name="text">The whole file.</param>
/// <param name="isWanted">Whether to read the group with a name. The others stay empty, and their faults do not count.</param>
/// <param name="problems">Takes the lines that cannot be read.</param>
internal sealed class AgsDocument(string text, Func<string, bool> isWanted, Problems problems)
{
    private const int MostLinesInField = 50;
    private const int MostHeadings = 1000;

    /// <summary>In characters. A field that has grown to this takes no more continuations.</summary>
    private const int LongestField = 100_000;

    private readonly string[] lines = text.Split('\n');
    private readonly List<AgsGroup> groups = [];
    private char delimiter = ',';
    private bool isVersion3;

    /// <summary>The index of the next line to read, which is also the number, from 1, of the last line read.</summary>
    private int next;

    /// <summary>The cells before a line's first field.</summary>
    private int DescriptorCells => isVersion3 ? 0 : 1;

    /// <summary>Whether a line starts a group.</summary>
    public static bool Starts(ReadOnlySpan<char> line)
    {
        const string Descriptor = "GROUP";
        var bare = line.TrimStart(" \t\"");
        if (bare.StartsWith(Descriptor, StringComparison.OrdinalIgnoreCase))
        {
            return bare[Descriptor.Length..].TrimStart("\" ") is [var first, ..] && CsvLine.IsDelimiter(first);
        }

        // In version 3 the name stands alone. It has four letters, after a question mark if the group is not a standard one.
        return bare.StartsWith("**") && bare.Length >= "**GEOL".Length && bare.TrimEnd(" \t\",;").Length <= "**?GEOL".Length;
    }

    public List<AgsGroup> Parse()
    {
        while (next < lines.Length)
        {
            var line = TakeLine();
            var isEmpty = line.All(CsvLine.IsDelimiter);
            if (Starts(line))
            {
                StartGroup(line);
            }
            else if (!isEmpty && groups is [.., var group] && isWanted(group.Name))
            {
                ReadInto(group, line);
            }
        }

        return groups;
    }

    private static string WithoutMarks(string name) => name.TrimStart('*', '?').Trim().ToUpperInvariant();

    private static char? FirstDelimiterIn(string line)
    {
        var index = line.AsSpan().IndexOfAny(',', ';', '\t');
        return index < 0 ? null : line[index];
    }

    private static List<string>? OfWidth(List<string>? cells, int width) => cells?.Count == width ? cells : null;

    /// <summary>Appends each cell of a continuation line to the cell above it.</summary>
    private static void Continue(List<string> row, List<string> continuation)
    {
        for (var i = 1; i < Math.Min(continuation.Count, row.Count); i++)
        {
            if (row[i].Length < LongestField)
            {
                var space = IsCutBetweenWords(row[i], continuation[i]) ? " " : "";
                row[i] += space + continuation[i];
            }
        }
    }

    /// <summary>A field may be cut within a word, or at a space that is then lost. A change of case shows the second.</summary>
    private static bool IsCutBetweenWords(string before, string after)
    {
        var turnsToCapitals = before is [.., >= 'a' and <= 'z'] && after is [>= 'A' and <= 'Z', ..];
        var turnsFromCapitals = before is [.., >= 'A' and <= 'Z', >= 'A' and <= 'Z'] && after is [>= 'a' and <= 'z', ..];
        return turnsToCapitals || turnsFromCapitals;
    }

    private string TakeLine()
    {
        var line = lines[next];
        next++;
        return line.Trim(' ');
    }

    private void StartGroup(string line)
    {
        // In version 3 the group's own line has one cell, so the delimiter shows only in its headings.
        var lineBelow = lines.ElementAtOrDefault(next) ?? "";
        delimiter = FirstDelimiterIn(line) ?? FirstDelimiterIn(lineBelow) ?? delimiter;
        isVersion3 = line.Contains("**", StringComparison.Ordinal);

        var name = CsvLine.Split(line, delimiter)?.ElementAtOrDefault(DescriptorCells) ?? "";
        groups.Add(new(WithoutMarks(name)));
    }

    private void ReadInto(AgsGroup group, string line)
    {
        var lineNumber = next;
        var hasHeadings = group.Headings.Count > 0;
        var cells = TakeCells(line, DescriptorCells + group.Headings.Count);
        var descriptor = cells[0].ToUpperInvariant();
        switch (descriptor)
        {
            case "HEADING" when !isVersion3 && !hasHeadings:
            case ['*', ..] when isVersion3 && group.Rows.Count == 0:
                AddHeadings(group, cells, lineNumber);
                break;
            case "UNIT" when !isVersion3:
            case "<UNITS>":
                AddUnits(group, cells);
                break;
            case "TYPE" when !isVersion3:
                break;
            case "<CONT>" when group.Rows.Count > 0:
                Continue(group.Rows[^1].Cells, cells);
                break;
            default:
                AddRow(group, descriptor, cells, lineNumber);
                break;
        }
    }

    private void AddHeadings(AgsGroup group, List<string> cells, int lineNumber)
    {
        var end = cells.FindLastIndex(cell => cell != "") + 1;
        group.Headings.AddRange(cells[DescriptorCells..end].Select(WithoutMarks));
        if (group.Headings.Count > MostHeadings)
        {
            const string Cause = "The group has more than the limit of 1,000 headings.";
            throw problems.Fatal(lineNumber, group.Name, Cause, "Check that this is an AGS file.");
        }
    }

    private void AddUnits(AgsGroup group, List<string> cells)
    {
        // In version 3 the units wrap as the headings do: a line that goes on ends in a delimiter, and so in an empty cell.
        bool LineGoesOn() => next < lines.Length && lines[next - 1].TrimEnd().EndsWith($"\"{delimiter}", StringComparison.Ordinal);

        while (isVersion3 && cells.Count <= group.Headings.Count && LineGoesOn())
        {
            cells.RemoveAt(cells.Count - 1);
            cells.AddRange(TakeCells(TakeLine(), width: 0));
        }

        group.Units.AddRange(cells.Skip(DescriptorCells));
    }

    private void AddRow(AgsGroup group, string descriptor, List<string> cells, int lineNumber)
    {
        const string Remedy = "Mend the line, or remove it.";
        if (group.Headings.Count == 0)
        {
            problems.Add(lineNumber, group.Name, "The group has no headings above this line.", Remedy);
        }
        else if (!isVersion3 && descriptor != "DATA")
        {
            problems.Add(lineNumber, group.Name, "The line does not start with DATA.", Remedy);
        }
        else
        {
            group.Rows.Add((lineNumber, cells[DescriptorCells..]));
        }
    }

    /// <summary>
    /// The cells of a line: as strict CSV if that gives the expected number. Otherwise its quotes may be unescaped,
    /// or a field may go on in the next lines, which are then taken too.
    /// </summary>
    private List<string> TakeCells(string line, int width)
    {
        var strict = SplitStrictly(line);
        return OfWidth(strict, width)
            ?? OfWidth(SplitLoosely(line), width)
            ?? strict
            ?? TakeCellsOfSeveralLines(line, width)
            ?? SplitLoosely(line)
            ?? CsvLine.Split(line + '"', delimiter)
            ?? [line];
    }

    /// <summary>Joins lines to one that leaves a quote open; null, with none taken, if that does not give the expected cells.</summary>
    private List<string>? TakeCellsOfSeveralLines(string line, int width)
    {
        var record = line;
        var end = Math.Min(lines.Length, next + MostLinesInField);
        for (var index = next; index < end; index++)
        {
            if (Starts(lines[index]) || lines[index].StartsWith("\"DATA\"", StringComparison.Ordinal))
            {
                break;
            }

            record += "\n" + lines[index].TrimEnd();
            var strict = SplitStrictly(record);
            if ((OfWidth(strict, width) ?? OfWidth(SplitLoosely(record), width)) is { } cells)
            {
                next = index + 1;
                return cells;
            }

            var isQuoteClosed = strict is not null;
            if (isQuoteClosed)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>Null if a quote is left open.</summary>
    private List<string>? SplitStrictly(string record) => CsvLine.Split(record, delimiter, trim: false);

    /// <summary>Splits only at a delimiter between two quotes; null if the record does not start and end with one.</summary>
    private List<string>? SplitLoosely(string record)
    {
        if (record is not ['"', .. var inner, '"'])
        {
            return null;
        }

        var cells = inner.Split($"\"{delimiter}\"");
        return [.. cells.Select(cell => cell.Replace("\"\"", "\"", StringComparison.Ordinal))];
    }
}
