namespace Ground.Functional.Cli;

/// <summary>A file that appears whole or not at all: it is written as a draft beside its target, and then moved into place.</summary>
internal sealed class OutputFile(string target) : IDisposable
{
    private readonly FileStream draft = new($"{target}.{Path.GetRandomFileName()}.tmp", FileMode.CreateNew, FileAccess.Write);

    public Stream Stream => draft;

    /// <summary>Puts the draft in place of the target.</summary>
    public void Commit()
    {
        draft.Flush(flushToDisk: true);
        draft.Dispose();
        File.Move(draft.Name, target, overwrite: true);
    }

    /// <summary>Deletes the draft, unless it has been committed.</summary>
    public void Dispose()
    {
        draft.Dispose();
        File.Delete(draft.Name);
    }
}
