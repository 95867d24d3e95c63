using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Ground.Functional.Files;

/// <summary>A thin layer over the JSON writer, in which a null value is written as null and never as 0.</summary>
internal sealed class Json(Utf8JsonWriter writer)
{
    public static void Document(Stream stream, Action<Json> body)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using (var writer = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) }))
        {
            writer.WriteStartObject();
            writer.WriteNumber("format", CaseFile.Format);
            body(new(writer));
            writer.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public void Text(string name, string? value) => writer.WriteString(name, value);

    public void Word<T>(string name, T? value)
        where T : struct, Enum => Text(name, value is { } member ? Field.Word(member) : null);

    public void Number(string name, double? value) => OrNull(name, value, number => writer.WriteNumber(name, number));

    public void Flag(string name, bool? value) => OrNull(name, value, flag => writer.WriteBoolean(name, flag));

    public void Map(string name, Action body)
    {
        writer.WriteStartObject(name);
        body();
        writer.WriteEndObject();
    }

    public void Map<T>(string name, T? value, Action<T> body)
        where T : class
    {
        if (value is null)
        {
            writer.WriteNull(name);
        }
        else
        {
            Map(name, () => body(value));
        }
    }

    public void List<T>(string name, IEnumerable<T> items, Action<T> body)
    {
        writer.WriteStartArray(name);
        foreach (var item in items)
        {
            writer.WriteStartObject();
            body(item);
            writer.WriteEndObject();
            if (writer.BytesPending > 1 << 16)
            {
                writer.Flush();
            }
        }

        writer.WriteEndArray();
    }

    public void Numbers(string name, IEnumerable<int> values)
    {
        writer.WriteStartArray(name);
        foreach (var value in values)
        {
            writer.WriteNumberValue(value);
        }

        writer.WriteEndArray();
    }

    public void Warnings(IEnumerable<DesignWarning> warnings) => List("warnings", warnings, warning =>
    {
        Text("code", warning.Code);
        Text("message", Catalogue.Tool[warning.Phrase]);
    });

    private void OrNull<T>(string name, T? value, Action<T> write)
        where T : struct
    {
        if (value is { } given)
        {
            write(given);
        }
        else
        {
            writer.WriteNull(name);
        }
    }
}
