using System.Globalization;
using System.Text;

namespace Ground.Functional.Reports;

/// <summary>How a report writes numbers and users' text. It is the same in every language and on every machine.</summary>
internal static class ReportFormat
{
    /// <summary>Stands for a value that is not given, or cannot be found.</summary>
    public const string Absent = "–";

    /// <summary>The format of a number that has no format of its own.</summary>
    public const string UpToFourDecimals = "0.####";

    /// <summary>A slope below this is rounding noise.</summary>
    private const double LeastSlope = 1e-9;

    public static string Number(double? value, string format = UpToFourDecimals)
    {
        if (value is not { } number)
        {
            return Absent;
        }

        if (double.IsPositiveInfinity(number))
        {
            return "∞";
        }

        // A small negative number must not be shown as -0.0.
        var text = number.ToString(format, CultureInfo.InvariantCulture);
        var roundsToZero = text.Trim('-', '0', '.') == "";
        return roundsToZero ? text.TrimStart('-') : text;
    }

    /// <summary>A formatted number as the term of a sum or a product: in brackets if it is negative.</summary>
    public static string Term(string number) => number.StartsWith('-') ? $"({number})" : number;

    /// <summary>The number by which a reader knows the layer, point or fill with an index.</summary>
    public static string Ordinal(int index) => Invariant($"{index + 1}");

    /// <summary>As engineers write it: 1/500.</summary>
    public static string Slope(double? slope)
    {
        if (slope is not { } rise)
        {
            return Absent;
        }

        var format = Math.Abs(1 / rise) < Rounding.LeastWholeRun ? "0.##" : "0";
        return Math.Abs(rise) < LeastSlope ? "0" : $"1/{Number(1 / rise, format)}";
    }

    public static string Percent(double? fraction, string format = "0.0") =>
        fraction is null ? Absent : Number(100 * fraction, format) + "%";

    /// <summary>Users' text on one line, with nothing that XML forbids or that would reorder the text round it.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            var isNoncharacter = rune.Value is 0xFFFE or 0xFFFF;
            var setsDirection = rune.Value is >= 0x202A and <= 0x202E;
            printable.Append(Rune.IsControl(rune) || isNoncharacter || setsDirection ? " " : rune.ToString());
        }

        return printable.ToString();
    }

    /// <summary>The start of a name, cut between characters and never within a surrogate pair.</summary>
    public static string Truncate(string name, int mostCharacters) => string.Concat(name.EnumerateRunes().Take(mostCharacters));
}
