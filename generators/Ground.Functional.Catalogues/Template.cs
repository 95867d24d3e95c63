using System.Text.RegularExpressions;

namespace Ground.Functional.Catalogues;

/// <summary>
/// The place of a value in a phrase: <c>{$layer}</c> for another phrase, <c>{$name:text}</c> for text that is not translated,
/// and <c>{$depthM:0.##}</c> for a number in a .NET format.
/// </summary>
internal sealed record Placeholder(string Name, string Format)
{
    public bool IsNumber => Format is not ("" or "text");

    public string TypeName => Format switch
    {
        "" => "Phrase",
        "text" => "string",
        _ => "double",
    };
}

/// <summary>The text of a phrase, with its placeholders.</summary>
internal static class Template
{
    /// <summary>The scripts from here on (Chinese, Japanese) put no space between words or sentences.</summary>
    private const char FirstUnspacedCharacter = '\u2E80';

    private static readonly Regex PlaceholderPattern = new(@"\{\$(?<name>\w+)(:(?<format>[^{}]+))?\}");

    private static readonly Regex PlaceholderOrBrace = new($"{PlaceholderPattern}|[{{}}]");

    public static IEnumerable<Placeholder> Placeholders(string template) => PlaceholderPattern.Matches(template).Cast<Match>().Select(Read);

    /// <summary>One piece of text after another, with a space between them if their script has spaces.</summary>
    public static string Join(string first, string second)
    {
        if (first == "" || second == "")
        {
            return first + second;
        }

        var isUnspaced = first[first.Length - 1] >= FirstUnspacedCharacter || second[0] >= FirstUnspacedCharacter;
        return isUnspaced ? first + second : $"{first} {second}";
    }

    /// <summary>The template as <see cref="string.Format(string, object[])"/> takes it.</summary>
    public static string ToCompositeFormat(string template, string[] parameters) => PlaceholderOrBrace.Replace(template, match =>
    {
        if (match.Value is "{" or "}")
        {
            return match.Value + match.Value;
        }

        var placeholder = Read(match);
        var index = Array.IndexOf(parameters, placeholder.Name);
        return placeholder.IsNumber ? $"{{{index}:{placeholder.Format}}}" : $"{{{index}}}";
    });

    private static Placeholder Read(Match match) => new(match.Groups["name"].Value, match.Groups["format"].Value);
}
