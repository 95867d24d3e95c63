using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Ground.Functional.Files;
using NJsonSchema;
using NJsonSchema.Validation;

namespace Ground.Functional.Manual.Tests;

/// <summary>A mapping that the schema describes.</summary>
/// <param name="Steps">The keys that lead to it from the top level, with <see cref="GeneratedSchema.AnyItem"/> for each list.</param>
/// <param name="Keys">Its own keys.</param>
internal sealed record DescribedMapping(string[] Steps, string[] Keys);

/// <summary>The schema of case files, as an editor would use it.</summary>
internal static class GeneratedSchema
{
    public const string AnyItem = "[]";

    public static readonly string Text = CaseSchema.ToJson();

    private static readonly JsonNode Root = JsonNode.Parse(Text);
    private static readonly JsonSchema Validator = CreateValidator();

    /// <summary>Every mapping, starting with the top level.</summary>
    public static List<DescribedMapping> Mappings { get; } = [.. MappingsIn(Root, [])];

    public static ICollection<ValidationError> Errors(JsonNode document) => Validator.Validate(document.ToJsonString());

    private static JsonSchema CreateValidator()
    {
        // The validator relies on the shared cache of regular expressions, which by default holds fewer than the schema has.
        Regex.CacheSize = 200;
        return JsonSchema.FromJsonAsync(Text).GetAwaiter().GetResult();
    }

    private static IEnumerable<DescribedMapping> MappingsIn(JsonNode schema, string[] steps)
    {
        if (schema["$ref"] is { } reference)
        {
            var name = ((string)reference).Split('/')[^1];
            return MappingsIn(Root["definitions"][name], steps);
        }

        if (schema["properties"] is JsonObject properties)
        {
            var inner = properties.SelectMany(property => MappingsIn(property.Value, [.. steps, property.Key]));
            return [new(steps, [.. properties.Select(property => property.Key)]), .. inner];
        }

        if (schema["items"] is { } item)
        {
            return MappingsIn(item, [.. steps, AnyItem]);
        }

        var parts = (schema["anyOf"] ?? schema["allOf"])?.AsArray() ?? [];
        return parts.SelectMany(part => MappingsIn(part, steps));
    }
}
