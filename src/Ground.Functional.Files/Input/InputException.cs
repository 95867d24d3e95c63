namespace Ground.Functional.Files;

/// <summary>A file cannot be used. It holds every problem that was found, in the order of the file.</summary>
public sealed class InputException : Exception
{
    internal InputException(params ValueList<InputProblem> problems)
        : base(string.Join(Environment.NewLine, problems)) => Problems = problems;

    /// <summary>The problems.</summary>
    public ValueList<InputProblem> Problems { get; }
}
