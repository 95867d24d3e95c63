namespace Ground.Functional.Cli;

/// <summary>A file that the command line asks the tool to write. It is never the input, a folder or a device.</summary>
/// <param name="Given">The path as the user typed it.</param>
/// <param name="Option">The option that named it, for messages.</param>
/// <param name="Input">The path of the command's input.</param>
internal sealed record OutputPath(string Given, string Option, string Input)
{
    /// <exception cref="UsageException">The file may not or cannot be written.</exception>
    public OutputFile Open()
    {
        try
        {
            return new OutputFile(CheckedTarget());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                $"{Option}: '{Given}' cannot be written. Name a file in a folder that exists and that you may write to.");
        }
    }

    /// <summary>Tries the path and leaves nothing behind. Call it before long work, so that a bad path is told at once.</summary>
    public void CheckWritable() => Open().Dispose();

    public void Write(ReadOnlySpan<byte> content)
    {
        using var file = Open();
        file.Stream.Write(content);
        file.Commit();
    }

    /// <summary>The full path, with every link in it followed.</summary>
    private static string Resolve(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is { } folder)
        {
            full = Path.Combine(Resolve(folder), Path.GetFileName(full));
        }

        var file = new FileInfo(full);
        if (file.LinkTarget is null)
        {
            return file.FullName;
        }

        return Resolve(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private string CheckedTarget()
    {
        if (Directory.Exists(Given))
        {
            throw new UsageException($"{Option}: {Given} is a folder. Name a file.");
        }

        var target = Resolve(Given);
        if (target.Equals(Resolve(Input), StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"{Option}: {Given} is the input. Name another file.");
        }

        if (target.StartsWith("/dev/", StringComparison.Ordinal))
        {
            throw new UsageException($"{Option}: {Given} is a device. Name a file, or leave the option out.");
        }

        return target;
    }
}
