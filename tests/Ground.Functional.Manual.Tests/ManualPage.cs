using System.Text.RegularExpressions;

namespace Ground.Functional.Manual.Tests;

/// <summary>A page of the manual, and its fenced blocks.</summary>
internal sealed partial record ManualPage(string Name)
{
    public static IEnumerable<ManualPage> All => Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.Root, path)).Order(StringComparer.Ordinal).Prepend("README.md").Select(name => new ManualPage(name));

    public string FullPath => Path.Combine(Repository.Root, Name);

    public List<(string Language, Group Text)> Blocks => [.. Fence().Matches(File.ReadAllText(FullPath)).Select(match => (match.Groups[1].Value, match.Groups[2]))];

    public static TheoryData<string> With(params string[] languages) => [.. All.Where(page => page.Blocks.Exists(block => languages.Contains(block.Language))).Select(page => page.Name)];

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
