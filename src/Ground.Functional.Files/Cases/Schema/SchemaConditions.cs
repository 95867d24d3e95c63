namespace Ground.Functional.Files;

/// <summary>
/// Conditions on a mapping, for <see cref="MappingSchema.Refuse"/>. Each is a schema that the mapping matches if the condition holds.
/// </summary>
internal static class SchemaConditions
{
    public static SchemaNode IsNotNull => Not(IsNull).Named("given");

    private static SchemaNode IsNull => new() { ["type"] = "null" };

    /// <summary>At least one of the keys has a value.</summary>
    public static SchemaNode Given(params string[] keys) => Any([.. keys.Select(key => Has(key, IsNotNull))]);

    /// <summary>None of the keys has a value.</summary>
    public static SchemaNode Absent(params string[] keys) => new() { ["type"] = "object", ["properties"] = EachOf(keys, IsNull) };

    /// <summary>The key is there, and its value meets a condition.</summary>
    public static SchemaNode Has(string key, SchemaNode condition) => new()
    {
        ["type"] = "object",
        ["required"] = new[] { key },
        ["properties"] = new SchemaNode { [key] = condition },
    };

    /// <summary>The key names one of these members of an enum.</summary>
    public static SchemaNode Is<T>(string key, params T[] members)
        where T : struct, Enum
    {
        var spellings = members.Select(member => Spells([member.Key()]).Named($"{typeof(T).Name}.{member.Key()}"));
        return Has(key, Any([.. spellings]));
    }

    /// <summary>The key is one of some words.</summary>
    public static SchemaNode IsWord(string key, IEnumerable<string> words) => Has(key, Spells(words));

    /// <summary>The key is a flag with this value.</summary>
    public static SchemaNode Is(string key, bool flag)
    {
        var words = Vocabulary.Flags.Where(keyword => keyword.Meaning == flag).Select(keyword => keyword.Word);
        var asBoolean = new SchemaNode { ["type"] = "boolean", ["enum"] = new[] { flag } };
        return Has(key, Any(asBoolean, Spells(words)).Named(YamlText.Flag(flag)));
    }

    /// <summary>There is a key, even one that is null, other than these.</summary>
    public static SchemaNode HasKeyBesides(params string[] keys) =>
        Not(new() { ["properties"] = EachOf(keys, SchemaValues.Anything), ["additionalProperties"] = false });

    /// <summary>It is a mapping in which some key has a value.</summary>
    public static SchemaNode HasAnyValue => new() { ["type"] = "object", ["not"] = new SchemaNode { ["additionalProperties"] = IsNull } };

    /// <summary>The key is a list, and one of its items meets a condition.</summary>
    public static SchemaNode HasItem(string key, SchemaNode condition)
    {
        var noItemDoes = new SchemaNode { ["items"] = Not(condition) };
        return Has(key, new() { ["type"] = "array", ["not"] = noItemDoes });
    }

    public static SchemaNode All(params SchemaNode[] conditions) => conditions is [var only] ? only : new() { ["allOf"] = conditions };

    public static SchemaNode Any(params SchemaNode[] conditions) => conditions is [var only] ? only : new() { ["anyOf"] = conditions };

    public static SchemaNode Not(SchemaNode condition) => new() { ["not"] = condition };

    private static SchemaNode Spells(IEnumerable<string> words) =>
        new() { ["type"] = "string", ["pattern"] = SchemaPatterns.AnySpellingOf(words) };

    private static SchemaNode EachOf(string[] keys, SchemaNode value)
    {
        var properties = new SchemaNode();
        foreach (var key in keys)
        {
            properties.Add(key, value);
        }

        return properties;
    }
}
