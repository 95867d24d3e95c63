using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ground.Functional.Cli.Tests;

/// <summary>Cases whose expected values come from an independent implementation.</summary>
public class ReferenceTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Ground.Functional.Cli.Tests", "Reference");

    /// <summary>Each line of each file is a case, with its command and the values that it must give.</summary>
    public static TheoryData<string, int> Cases()
    {
        var cases = new TheoryData<string, int>();
        foreach (var file in Directory.GetFiles(Folder, "*.jsonl"))
        {
            foreach (var line in Enumerable.Range(1, File.ReadAllLines(file).Length))
            {
                cases.Add(Path.GetFileName(file), line);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    [Validates("The tool", "An independent implementation, and solutions to 60 digits")]
    public void The_tool_gives_the_reference_values(string file, int line)
    {
        var lines = File.ReadAllLines(Path.Combine(Folder, file));
        var reference = JsonNode.Parse(lines[line - 1]);

        var result = Run.OnText((string)reference["command"], reference["case"].ToJsonString(), "--json").Json;

        Assert.All(reference["expect"].AsArray(), expected => Holds(expected, Find(result, (string)expected["path"])));
    }

    private static void Holds(JsonNode expected, JsonNode actual)
    {
        if (expected["is"] is { } exactly)
        {
            Assert.True(JsonNode.DeepEquals(exactly, actual), $"{expected["path"]} is {actual}.");
        }
        else if (expected["atLeast"] is { } least)
        {
            var isAllowedNull = actual is null && (bool?)expected["orNull"] is true;
            var found = isAllowedNull ? least : actual;
            Assert.InRange(found.Deserialize<double>(), (double)least, (double?)expected["atMost"] ?? double.PositiveInfinity);
        }
        else
        {
            Expect.Close((double)expected["value"], (double)actual, (double)expected["relative"], (double)expected["absolute"]);
        }
    }

    /// <summary>The node at a path such as <c>footings.0.totalMm</c> or <c>checks.kind=sliding.passes</c>.</summary>
    private static JsonNode Find(JsonNode node, string path) => path.Split('.').Aggregate(node, Step);

    private static JsonNode Step(JsonNode node, string step)
    {
        if (step.Split('=') is [var key, var value])
        {
            return node.AsArray().First(item => (string)item[key] == value);
        }

        if (step == "count")
        {
            return node.AsArray().Count;
        }

        return int.TryParse(step, out var index) ? node[index] : node[step];
    }
}
