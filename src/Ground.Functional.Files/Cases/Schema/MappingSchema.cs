using System.Collections.Immutable;

namespace Ground.Functional.Files;

/// <summary>The schema of a mapping: its keys, and the combinations that are refused. Each method gives a copy with more.</summary>
internal sealed record MappingSchema
{
    private ImmutableList<(string Key, SchemaNode Schema)> Keys { get; init; } = [];

    private ImmutableList<string> RequiredKeys { get; init; } = [];

    private ImmutableList<SchemaNode> Rules { get; init; } = [];

    public static implicit operator SchemaNode(MappingSchema mapping) => mapping.ToNode();

    /// <summary>A key that may be left out, or be null.</summary>
    public MappingSchema Optional(string key, SchemaNode value, string description) =>
        this with { Keys = Keys.Add((key, value.Described(description))) };

    public MappingSchema Required(string key, SchemaNode value, string description) =>
        Optional(key, SchemaValues.NotNull(value), description) with { RequiredKeys = RequiredKeys.Add(key) };

    /// <summary>Refuses a mapping that meets all of some <see cref="SchemaConditions"/>.</summary>
    /// <param name="message">What an editor says of it.</param>
    /// <param name="conditions">What is wrong, taken together.</param>
    public MappingSchema Refuse(string message, params SchemaNode[] conditions)
    {
        var rule = new SchemaNode { ["errorMessage"] = message, ["not"] = SchemaConditions.All(conditions) };
        return this with { Rules = Rules.Add(rule) };
    }

    public MappingSchema RefuseBoth(string first, string second) =>
        Refuse($"Give {first} or {second}, not both.", SchemaConditions.Given(first), SchemaConditions.Given(second));

    public MappingSchema RefuseNeither(string first, string second) =>
        Refuse($"Give {first} or {second}.", SchemaConditions.Absent(first, second));

    /// <summary>Adds keys or rules for each row of a table.</summary>
    public MappingSchema ForEach<T>(IEnumerable<T> rows, Func<MappingSchema, T, MappingSchema> add) => rows.Aggregate(this, add);

    public SchemaNode Named(string name) => ToNode().Named(name);

    public SchemaNode ToNode()
    {
        var properties = new SchemaNode();
        foreach (var (key, schema) in Keys)
        {
            properties.Add(key, schema);
        }

        var node = new SchemaNode
        {
            ["type"] = SchemaValues.OrNull("object"),
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };
        if (RequiredKeys.Count > 0)
        {
            node["required"] = RequiredKeys;
        }

        if (Rules.Count > 0)
        {
            node["allOf"] = Rules;
        }

        return node;
    }
}
