namespace Ground.Functional.Cli;

/// <summary>A file that appears whole or not at all, and never in place of the input.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string target;
    private readonly FileStream draft;

    private OutputFile(string target) => (this.target, draft) = (target, new($"{target}.{Path.GetRandomFileName()}.tmp", FileMode.CreateNew, FileAccess.Write));

    public Stream Stream => draft;

    /// <summary>Null if there is no path. It is opened before the work, so that a bad path is told at once.</summary>
    public static OutputFile? Open(string? path, string input, string option = "--output")
    {
        try
        {
            return path is null ? null
                : Directory.Exists(path) ? throw new UsageException($"{option}: {path} is a folder. Name a file.")
                : Real(path).Equals(Real(input), StringComparison.OrdinalIgnoreCase) ? throw new UsageException($"{option}: {path} is the input. Name another file.")
                : Real(path).StartsWith("/dev/", StringComparison.Ordinal) ? throw new UsageException($"{option}: {path} is a device. Name a file, or leave the option out.")
                : new(Real(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"{option}: '{path}' cannot be written. Name a file in a folder that exists and that you may write to.");
        }
    }

    public void Commit()
    {
        draft.Flush(flushToDisk: true);
        draft.Dispose();
        File.Move(draft.Name, target, overwrite: true);
    }

    public void Dispose()
    {
        draft.Dispose();
        File.Delete(draft.Name);
    }

    /// <summary>The full path, with every link in it followed.</summary>
    private static string Real(string path)
    {
        var full = Path.GetFullPath(path);
        var here = new FileInfo(Path.GetDirectoryName(full) is { } folder ? Path.Combine(Real(folder), Path.GetFileName(full)) : full);
        return here.LinkTarget is null ? here.FullName : Real(here.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
