using System.Globalization;

namespace Ground.Functional.Files;

/// <summary>Values as a case file writes them, each on one line. What is absent or empty is null, and is left out.</summary>
internal static class YamlText
{
    /// <summary>A number with every digit that is needed to read it back.</summary>
    public static string? Number(double? value) => value?.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A value that is in the library's own unit, with that unit; a plain number if it has no dimension.</summary>
    public static string? Quantity(double? value, Dimension? dimension) =>
        value is null || dimension is null ? Number(value) : $"{Number(value)} {dimension.Unit}";

    public static string? Metres(Length? length) => Quantity(length?.Meters, Dimension.Length);

    public static string? Kilopascals(Pressure? stress) => Quantity(stress?.Kilopascals, Dimension.Stress);

    public static string? Days(Duration? time) => Quantity(time?.Days, Dimension.Time);

    /// <summary>A flag, unless it has the value that the reader would give it anyway.</summary>
    public static string? FlagUnless(bool usual, bool flag) => flag == usual ? null : Flag(flag);

    public static string Flag(bool flag) => flag ? "true" : "false";

    /// <summary>An enum's word, unless it is the default.</summary>
    public static string? WordUnlessDefault<T>(T member)
        where T : struct, Enum => member.Equals(default(T)) ? null : member.Key();

    /// <summary>A user's text in double quotes, which is safe whatever it holds.</summary>
    public static string? Quoted(string? text) => text is null ? null : $"\"{string.Concat(text.Select(Escaped))}\"";

    /// <summary>A flow sequence: <c>[a, b]</c>.</summary>
    public static string? List(params IEnumerable<string?> items)
    {
        var text = string.Join(", ", items);
        return text == "" ? null : $"[{text}]";
    }

    /// <summary>A flow mapping of the entries that have a value: <c>{ a: 1, b: 2 }</c>.</summary>
    public static string? Mapping(params IEnumerable<(string Key, string? Value)> entries)
    {
        var given = entries.Where(entry => entry.Value is not null);
        var text = string.Join(", ", given.Select(entry => $"{entry.Key}: {entry.Value}"));
        return text == "" ? null : $"{{ {text} }}";
    }

    private static string Escaped(char letter)
    {
        if (letter is '"' or '\\')
        {
            return $"\\{letter}";
        }

        // YAML allows none of these as they are: the line and paragraph separators, the byte-order mark and the non-characters.
        var isUnprintable = char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\uFEFF' or > '\uFFFD';
        return isUnprintable ? Invariant($"\\u{(int)letter:X4}") : letter.ToString();
    }
}
