using System.Text.Json.Nodes;
using Ground.Functional.Files;
using NJsonSchema;
using YamlDotNet.Serialization;

namespace Ground.Functional.Manual.Tests;

public class SchemaTests
{
    private static readonly string Text = File.ReadAllText(Path.Combine(Repository.Root, "docs", "case.schema.json"));
    private static readonly JsonNode Root = JsonNode.Parse(Text);

    public static TheoryData<string> Files => [.. new[] { "docs/examples", "tests/Ground.Functional.Cli.Tests/Format1" }
        .SelectMany(folder => Directory.GetFiles(Path.Combine(Repository.Root, folder), "*.yaml")).Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task Every_example_is_valid(string path) => Assert.Empty(await Errors(await File.ReadAllTextAsync(Path.Combine(Repository.Root, path))));

    [Theory]
    [InlineData("ground: { layers: [{ thickness: 2 }] }")]
    [InlineData("ground: { layers: [{ thikness: 2 m }] }")]
    [InlineData("footings: [{ shape: oval, depth: 1 m }]")]
    public async Task A_mistake_is_not(string yaml) => Assert.NotEmpty(await Errors(yaml));

    [Fact]
    public void Each_mapping_has_the_keys_that_the_reader_knows() => Assert.All(Mappings(Root, "", inner => inner).Where(each => each.Path is not ("" or ".ground.layers.hyperbolic" or ".ground.overrides.hyperbolic" or ".element.hyperbolic")), each =>
    {
        // The reader lists its keys when it meets one that is like none of them.
        var file = InputFile.FromText(each.Within("{ \"qqqqqqqqqqqq\": 1 }"), "probe.json");
        Func<object> read = each.Path.Split('.')[1] switch { "element" => () => CaseFile.ReadElementTest(file), "shaft" => () => CaseFile.ReadShaftTest(file), _ => () => CaseFile.Read(file) };
        var known = Assert.Throws<InputException>(read).Problems.Single(problem => problem.Field.EndsWith("qqq", StringComparison.Ordinal)).Remedy["The keys here are ".Length..^1];
        Assert.Equal($"{each.Path}: {string.Join(", ", known.Split(", ").Order())}", $"{each.Path}: {string.Join(", ", each.Keys.Order())}");
    });

    private static IEnumerable<(string Path, IEnumerable<string> Keys, Func<string, string> Within)> Mappings(JsonNode schema, string path, Func<string, string> within) =>
        schema["$ref"] is { } link ? Mappings(Root["definitions"][((string)link).Split('/')[^1]], path, within)
        : (schema["anyOf"] ?? schema["allOf"]) is JsonArray choices ? choices.SelectMany(choice => Mappings(choice, path, within))
        : schema["items"] is { } item ? Mappings(item, path, inner => within($"[{inner}]"))
        : schema["properties"] is JsonObject keys ? keys.SelectMany(key => Mappings(key.Value, $"{path}.{key.Key}", inner => within($"{{ {(key.Key == "overrides" ? "\"log\": \"none\", " : "")}\"{key.Key}\": {inner} }}"))).Prepend((path, keys.Select(key => key.Key), within))
        : [];

    private static async Task<IEnumerable<string>> Errors(string yaml) => (await JsonSchema.FromJsonAsync(Text))
        .Validate(System.Text.Json.JsonSerializer.Serialize(new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build().Deserialize(yaml))).Select(error => error.ToString());
}
