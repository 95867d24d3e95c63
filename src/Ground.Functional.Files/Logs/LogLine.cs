namespace Ground.Functional.Files;

/// <summary>How a value's source, or a warning, points to a line of a log.</summary>
internal static class LogLine
{
    /// <summary>"site.ags:41".</summary>
    public static string Place(string file, int line) => Invariant($"{Path.GetFileName(file)}:{line}");

    /// <summary>"oedometer (site.ags:41)".</summary>
    public static Phrase Source(Phrase test, string file, int line) => Phrases.Source.Recorded(test, Place(file, line));

    /// <summary>"Line 41: …".</summary>
    public static DesignWarning Warning(int line, Phrase message, string code) => new(code, Phrases.Log.AtLine(line, message));
}
