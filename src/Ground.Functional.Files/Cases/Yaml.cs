using System.Globalization;

namespace Ground.Functional.Files;

/// <summary>Values as a case file writes them. What is absent is null, and is left out.</summary>
internal static class Yaml
{
    public static string? Value(double? value, Dimension? dimension) => value is null ? null : Invariant($"{value:R} {dimension?.Unit}").TrimEnd();

    public static string? Metres(Length? length) => Value(length?.Value, Dimension.Length);

    public static string? Days(Duration? time) => Value(time?.Value, Dimension.Time);

    public static string? Point(GroundPoint point, bool withDepth = true) => Flow(("x", Metres(point.X)), ("y", Metres(point.Y)), ("depth", withDepth ? Metres(point.Depth) : null));

    public static string? List(IEnumerable<string?> items) => string.Join(", ", items) is not "" and var text ? $"[{text}]" : null;

    public static string? Quoted(string? text) => text is null ? null : '"' + string.Concat(text.Select(letter => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        _ when char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\uFEFF' or > '\uFFFD' => "\\u" + ((int)letter).ToString("X4", CultureInfo.InvariantCulture),
        _ => letter.ToString(),
    })) + '"';

    public static string? Flow(params (string Key, string? Value)[] entries) =>
        string.Join(", ", entries.Where(entry => entry.Value is not null).Select(entry => $"{entry.Key}: {entry.Value}")) is not "" and var text ? $"{{ {text} }}" : null;

    /// <summary>An enum's word, unless it is the default.</summary>
    public static string? Unusual<T>(T value)
        where T : struct, Enum => value.Equals(default(T)) ? null : Field.Word(value);

    public static string? Stress(Pressure? stress) => Value(stress?.Value, Dimension.Stress);

    public static string? Readings(Monitoring? monitoring) => List((monitoring?.Readings ?? []).Select(each => Flow(("time", Days(each.Time)), ("settlement", Metres(each.Settlement)))));
}
