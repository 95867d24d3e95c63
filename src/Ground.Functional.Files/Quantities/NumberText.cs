using System.Globalization;
using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>A value read from text, or what is wrong with the text and how to mend it.</summary>
internal readonly record struct Parsed(double Value, string? Cause = null, string Remedy = "")
{
    public static Parsed Failure(string cause, string remedy) => new(double.NaN, cause, remedy);
}

/// <summary>Reads numbers the same way in every locale.</summary>
internal static partial class NumberText
{
    public static Parsed Parse(string text)
    {
        var number = Split(text, out var rest);
        return number.Cause is null && rest != "" ? Parsed.Failure($"{Problems.Quote(text)} is not a plain number.", "Write it with no unit or other text.") : number;
    }

    /// <summary>A plain number, a percentage, or one number over another.</summary>
    public static Parsed Fraction(string text)
    {
        var number = Split(text, out var rest);
        return (number.Cause, rest) switch
        {
            (null, "%") => new(Rounding.To15Digits(number.Value / 100)),
            (null, ['/', .. var under]) => Parse(under) is var divisor && divisor.Cause is null ? new(number.Value / divisor.Value) : divisor,
            _ => Parse(text),
        };
    }

    /// <summary>The number at the start of a text, and what follows it.</summary>
    public static Parsed Split(string text, out string rest)
    {
        var folded = Typing.Fold(text);
        var match = Leading().Match(folded);
        rest = folded[match.Length..].TrimStart();
        var digits = match.Value.Replace(" ", "", StringComparison.Ordinal);
        if (digits.Contains(',', StringComparison.Ordinal))
        {
            if (Ambiguous().IsMatch(digits))
            {
                return Parsed.Failure($"In {Problems.Quote(text)} the comma could mark thousands or decimals.", $"Write {digits.Replace(",", "", StringComparison.Ordinal)} or {digits.Replace(',', '.')}.");
            }

            digits = Thousands().IsMatch(digits) ? digits.Replace(",", "", StringComparison.Ordinal) : digits.Replace(',', '.');
        }

        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? new(value)
            : Parsed.Failure($"{Problems.Quote(text)} is not a number.", "Write digits with a decimal point, such as 2.5 or 1.2e-3.");
    }

    [GeneratedRegex(@"^[+-]?([1-9][0-9]{0,2}( [0-9]{3})+(?![0-9]))?[0-9.,]*([eE][+-]?[0-9]+)?")]
    private static partial Regex Leading();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Thousands();
}
