using System.Text;
using System.Text.RegularExpressions;

namespace Ground.Functional.Reports;

/// <summary>Turns text into HTML. All text passes through <see cref="Escape"/>, so none of it can become markup.</summary>
internal static partial class HtmlMarkup
{
    public const string LineBreak = "<br>";

    public static string Escape(string text) => new StringBuilder(ReportFormat.Printable(text))
        .Replace("&", "&amp;")
        .Replace("<", "&lt;")
        .Replace(">", "&gt;")
        .Replace("\"", "&quot;")
        .ToString();

    /// <summary>Escapes the report's own text, and sets x_{k} low and x^{2} high, as TeX does. It is not for users' text.</summary>
    public static string Formula(string text)
    {
        var withSubscripts = Subscript().Replace(Escape(text), "<sub>$1</sub>");
        return Superscript().Replace(withSubscripts, "<sup>$1</sup>");
    }

    /// <summary>An element round some HTML, with the classes of the style sheet that are not null.</summary>
    public static string Element(string name, string content, params IEnumerable<string?> classes)
    {
        var names = string.Join(' ', classes.OfType<string>());
        var attribute = names == "" ? "" : $" class=\"{names}\"";
        return $"<{name}{attribute}>{content}</{name}>";
    }

    [GeneratedRegex(@"_\{([^}]*)\}")]
    private static partial Regex Subscript();

    [GeneratedRegex(@"\^\{([^}]*)\}")]
    private static partial Regex Superscript();
}
