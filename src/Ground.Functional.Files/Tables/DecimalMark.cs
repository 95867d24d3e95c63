using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>Tells from the numbers around it what the mark in 1,200 or 1.200 means.</summary>
internal sealed partial class DecimalMark
{
    public const string Remedy = "Write numbers with no thousands separator, and one kind of decimal mark.";

    private readonly bool isComma;
    private readonly bool isPoint;
    private readonly bool mayBeComma;

    public DecimalMark(IEnumerable<string> cells, char delimiter)
    {
        var (comma, point) = (false, false);
        foreach (var cell in cells)
        {
            var number = Digits().Match(Typing.Fold(cell)).ValueSpan;
            if (number.LastIndexOfAny('.', ',') is >= 0 and var last && !Grouped().IsMatch(number))
            {
                (comma, point) = (comma || number[last] == ',', point || number[last] == '.');
            }
        }

        (isComma, isPoint, mayBeComma) = (comma && !point, (point || delimiter == '\0') && !comma, comma || (delimiter == ';' && !point));
    }

    public static string Cause(string cell) => $"In {Problems.Quote(cell)} the point could mark thousands or decimals.";

    public static bool ShowsComma(string cell) => European().IsMatch(cell) && !Grouped().IsMatch(cell);

    /// <summary>The cell as a case file would have it; null if it could be either of two numbers.</summary>
    public string? Plain(string cell)
    {
        var text = Typing.Fold(cell);
        var number = Digits().Match(text).Value;
        var hasComma = number.Contains(',', StringComparison.Ordinal);
        return !hasComma ? mayBeComma && Grouped().IsMatch(number) ? null : text
            : isComma && European().IsMatch(number) ? number.Replace(".", "", StringComparison.Ordinal).Replace(',', '.') + text[number.Length..]
            : isPoint && Grouped().IsMatch(number) ? number.Replace(",", "", StringComparison.Ordinal) + text[number.Length..]
            : text;
    }

    [GeneratedRegex(@"^[+-]?[0-9][0-9.,]*")]
    private static partial Regex Digits();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}((,[0-9]{3})+|(\.[0-9]{3})+)$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[+-]?([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+),[0-9]+$")]
    private static partial Regex European();
}
