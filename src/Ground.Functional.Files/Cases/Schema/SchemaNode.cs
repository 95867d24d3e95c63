namespace Ground.Functional.Files;

/// <summary>
/// An object of a JSON Schema, with its keywords in order. A keyword's value is a string, a number, a flag, another node, or an array
/// of these.
/// </summary>
internal sealed class SchemaNode : OrderedDictionary<string, object>
{
    /// <summary>If it has one, it is written once among the definitions, and referred to wherever it is used.</summary>
    public string? Name { get; private init; }

    public SchemaNode Named(string name) => CopyInto(new() { Name = name });

    /// <summary>A copy without a name, in which one keyword has another value.</summary>
    public SchemaNode With(string keyword, object value)
    {
        var copy = CopyInto([]);
        copy[keyword] = value;
        return copy;
    }

    /// <summary>The same schema, with the text that an editor shows for it.</summary>
    public SchemaNode Described(string description)
    {
        // Draft 7 ignores whatever stands beside a reference.
        return Name is null
            ? CopyInto(new() { ["description"] = description })
            : new() { ["description"] = description, ["allOf"] = new[] { this } };
    }

    private SchemaNode CopyInto(SchemaNode copy)
    {
        foreach (var (keyword, value) in this)
        {
            copy.Add(keyword, value);
        }

        return copy;
    }
}
