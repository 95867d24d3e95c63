using System.Text.Json.Nodes;

namespace Ground.Functional.Cli.Tests;

/// <summary>Cases whose expected values come from an independent implementation.</summary>
public class ReferenceTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Ground.Functional.Cli.Tests", "Reference");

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
        var row = JsonNode.Parse(File.ReadAllLines(Path.Combine(Folder, file))[line - 1]);
        var result = Run.OnText((string)row["command"], row["case"].ToJsonString(), "--json").Json;
        Assert.All(row["expect"].AsArray(), want =>
        {
            var got = ((string)want["path"]).Split('.').Aggregate(result, (node, step) => int.TryParse(step, out var index) ? node[index] : node[step]);
            Expect.Close((double)want["value"], (double)got, (double)want["relative"], (double)want["absolute"]);
        });
    }
}
