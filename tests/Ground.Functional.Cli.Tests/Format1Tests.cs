using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ground.Functional.Cli.Tests;

/// <summary>Files of format 1, each named after its command, still open and give every key of the JSON that they gave when it was released.</summary>
public class Format1Tests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Ground.Functional.Cli.Tests", "Format1");

    // Wording, and the steps and patches that a method chooses for itself, may change; their keys may not.
    private static readonly string[] Free = ["message", "warnings", "mesh", "steps", "contact", "slipLine"];

    public static TheoryData<string> Names => [.. Directory.GetFiles(Folder, "*.result").Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_released_results_still_stand(string name)
    {
        var command = name.Split('-')[0];
        var now = Run.Of(command, Path.Combine(Folder, name), "--json").Json;
        Holds(JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, name + ".result"))), now, command is "fem" or "shaft" ? 0.02 : 1e-5, command == "shaft" ? [.. Free, "curve"] : Free, isFree: false);
    }

    private static void Holds(JsonNode then, JsonNode now, double tolerance, string[] free, bool isFree)
    {
        switch (then)
        {
            case JsonObject keys:
                Assert.All(keys, key =>
                {
                    Assert.True(now.AsObject().ContainsKey(key.Key), $"{keys.GetPath()}.{key.Key} has gone.");
                    Holds(key.Value, now[key.Key], tolerance, free, isFree || free.Contains(key.Key));
                });
                break;
            case JsonArray items:
                Assert.True(isFree || items.Count == now.AsArray().Count, $"{items.GetPath()} has another length.");
                Assert.All(items.Zip(now.AsArray()), pair => Holds(pair.First, pair.Second, tolerance, free, isFree));
                break;
            case JsonValue number when number.GetValueKind() == JsonValueKind.Number && !isFree:
                Expect.Close((double)number, (double)now, tolerance, 1e-3 * tolerance);
                break;
            default:
                Assert.True(isFree ? then?.GetValueKind() == now?.GetValueKind() : JsonNode.DeepEquals(then, now), $"{then?.GetPath()} was {then}, and is {now}.");
                break;
        }
    }
}
