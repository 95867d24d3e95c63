using System.Runtime.CompilerServices;

namespace Ground.Functional.Tests;

internal static class Repository
{
    public static string Root { get; } = Find();

    /// <summary>Public site-investigation files, which may be kept beside the checkout but not in it.</summary>
    public static string SiteData => Path.GetFullPath(Path.Combine(Root, "..", "shared", "data"));

    [ModuleInitializer]
    internal static void QuietSnapshots()
    {
        DiffEngine.DiffRunner.Disabled = true;
        UseProjectRelativeDirectory("Snapshots");
    }

    private static string Find([CallerFilePath] string file = "") => Path.GetFullPath(Path.Combine(file, "..", "..", ".."));
}

/// <summary>A theory that reads <see cref="Repository.SiteData"/>, and is skipped where that folder is absent.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SiteDataTheoryAttribute : TheoryAttribute
{
    public SiteDataTheoryAttribute() =>
        Skip = Directory.Exists(Repository.SiteData) ? null : "The public site-investigation files are not beside the checkout.";
}
