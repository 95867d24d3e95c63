using System.Text.RegularExpressions;

namespace Ground.Functional.Files;

/// <summary>Takes a table's headings apart into names and units, and says what they mean.</summary>
internal static partial class Headings
{
    /// <summary>A text of this length is prose, and is not searched for a unit at its end.</summary>
    private const int ProseLength = 100;

    /// <summary>A heading's letters and digits, in one case.</summary>
    public static string Bare(string text) =>
        string.Concat(text.Where(letter => char.IsLetterOrDigit(letter) || letter == '#')).ToUpperInvariant();

    /// <summary>A heading without its unit, and the unit, from "depth (m)", "depth [m]", "depth_m" or "depth, m".</summary>
    public static (string Name, string Unit) Split(string heading)
    {
        var text = Typing.Fold(Typing.OneLine(heading));
        if (BracketedUnit().Match(text) is { Success: true } bracketed)
        {
            return (bracketed.Groups["name"].Value.Trim(), Unit(bracketed.Groups["unit"].Value));
        }

        return text.Length < ProseLength ? SplitAtSeparator(text) : (text, "");
    }

    /// <summary>A unit as it stands in a heading or in a row of units, without its brackets or datum. Any dash becomes "-".</summary>
    public static string Unit(string text)
    {
        var unit = Typing.Fold(text).Trim('(', ')', '[', ']', ' ');
        return unit is "―" or "ー" or "—" ? "-" : GroundLevelDatum().Replace(unit, "").Trim();
    }

    /// <summary>Whether a text is a unit with a dimension, a percent sign, or the dash that marks a plain number.</summary>
    public static bool IsUnit(string text) => text is "%" or "-" || (UnitText.Parse(text) is { } unit && unit.Powers != default);

    /// <summary>Whether a row holds units, and words such as 回, but no numbers.</summary>
    public static bool IsUnitRow(CsvRow row)
    {
        var cells = row.Cells
            .Where((_, index) => !row.Repeated.Contains(index))
            .Select(Unit)
            .ToList();
        var hasUnit = cells.Exists(cell => cell != "-" && IsUnit(cell));
        return hasUnit && cells.TrueForAll(cell => IsUnit(cell) || !NumberText.StartsWithNumber(cell));
    }

    /// <summary>What a heading means; null if it is unknown. A name may be followed by its symbol, as in "Unit weight γ".</summary>
    public static string? Key(string name, string unit)
    {
        // A prime after γ or gamma marks a submerged weight, which must not pass for the total one.
        if (name.TrimEnd() is [.., 'γ' or 'a', '\'' or '′' or '’'])
        {
            return null;
        }

        return KeyOfWords(name, unit) ?? KeyOfNameAndSymbol(name, unit);
    }

    private static (string Name, string Unit) SplitAtSeparator(string text)
    {
        for (var i = 1; i < text.Length - 1; i++)
        {
            if (text[i] is not (' ' or '_' or ',' or '/'))
            {
                continue;
            }

            // "Settlement s" and "SPT N" end in a symbol, not a unit.
            var ending = text[(i + 1)..].Trim().Replace('_', '/');
            var isSymbol = ending.Length == 1 && HeadingSynonyms.KeyOf(ending) is not null;
            if (!isSymbol && IsUnit(ending))
            {
                return (text[..i].Trim(), ending);
            }
        }

        return (text, "");
    }

    private static string? KeyOfWords(string words, string unit)
    {
        // E is a modulus and e a void ratio; the unit tells them apart where the case cannot.
        if (Bare(words) == "E")
        {
            return unit is "" or "-" ? "voidRatio" : "modulus";
        }

        return HeadingSynonyms.KeyOf(words);
    }

    /// <summary>The name's key, if the symbol after it agrees.</summary>
    private static string? KeyOfNameAndSymbol(string heading, string unit)
    {
        var parts = NameAndSymbol().Match(heading);
        if (!parts.Success || KeyOfWords(parts.Groups["name"].Value, unit) is not { } key)
        {
            return null;
        }

        // These three letters have such a meaning only after the name.
        var symbol = parts.Groups["symbol"].Value;
        var isUsualLetter = (key, Bare(symbol)) is ("modulus", "E") or ("depth", "D") or ("penetration", "L");
        return isUsualLetter || KeyOfWords(symbol, unit) == key ? key : null;
    }

    [GeneratedRegex(@"^(?<name>.*?)[\[(](?<unit>[^\[\]()]*)[\])]$")]
    private static partial Regex BracketedUnit();

    // A Latin or Greek symbol of up to three characters, after a separator or straight after Japanese.
    [GeneratedRegex(@"^(?<name>.+?)((?<=[^\x00-\u03FF])|[ ,_]+)(?<symbol>[A-Za-z\u0370-\u03FF][A-Za-z0-9']{0,2})$")]
    private static partial Regex NameAndSymbol();

    // "GL-" in "GL-m", and "bgl" (below ground level) in "m bgl".
    [GeneratedRegex(@"^G\.?L\.? ?-|(?<=m) ?bgl$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GroundLevelDatum();
}
