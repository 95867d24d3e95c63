using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Ground.Functional.Files;

/// <summary>Writes the members of a JSON document of results, in order. A missing value is written as null, and never as 0.</summary>
internal sealed class JsonOutput(Utf8JsonWriter writer)
{
    /// <summary>A long array is flushed as it goes, so that memory does not grow with the number of results.</summary>
    private const int MostBytesPending = 64 * 1024;

    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",

        // Japanese names stay readable, where the default would escape them.
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    /// <summary>Writes one object, whose first member is the number of the format, and then a line break.</summary>
    public static void Document(Stream stream, Action<JsonOutput> writeMembers)
    {
        ArgumentNullException.ThrowIfNull(stream);

        using (var writer = new Utf8JsonWriter(stream, Options))
        {
            writer.WriteStartObject();
            writer.WriteNumber("format", CaseFile.Format);
            writeMembers(new JsonOutput(writer));
            writer.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public void Text(string key, string? value) => writer.WriteString(key, value);

    public void Number(string key, double? value)
    {
        if (value is { } number)
        {
            writer.WriteNumber(key, number);
        }
        else
        {
            writer.WriteNull(key);
        }
    }

    public void Boolean(string key, bool? value)
    {
        if (value is { } truth)
        {
            writer.WriteBoolean(key, truth);
        }
        else
        {
            writer.WriteNull(key);
        }
    }

    public void Object(string key, Action writeMembers)
    {
        writer.WriteStartObject(key);
        writeMembers();
        writer.WriteEndObject();
    }

    public void ObjectOrNull<T>(string key, T? value, Action<T> writeMembers)
        where T : class
    {
        if (value is null)
        {
            writer.WriteNull(key);
        }
        else
        {
            Object(key, () => writeMembers(value));
        }
    }

    /// <summary>An array with an object for each item.</summary>
    public void Array<T>(string key, IEnumerable<T> items, Action<T> writeMembers)
    {
        writer.WriteStartArray(key);
        foreach (var item in items)
        {
            writer.WriteStartObject();
            writeMembers(item);
            writer.WriteEndObject();

            if (writer.BytesPending > MostBytesPending)
            {
                writer.Flush();
            }
        }

        writer.WriteEndArray();
    }

    /// <summary>An array of whole numbers.</summary>
    public void Indexes(string key, IEnumerable<int> indexes)
    {
        writer.WriteStartArray(key);
        foreach (var index in indexes)
        {
            writer.WriteNumberValue(index);
        }

        writer.WriteEndArray();
    }
}
