namespace Ground.Functional.Files;

/// <summary>Gathers the problems of one file, so that they are all reported at once.</summary>
internal sealed class Problems(string file)
{
    /// <summary>Lists and mappings, or XML elements, within one another.</summary>
    public const int DeepestNesting = 64;

    private const int MostReported = 500;
    private const int LongestQuote = 60;

    private readonly List<InputProblem> found = [];

    public string File => file;

    public int Count => found.Count;

    /// <summary>A user's text, cut short and kept on one line, to stand in a message.</summary>
    public static string Quote(string text) => $"'{Typing.OneLine(text.Length > LongestQuote ? text[..LongestQuote] + "…" : text)}'";

    public void Add(int? line, string field, string cause, string remedy)
    {
        found.Add(new(file, line, field, cause, remedy));
        if (found.Count == MostReported)
        {
            found.Add(new(file, null, "", $"Reading stopped after {MostReported} problems.", "Mend these and run again."));
            ThrowIfAny();
        }
    }

    public bool Concerns(string field) => found.Exists(problem => problem.Field == field);

    /// <summary>For a problem after which nothing more can be read.</summary>
    public InputException Fatal(int? line, string field, string cause, string remedy)
    {
        Add(line, field, cause, remedy);
        return Exception();
    }

    public InputException TooDeep(int line) => Fatal(line, "", $"The file is nested more than {DeepestNesting} levels deep.", "Real files need fewer than ten; check that this is the right file.");

    public void ThrowIfAny()
    {
        if (found.Count > 0)
        {
            throw Exception();
        }
    }

    private InputException Exception() => new([.. found.Distinct().OrderBy(problem => problem.Line ?? int.MaxValue)]);
}
