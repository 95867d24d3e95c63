using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Ground.Functional.Catalogues;

/// <summary>Reads the entries of a catalogue. The head of the English catalogue describes the form.</summary>
internal static class CatalogueParser
{
    private const string AdviceLabel = "advice:";
    private const string ToolAdviceLabel = "tool advice:";

    private static readonly Regex Heading = new(@"^\[(?<section>[A-Z]\w*)\]$");
    private static readonly Regex Definition = new(@"^(?<name>[A-Z]\w*)(\((?<parameters>[\w, ]+)\))? =(?<text>.*)$");

    public static List<Entry> Parse(CatalogueFile file, List<Diagnostic> errors)
    {
        List<Entry> entries = [];
        string? section = null;
        var lines = file.Text.Split('\n');
        for (var number = 0; number < lines.Length; number++)
        {
            var line = lines[number].TrimEnd('\r', ' ');
            if (line == "" || line[0] == '#')
            {
                continue;
            }

            if (Heading.Match(line) is { Success: true } heading)
            {
                section = heading.Groups["section"].Value;
            }
            else if (section is not null && Definition.Match(line) is { Success: true } definition)
            {
                var parameters = definition.Groups["parameters"].Value.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
                var entry = new Entry(file, number, section, definition.Groups["name"].Value, parameters);
                entries.Add(entry with { Statement = Unquote(definition.Groups["text"].Value) });
            }
            else if (line[0] == ' ' && entries.Count > 0)
            {
                var last = entries.Count - 1;
                entries[last] = Continue(entries[last], line.TrimStart(' '));
            }
            else
            {
                errors.Add(CatalogueDiagnostics.At(file, number, CatalogueDiagnostics.Syntax));
            }
        }

        return entries;
    }

    /// <summary>An indented line starts a piece of advice, or goes on with the part before it.</summary>
    private static Entry Continue(Entry entry, string line)
    {
        if (line.StartsWith(AdviceLabel, StringComparison.Ordinal))
        {
            return entry with { Advice = Unquote(line.Substring(AdviceLabel.Length)) };
        }

        if (line.StartsWith(ToolAdviceLabel, StringComparison.Ordinal))
        {
            return entry with { ToolAdvice = Unquote(line.Substring(ToolAdviceLabel.Length)) };
        }

        var more = Unquote(line);
        return entry switch
        {
            { ToolAdvice: { } toolAdvice } => entry with { ToolAdvice = Template.Join(toolAdvice, more) },
            { Advice: not "" } => entry with { Advice = Template.Join(entry.Advice, more) },
            _ => entry with { Statement = Template.Join(entry.Statement, more) },
        };
    }

    /// <summary>Double quotes keep the spaces at the ends of a text.</summary>
    private static string Unquote(string text)
    {
        var trimmed = text.Trim(' ');
        var isQuoted = trimmed.Length >= 2 && trimmed[0] == '"' && trimmed[trimmed.Length - 1] == '"';
        return isQuoted ? trimmed.Substring(1, trimmed.Length - 2) : trimmed;
    }
}
