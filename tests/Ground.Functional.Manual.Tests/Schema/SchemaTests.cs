using System.Text.Json.Nodes;
using Ground.Functional.Files;

namespace Ground.Functional.Manual.Tests;

/// <summary>Checks docs/case.schema.json. With GROUND_UPDATE_MANUAL set, it rewrites that file.</summary>
public class SchemaTests
{
    /// <summary>It is like no known key, so the reader answers it with a list of them all.</summary>
    private const string ProbeKey = "qqqqqqqqqqqq";

    private const string ListOfKeys = "The keys here are ";

    public static TheoryData<string> Files => [.. SchemaSamples.Examples];

    [Fact]
    public void The_published_schema_is_the_generated_one()
    {
        var path = Path.Combine(Repository.Root, "docs", "case.schema.json");
        if (Environment.GetEnvironmentVariable("GROUND_UPDATE_MANUAL") is not null)
        {
            File.WriteAllText(path, GeneratedSchema.Text);
        }

        var isCurrent = File.ReadAllText(path).ReplaceLineEndings("\n") == GeneratedSchema.Text;
        Assert.True(isCurrent, "docs/case.schema.json is out of date. Run this test with GROUND_UPDATE_MANUAL=1.");
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_example_is_valid(string path) => Assert.Empty(GeneratedSchema.Errors(SchemaSamples.Load(path)));

    [Theory]
    [InlineData("ground: { layers: [{ thickness: 2 }] }")]
    [InlineData("ground: { layers: [{ thikness: 2 m }] }")]
    [InlineData("ground: { layers: [{}] }\nfootings: [{ shape: oval, width: 1 m, depth: 1 m }]")]
    public void A_mistake_is_not(string yaml) => Assert.NotEmpty(GeneratedSchema.Errors(SchemaSamples.Parse(yaml)));

    [Fact]
    public void Each_mapping_has_the_keys_that_the_reader_knows() => Assert.All(GeneratedSchema.Mappings, mapping =>
    {
        // The keys of the top level depend on the kind of file, so it is probed below.
        if (mapping.Steps.Length > 0)
        {
            Assert.Equal(mapping.Keys.Order(), KeysKnownAt(mapping.Steps).Order());
        }
    });

    [Fact]
    public void The_top_level_has_the_keys_of_every_kind_of_file()
    {
        string[] known = [.. KeysKnownAt([]), "element", "shaft"];
        Assert.Equal(GeneratedSchema.Mappings[0].Keys.Order(), known.Order());
    }

    private static string[] KeysKnownAt(string[] steps)
    {
        var file = InputFile.FromText(ProbeAt(steps).ToJsonString(), "probe.json");
        var error = Assert.Throws<InputException>(() => SchemaSamples.Read(file, kind: steps.FirstOrDefault()));
        var remedy = error.Problems.Single(problem => problem.Field.EndsWith(ProbeKey, StringComparison.Ordinal)).Remedy;
        return remedy[ListOfKeys.Length..].TrimEnd('.').Split(", ");
    }

    /// <summary>A document that has nothing but the probe, in the mapping that the steps lead to.</summary>
    private static JsonNode ProbeAt(ReadOnlySpan<string> steps) => steps switch
    {
        [] => new JsonObject { [ProbeKey] = 1 },
        [GeneratedSchema.AnyItem, .. var rest] => new JsonArray(ProbeAt(rest)),
        ["overrides", .. var rest] => new JsonObject { ["log"] = "none", ["overrides"] = ProbeAt(rest) },
        [var key, .. var rest] => new JsonObject { [key] = ProbeAt(rest) },
    };
}
