namespace Ground.Functional.Files;

/// <summary>
/// Regular expressions for what the reader takes as a number, a quantity or a word. They keep to the syntax that JavaScript and .NET
/// share.
/// </summary>
internal static class SchemaPatterns
{
    /// <summary>The reader folds full-width letters and the like before it reads them, so such text is left to it.</summary>
    public const string OutsideAscii = @"[^\x00-\x7F]";

    public const string PlainNumber = $@"^\s*{Number}\s*$|{OutsideAscii}";

    /// <summary>A number, a percentage, or one number over another.</summary>
    public const string Fraction = $@"^\s*{Number}\s*(%|/\s*{Number})?\s*$|{OutsideAscii}";

    /// <summary>A number and then a unit, which starts with a digit only as in 1/kPa.</summary>
    public const string NumberAndUnit = $@"^\s*{Number}\s*([^0-9.,\s]|1\s*/)|{OutsideAscii}";

    private const string Number = $"[+-]?(?!{AmbiguousComma})({WithDecimalMark}|{WithThousandsCommas})([eE][+-]?[0-9]+)?";
    private const string WithDecimalMark = "[0-9][0-9 ]*([.,][0-9]*)?|[.,][0-9]+";
    private const string WithThousandsCommas = @"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?";

    /// <summary>1,200 could be either of two numbers.</summary>
    private const string AmbiguousComma = "[1-9][0-9]{0,2},[0-9]{3}(?![0-9.,eE])";

    /// <summary>A number, in digits of either width, with no unit or with one of these.</summary>
    public static string NumberBareOrIn(IEnumerable<string> units) =>
        $@"^[+-]?[0-9０-９., ]+([eE][+-]?[0-9]+)?\s*({string.Join('|', units)})?$";

    /// <summary>One of some words, in any letter case, and with any spaces, hyphens and underscores.</summary>
    public static string AnySpellingOf(IEnumerable<string> words)
    {
        var spellings = words.Select(word => string.Join("[ _-]*", word.Select(EitherCase)));
        return $@"^[\s_-]*({string.Join('|', spellings)})[\s_-]*$";
    }

    private static string EitherCase(char letter) =>
        char.IsLetter(letter) ? $"[{char.ToLowerInvariant(letter)}{char.ToUpperInvariant(letter)}]" : $"{letter}";
}
