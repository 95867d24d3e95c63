namespace Ground.Functional.Pages;

/// <summary>Writes into the manual. Paths are from the repository's root.</summary>
internal static class Manual
{
    public static void SaveFigure(string name, Chart chart) => SaveFigure(name, chart.ToSvg(withTitle: true));

    public static void SaveFigure(string name, string? svg)
    {
        if (svg is null)
        {
            throw new InvalidOperationException($"There is nothing to draw in {name}.");
        }

        Save($"docs/theory/figures/{name}.svg", svg);
    }

    /// <summary>Replaces a computed block of a page, which lies between two comments that name it.</summary>
    public static void ReplaceBlock(string page, string name, IEnumerable<string> lines)
    {
        var path = $"docs/{page}.md";
        var text = File.ReadAllText(path);
        var opening = $"<!-- {name} -->\n";
        var start = text.IndexOf(opening, StringComparison.Ordinal);
        var end = text.IndexOf($"<!-- end of {name} -->", StringComparison.Ordinal);
        if (start < 0 || end <= start)
        {
            throw new InvalidOperationException($"{page} has no block {name}.");
        }

        Save(path, $"{text[..start]}{opening}\n{string.Join('\n', lines)}\n\n{text[end..]}");
    }

    /// <summary>The lines of a Markdown table whose first column is text, and whose others are numbers.</summary>
    public static IEnumerable<string> Table(string[] headings, IEnumerable<string[]> rows)
    {
        var alignments = "|---|" + string.Concat(Enumerable.Repeat("--:|", headings.Length - 1));
        return [Row(headings), alignments, .. rows.Select(Row)];
    }

    private static string Row(string[] cells) => $"| {string.Join(" | ", cells)} |";

    /// <summary>A run that is stopped part way leaves the old file whole.</summary>
    public static void Save(string path, string text)
    {
        File.WriteAllText(path + ".tmp", text);
        File.Move(path + ".tmp", path, overwrite: true);
    }
}
