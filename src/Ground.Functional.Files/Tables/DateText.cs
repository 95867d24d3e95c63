using System.Globalization;
using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>Reads a column of dates the same way in every locale.</summary>
internal static partial class DateText
{
    private static readonly string[] Named = ["d MMM yyyy", "d-MMM-yyyy", "d MMMM yyyy", "MMM d, yyyy", "MMMM d, yyyy", "d-MMM-yy"];

    /// <summary>Each date in days. Whether day or month comes first is told from the dates in which it can be.</summary>
    public static List<Parsed> Parse(List<string> texts)
    {
        var matches = texts.ConvertAll(text => Numeric().Match(Typing.Fold(text)));
        static int Part(Match match, string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
        var (dayFirst, monthFirst) = (matches.Exists(match => Part(match, "first") > 12), matches.Exists(match => Part(match, "second") > 12));
        return [.. matches.Zip(texts, (match, text) =>
        {
            var (first, second) = (Part(match, "first"), Part(match, "second"));
            if (first != second && dayFirst == monthFirst)
            {
                return Parsed.Failure($"In {Problems.Quote(text)} the day could come first or second.", "Write dates as 2025-04-03.");
            }

            var (month, day) = match.Groups["month"].Success ? (Part(match, "month"), Part(match, "day")) : dayFirst ? (second, first) : (first, second);
            var plain = Invariant($"{Part(match, "year")}-{month}-{day} {Part(match, "hour")}:{Part(match, "minute")}:{Part(match, "seconds")}");
            return DateTime.TryParseExact(match.Success ? plain : Typing.Fold(text), match.Success ? ["yyyy-M-d H:m:s"] : Named, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
                ? new((date - DateTime.UnixEpoch).TotalDays)
                : Parsed.Failure($"{Problems.Quote(text)} is not a date.", "Write it as 2025-04-03.");
        })];
    }

    [GeneratedRegex(@"^((?<year>[0-9]{4})[-/.年](?<month>[0-9]{1,2})[-/.月](?<day>[0-9]{1,2})日?|(?<first>[0-9]{1,2})[-/.](?<second>[0-9]{1,2})[-/.](?<year>[0-9]{4}))([ T](?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:(?<seconds>[0-9]{2}))?Z?)?$")]
    private static partial Regex Numeric();
}
