namespace Ground.Functional.Files;

/// <summary>One table of an AGS file. Headings are in capitals, without the marks of version 3.</summary>
internal sealed class AgsGroup(string name)
{
    public string Name { get; } = name;

    public List<string> Headings { get; } = [];

    public List<string> Units { get; } = [];

    public List<(int Line, List<string> Cells)> Rows { get; } = [];
}

/// <summary>Splits an AGS4 or AGS3 file into groups. The version is told from the lines, whatever the file calls itself.</summary>
internal sealed class AgsDocument(string text, Func<string, bool> isWanted, Problems problems)
{
    private const int MostLinesInField = 50;
    private const int MostHeadings = 1000;

    private readonly string[] lines = text.Split('\n');
    private readonly List<AgsGroup> groups = [];
    private char delimiter = ',';
    private bool isVersion3;
    private int next;

    public static bool Starts(ReadOnlySpan<char> line) => line.TrimStart(" \t\"") is var bare
        && ((bare.StartsWith("GROUP", StringComparison.OrdinalIgnoreCase) && bare[5..].TrimStart("\" ") is [',' or ';' or '\t', ..]) || (bare is ['*', '*', _, _, _, _, ..] && line.TrimEnd(" \t\",;").Length <= line.Length - bare.Length + 7));

    public List<AgsGroup> Parse()
    {
        while (next < lines.Length)
        {
            var line = lines[next++].Trim(' ');
            if (Starts(line))
            {
                delimiter = line.FirstOrDefault(letter => letter is ',' or ';' or '\t', default) is not '\0' and var found ? found : Delimiter();
                isVersion3 = line.Contains("**", StringComparison.Ordinal);
                groups.Add(new(Bare((CsvRows.Split(line, delimiter) ?? []).ElementAtOrDefault(isVersion3 ? 0 : 1) ?? "")));
            }
            else if (groups is [.., var group] && isWanted(group.Name) && line.AsSpan().ContainsAnyExcept(',', ';', '\t'))
            {
                Read(group, line, next);
            }
        }

        return groups;
    }

    private static string Bare(string name) => name.TrimStart('*', '?').Trim().ToUpperInvariant();

    private char Delimiter() => lines.ElementAtOrDefault(next)?.FirstOrDefault(letter => letter is ',' or ';' or '\t') is { } found and not '\0' ? found : delimiter;

    private void Read(AgsGroup group, string line, int number)
    {
        var (width, skip) = (group.Headings.Count, isVersion3 ? 0 : 1);
        var cells = Cells(line, width + skip);
        switch (cells[0].ToUpperInvariant())
        {
            case "HEADING" when !isVersion3 && width == 0:
            case ['*', ..] when isVersion3 && group.Rows.Count == 0:
                group.Headings.AddRange(cells.Take(cells.FindLastIndex(cell => cell != "") + 1).Skip(skip).Select(Bare));
                _ = group.Headings.Count <= MostHeadings ? 0 : throw problems.Fatal(number, group.Name, "The group has more than the limit of 1,000 headings.", "Check that this is an AGS file.");
                break;
            case "UNIT" when !isVersion3:
            case "<UNITS>":
                // In version 3 the units wrap as the headings do.
                while (isVersion3 && cells.Count <= width && lines[next - 1].TrimEnd().EndsWith($"\"{delimiter}", StringComparison.Ordinal) && next < lines.Length)
                {
                    cells = [.. cells[..^1], .. Cells(lines[next++].Trim(' '), 0)];
                }

                group.Units.AddRange(cells.Skip(skip));
                break;
            case "TYPE" when !isVersion3:
                break;
            case "<CONT>" when group.Rows is [.., var (_, above)]:
                for (var i = 1; i < Math.Min(cells.Count, above.Count); i++)
                {
                    // A field may be cut within a word, or at a space that is then lost. A change of case shows the second.
                    var isNewWord = (above[i], cells[i]) is ([.., >= 'a' and <= 'z'], [>= 'A' and <= 'Z', ..]) or ([.., >= 'A' and <= 'Z', >= 'A' and <= 'Z'], [>= 'a' and <= 'z', ..]);
                    above[i] = above[i].Length < 100_000 ? above[i] + (isNewWord ? " " : "") + cells[i] : above[i];
                }

                break;
            case var kind when width == 0 || (!isVersion3 && kind != "DATA"):
                problems.Add(number, group.Name, width == 0 ? "The group has no headings above this line." : "The line does not start with DATA.", "Mend the line, or remove it.");
                break;
            default:
                group.Rows.Add((number, cells[skip..]));
                break;
        }
    }

    /// <summary>Strict CSV if that gives the right number of fields; otherwise quotes may be unescaped, or a field may go on in the next line.</summary>
    private List<string> Cells(string line, int width)
    {
        List<string>? Loose(string record) => record is ['"', .. var inner, '"'] ? [.. inner.Split($"\"{delimiter}\"").Select(cell => cell.Replace("\"\"", "\"", StringComparison.Ordinal))] : null;

        for (var (record, end) = (line, next); ; record += "\n" + lines[end++].TrimEnd())
        {
            var strict = CsvRows.Split(record, delimiter, trim: false);
            if ((strict?.Count == width ? strict : Loose(record) is { } loose && loose.Count == width ? loose : strict) is { } cells && (end == next || cells.Count == width))
            {
                next = end;
                return cells;
            }

            if (strict is not null || end == lines.Length || end - next == MostLinesInField || Starts(lines[end]) || lines[end].StartsWith("\"DATA\"", StringComparison.Ordinal))
            {
                return Loose(line) ?? CsvRows.Split(line + '"', delimiter) ?? [line];
            }
        }
    }
}
