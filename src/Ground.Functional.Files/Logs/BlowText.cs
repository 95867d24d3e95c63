using System.Globalization;
using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>Reads a penetration test as people write it: 12, N=12, 4-5-7, 50/0.245, 50/12cm, 50 for 255mm, &gt;50, refusal, 自沈.</summary>
internal static partial class BlowText
{
    /// <summary>The blows, and the metres if they are written; null if the text is none of these.</summary>
    /// <param name="text">The text.</param>
    /// <param name="bareUnit">Metres for each unit of a penetration that is written with none; null to judge from its size.</param>
    public static (double Blows, double? Metres)? Parse(string text, double? bareUnit)
    {
        text = Typing.Fold(text);

        // Three increments of 150 mm, or six of 75 mm, of which the first third seats the sampler.
        if (Increments().Match(text).Groups["part"].Captures is { Count: 3 or 6 } parts)
        {
            return (parts.Skip(parts.Count / 3).Sum(part => int.Parse(part.Value, CultureInfo.InvariantCulture)), null);
        }

        // In a report such as "50 (25 for 20mm/50 for 75mm)" the main drive comes last.
        if ((Drive().Match(text) is { Success: true } plain ? plain : MainDrive().Match(text)) is { Success: true } drive)
        {
            var (blows, length) = (Number(drive.Groups["blows"]), Number(drive.Groups["length"]));
            var unit = UnitText.Parse(drive.Groups["unit"].Value) is { Powers.Length: 1 } written ? written.Size
                : length < 1 ? 1
                : bareUnit ?? (length <= (blows < 50 ? 100 : 30) ? 0.01 : 0.001);
            return (blows, Rounding.To15Digits(length * unit));
        }

        return Count().Match(text) is { Success: true } count ? (Number(count.Groups["blows"]), null)
            : Sank().IsMatch(text) ? (0, null)
            : Refusal().IsMatch(text) ? (50, null)
            : null;
    }

    /// <summary>Null if it is impossible. A fractional N is a whole number of blows over a longer drive.</summary>
    public static PenetrationTest? Test(double depth, double blows, double? metres)
    {
        var whole = Math.Ceiling(blows);
        var length = Rounding.To15Digits((metres ?? 0.3) * (blows > 0 ? whole / blows : 1));
        return Valid.Depth.Contains(depth) && PenetrationTest.ValidBlows.Contains(blows) && PenetrationTest.ValidPenetration.Contains(length) && whole + length > 0
            ? new(Length.FromMeters(depth), (int)whole, Length.FromMeters(length))
            : null;
    }

    private static double Number(Group digits) => double.Parse(digits.Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<=[(=].{0,60})(/|(?<=[0-9]=))(?<blows>[0-9]{1,4}) ?( for |/) ?(?<length>[0-9]{1,4}(\.[0-9]+)?) ?(?<unit>[cm]?m|in)?\)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MainDrive();

    [GeneratedRegex(@"^(N ?= ?)?(?<blows>[0-9]{1,4})\*? ?( for |/) ?(?<length>[0-9]{1,4}([.,][0-9]+)?) ?(?<unit>[cm]?m|in|"")?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Drive();

    [GeneratedRegex(@"(^|\bN ?= ?|^N? ?[>≧≥]=? ?)(?<blows>[0-9]{1,4}([.,][0-9]{1,17})?)( ?([+<*]|以上))?($| \()", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Count();

    [GeneratedRegex(@"^(?<part>[0-9]{1,2})([-/] ?(?<part>[0-9]{1,2})){2,5}$")]
    private static partial Regex Increments();

    [GeneratedRegex(@"自沈|^WO[HR]$|self.?weight", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Sank();

    [GeneratedRegex(@"^(R|ref\.?|refusal|refused|貫入不能|反発)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Refusal();
}
