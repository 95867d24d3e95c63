namespace Ground.Functional.Cli;

/// <summary>The command line cannot be followed. The message says why and what to do.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>Several problems at once, or a list, with a line for each.</summary>
    public UsageException(IEnumerable<string> lines)
        : this(string.Join('\n', lines))
    {
    }
}
