using System.Text.Json;
using System.Text.Json.Nodes;
using Ground.Functional.Files;
using YamlDotNet.Serialization;

namespace Ground.Functional.Manual.Tests;

/// <summary>Valid case files, as the JSON that an editor checks against the schema.</summary>
internal static class SchemaSamples
{
    public const string Format1Folder = "tests/Ground.Functional.Cli.Tests/Format1";

    /// <summary>The paths of the manual's examples and of the frozen files of format 1, from the repository's root.</summary>
    public static IEnumerable<string> Examples => new[] { "docs/examples", Format1Folder }
        .SelectMany(folder => Directory.GetFiles(Path.Combine(Repository.Root, folder), "*.yaml"))
        .Select(path => Path.GetRelativePath(Repository.Root, path));

    public static JsonObject Load(string path) => Parse(File.ReadAllText(Path.Combine(Repository.Root, path)));

    public static JsonObject Parse(string yaml)
    {
        var deserializer = new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build();
        return JsonNode.Parse(JsonSerializer.Serialize(deserializer.Deserialize(yaml))).AsObject();
    }

    /// <summary>Reads a file as the tool's command for its kind does: <c>element</c>, <c>shaft</c>, or else a site.</summary>
    public static object Read(InputFile file, string? kind) => kind switch
    {
        "element" => CaseFile.ReadElementTest(file),
        "shaft" => CaseFile.ReadShaftTest(file),
        _ => CaseFile.Read(file),
    };
}
