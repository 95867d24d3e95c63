using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Ground.Functional.Files;

/// <summary>Writes a schema as JSON, with its named parts gathered as definitions and each short part on one line.</summary>
internal sealed class SchemaWriter
{
    private const int LongestOnOneLine = 120;
    private const string IndentStep = "  ";

    private static readonly JsonSerializerOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly SortedDictionary<string, string> definitions = new(StringComparer.Ordinal);

    public static string Write(SchemaNode root)
    {
        var writer = new SchemaWriter();
        var members = writer.Members(root);

        var definitions = writer.definitions.Select(definition => Member(definition.Key, definition.Value));
        members.Add(Member("definitions", Enclose("{", [.. definitions], "}")));
        return Enclose("{", members, "}") + "\n";
    }

    private static string Member(string key, string json) => $"{JsonSerializer.Serialize(key, Unescaped)}: {json}";

    private static string Enclose(string open, List<string> items, string close)
    {
        var oneLine = string.Join(", ", items);
        if (oneLine.Length <= LongestOnOneLine && !oneLine.Contains('\n', StringComparison.Ordinal))
        {
            return open + oneLine + close;
        }

        var indented = string.Join(",\n", items).Replace("\n", "\n" + IndentStep, StringComparison.Ordinal);
        return $"{open}\n{IndentStep}{indented}\n{close}";
    }

    private List<string> Members(SchemaNode node) => [.. node.Select(member => Member(member.Key, ToJson(member.Value)))];

    private string ToJson(object? value) => value switch
    {
        SchemaNode { Name: { } name } node => Define(name, node),
        SchemaNode node => Enclose("{", Members(node), "}"),
        IEnumerable items and not string => Enclose("[", [.. items.Cast<object?>().Select(ToJson)], "]"),
        _ => JsonSerializer.Serialize(value, Unescaped),
    };

    /// <summary>Records a named part among the definitions, and gives the reference to it.</summary>
    private string Define(string name, SchemaNode node)
    {
        var json = Enclose("{", Members(node), "}");
        if (!definitions.TryAdd(name, json) && definitions[name] != json)
        {
            throw new InvalidOperationException($"Two parts of the schema are named {name}.");
        }

        return ToJson(new SchemaNode { ["$ref"] = $"#/definitions/{name}" });
    }
}
