using System.Text;
using System.Text.Json;

namespace Ground.Functional.Files;

/// <summary>Parses JSON into nodes. Comments and trailing commas are allowed.</summary>
internal sealed class JsonTree(string text, Problems problems)
{
    private readonly byte[] bytes = Encoding.UTF8.GetBytes(text);
    private int line = 1;
    private int counted;

    /// <exception cref="JsonException">The text is not JSON.</exception>
    public Node Parse()
    {
        var reader = new Utf8JsonReader(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = Problems.DeepestNesting + 1 });
        reader.Read();
        var root = Read(ref reader, "");
        reader.Read();
        return root;
    }

    private Node Read(ref Utf8JsonReader reader, string key)
    {
        var at = Line(ref reader);
        if (reader.CurrentDepth >= Problems.DeepestNesting && reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject)
        {
            throw problems.TooDeep(at);
        }

        switch (reader.TokenType)
        {
            case JsonTokenType.StartArray:
                var list = new ListNode(at, key);
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    list.Add(Read(ref reader, ""), problems);
                }

                return list;
            case JsonTokenType.StartObject:
                var map = new MapNode(at);
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    var (name, nameLine) = (Typing.Fold(String(ref reader)), Line(ref reader));
                    reader.Read();
                    map.Add(name, nameLine, Read(ref reader, name), problems);
                }

                return map;
            default:
                return new TextNode(at, reader.TokenType switch
                {
                    JsonTokenType.Null => null,
                    JsonTokenType.String => String(ref reader),
                    _ => Encoding.UTF8.GetString(reader.ValueSpan),
                });
        }
    }

    private string String(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw problems.Fatal(Line(ref reader), "", "A \\u escape is half of a surrogate pair.", "Write the character itself.");
        }
    }

    private int Line(ref Utf8JsonReader reader)
    {
        var position = (int)reader.TokenStartIndex;
        line += bytes.AsSpan(counted..position).Count((byte)'\n');
        counted = position;
        return line;
    }
}
