using System.Diagnostics;

namespace Ground.Functional.Pages;

/// <summary>Writes into the manual. A computed block of a page lies between two comments that name it.</summary>
internal static class Manual
{
    public static void Figure(string name, string? svg) => Save($"docs/theory/figures/{name}.svg", svg ?? throw new InvalidOperationException($"There is nothing to draw in {name}."));

    public static void Block(string page, string name, IEnumerable<string> lines)
    {
        var (text, start, end) = (File.ReadAllText($"docs/{page}.md"), $"<!-- {name} -->\n", $"<!-- end of {name} -->");
        var (from, to) = (text.IndexOf(start, StringComparison.Ordinal), text.IndexOf(end, StringComparison.Ordinal));
        Save($"docs/{page}.md", from >= 0 && to > from ? $"{text[..from]}{start}\n{string.Join('\n', lines)}\n\n{text[to..]}" : throw new InvalidOperationException($"{page} has no block {name}."));
    }

    /// <summary>A table whose first column is text, and the others numbers.</summary>
    public static IEnumerable<string> Table(string[] headings, IEnumerable<string[]> rows) =>
        [Row(headings), "|---|" + string.Concat(headings.Skip(1).Select(_ => "--:|")), .. rows.Select(Row)];

    /// <summary>The lines that a command prints.</summary>
    public static string[] Output(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var text = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) : throw new InvalidOperationException($"{program} failed:\n{text}");
    }

    private static string Row(string[] cells) => $"| {string.Join(" | ", cells)} |";

    private static void Save(string path, string text)
    {
        File.WriteAllText(path + ".tmp", text);
        File.Move(path + ".tmp", path, overwrite: true);
    }
}
