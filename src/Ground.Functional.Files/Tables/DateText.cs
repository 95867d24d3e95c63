using System.Globalization;
using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>Reads a column of dates the same way in every locale.</summary>
internal static partial class DateText
{
    private const int MonthsInYear = 12;

    private static readonly string[] FormatsWithMonthName =
        ["d MMM yyyy", "d-MMM-yyyy", "d MMMM yyyy", "MMM d, yyyy", "MMMM d, yyyy", "d-MMM-yy"];

    /// <summary>Each date in days since 1970. Whether day or month comes first is told from the dates in which it can be.</summary>
    public static List<Parsed> Parse(List<string> texts)
    {
        var matches = texts.ConvertAll(text => NumericDate().Match(Typing.Fold(text)));
        var showsDayFirst = matches.Exists(match => Part(match, "first") > MonthsInYear);
        var showsMonthFirst = matches.Exists(match => Part(match, "second") > MonthsInYear);

        // The order is unknown if no date shows it, or if they contradict each other.
        bool? isDayFirst = showsDayFirst == showsMonthFirst ? null : showsDayFirst;
        return [.. texts.Zip(matches, (text, match) => ParseOne(text, match, isDayFirst))];
    }

    private static Parsed ParseOne(string text, Match numeric, bool? isDayFirst)
    {
        if (isDayFirst is null && Part(numeric, "first") != Part(numeric, "second"))
        {
            return Parsed.Failure($"In {Problems.Quote(text)} the day could come first or second.", "Write dates as 2025-04-03.");
        }

        var date = numeric.Success ? FromNumbers(numeric, isDayFirst is true) : InFormats(Typing.Fold(text), FormatsWithMonthName);
        if (date is null)
        {
            return Parsed.Failure($"{Problems.Quote(text)} is not a date.", "Write it as 2025-04-03.");
        }

        return new((date.Value - DateTime.UnixEpoch).TotalDays);
    }

    private static DateTime? FromNumbers(Match match, bool isDayFirst)
    {
        var month = Part(match, "month");
        var day = Part(match, "day");
        if (!match.Groups["month"].Success)
        {
            month = Part(match, isDayFirst ? "second" : "first");
            day = Part(match, isDayFirst ? "first" : "second");
        }

        var date = Invariant($"{Part(match, "year")}-{month}-{day}");
        var time = Invariant($"{Part(match, "hour")}:{Part(match, "minute")}:{Part(match, "seconds")}");
        return InFormats($"{date} {time}", ["yyyy-M-d H:m:s"]);
    }

    private static DateTime? InFormats(string text, string[] formats) =>
        DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    /// <summary>The number in a group; zero if the date has no such part.</summary>
    private static int Part(Match match, string name) =>
        match.Groups[name].Success ? int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;

    // 2025-04-03, 2025年4月3日 or 03/04/2025, and then perhaps a time of day.
    [GeneratedRegex(
        "^((?<year>[0-9]{4})[-/.年](?<month>[0-9]{1,2})[-/.月](?<day>[0-9]{1,2})日?"
        + "|(?<first>[0-9]{1,2})[-/.](?<second>[0-9]{1,2})[-/.](?<year>[0-9]{4}))"
        + "([ T](?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:(?<seconds>[0-9]{2}))?Z?)?$")]
    private static partial Regex NumericDate();
}
