namespace Ground.Functional.Cli.Tests;

/// <summary>An empty folder for the files of one test.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public string FullName => folder.FullName;

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>The names of the files in it that match a pattern, in order.</summary>
    public string[] FileNames(string pattern = "*") => [.. folder.GetFiles(pattern).Select(file => file.Name).Order()];

    public void Dispose() => folder.Delete(recursive: true);
}
