namespace Ground.Functional.Files;

/// <summary>A number read from text, or what is wrong with the text and how to mend it.</summary>
/// <param name="Value">The number; NaN if there is none.</param>
/// <param name="CausePhrase">What is wrong, as data for a warning; null if nothing is.</param>
/// <param name="Remedy">How to mend it. Only an input error says this, so it is plain English.</param>
internal readonly record struct Parsed(double Value, Phrase? CausePhrase = null, string Remedy = "")
{
    public bool IsValid => CausePhrase is null;

    /// <summary>What is wrong, in English; null if nothing is.</summary>
    public string? Cause => CausePhrase?.ToString();

    public static Parsed Failure(Phrase cause, string remedy) => new(double.NaN, cause, remedy);

    /// <summary>A failure that can only become an input error, and so is never translated.</summary>
    public static Parsed Failure(string cause, string remedy) => Failure(Phrase.Verbatim(cause), remedy);
}
