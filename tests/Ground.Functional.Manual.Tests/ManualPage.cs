using System.Text.RegularExpressions;

namespace Ground.Functional.Manual.Tests;

/// <summary>A page of the manual, and its fenced blocks.</summary>
/// <param name="Name">Its path from the root of the repository.</param>
internal sealed partial record ManualPage(string Name)
{
    public static IEnumerable<ManualPage> All => Directory
        .GetFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.Root, path))
        .Order(StringComparer.Ordinal)
        .Prepend("README.md")
        .Select(name => new ManualPage(name));

    public string FullPath => Path.Combine(Repository.Root, Name);

    public string Text => File.ReadAllText(FullPath);

    public List<FencedBlock> Blocks => [.. Fence().Matches(Text).Select(ToBlock)];

    /// <summary>The names of the pages that have a block in any of these languages.</summary>
    public static TheoryData<string> With(params string[] languages) =>
        [.. All.Where(page => page.BlocksIn(languages).Count > 0).Select(page => page.Name)];

    public List<FencedBlock> BlocksIn(params string[] languages) => Blocks.FindAll(block => languages.Contains(block.Language));

    /// <summary>Saves the page with new text in some of its blocks.</summary>
    public void Rewrite(IEnumerable<(FencedBlock Block, string NewText)> changes)
    {
        // From the end, so that a change does not move the blocks that are still to be changed.
        var text = Text;
        foreach (var (block, newText) in changes.OrderByDescending(change => change.Block.Start))
        {
            text = text.Remove(block.Start, block.Text.Length).Insert(block.Start, newText);
        }

        File.WriteAllText(FullPath, text);
    }

    private static FencedBlock ToBlock(Match match)
    {
        var text = match.Groups["text"];
        return new FencedBlock(match.Groups["language"].Value, text.Value, text.Index);
    }

    [GeneratedRegex(@"^```(?<language>\w+)\n(?<text>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
