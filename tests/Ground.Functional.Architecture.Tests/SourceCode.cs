using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ground.Functional.Architecture.Tests;

/// <summary>The syntax of the libraries and the tool. A tree's path is from the folder <c>src</c>, with forward slashes.</summary>
internal static class SourceCode
{
    public static readonly CSharpParseOptions Options = new(LanguageVersion.Preview);

    public static readonly string Folder = Path.Combine(Repository.Root, "src");

    public static readonly SyntaxTree[] Trees =
    [
        .. Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/'))
            .Where(path => !path.Split('/').Any(part => part is "bin" or "obj"))
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(Folder, path)), Options, path)),
    ];

    public static IEnumerable<T> All<T>() => Trees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<T>());

    public static string PlaceOf(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    /// <summary>Lists every offence in full, where <c>Assert.Empty</c> would cut the list short.</summary>
    public static void AssertNone(IEnumerable<string> offences)
    {
        var lines = offences.Distinct().Order(StringComparer.Ordinal).ToList();
        Assert.True(lines.Count == 0, string.Join('\n', lines));
    }
}
