using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ground.Functional.Cli.Tests;

/// <summary>
/// Files of format 1, each named after its command, still open and give every key of the JSON that they gave when it was released.
/// </summary>
public class Format1Tests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "Ground.Functional.Cli.Tests", "Format1");

    // Wording, and the steps and patches that a method chooses for itself, may change; their keys may not.
    private static readonly string[] FreeKeys = ["message", "warnings", "mesh", "steps", "contact", "slipLine", "notChecked"];

    public static TheoryData<string> Names => [.. Directory.GetFiles(Folder, "*.result").Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_released_results_still_stand(string name)
    {
        var command = name.Split('-')[0];
        var released = JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, name + ".result")));
        var now = Run.Of(command, Path.Combine(Folder, name), "--json").Json;

        // Finite elements choose their own mesh, which may change a little.
        var tolerance = command is "fem" or "shaft" ? 0.02 : 1e-5;
        string[] freeKeys = command == "shaft" ? [.. FreeKeys, "curve"] : FreeKeys;
        new ResultComparison(tolerance, freeKeys).ExpectSame(released, now, isFree: false);
    }

    /// <param name="Tolerance">The relative tolerance of numbers.</param>
    /// <param name="Free">The keys below which only the keys and the kinds of value must stay.</param>
    private sealed record ResultComparison(double Tolerance, string[] Free)
    {
        public void ExpectSame(JsonNode released, JsonNode now, bool isFree)
        {
            switch (released)
            {
                case JsonObject keys:
                    Assert.All(keys, key =>
                    {
                        Assert.True(now.AsObject().ContainsKey(key.Key), $"{keys.GetPath()}.{key.Key} has gone.");
                        ExpectSame(key.Value, now[key.Key], isFree || Free.Contains(key.Key));
                    });
                    break;
                case JsonArray items:
                    // Further checks may follow the released ones, which keep their places.
                    var added = now.AsArray().Count - items.Count;
                    var hasMoreChecks = added > 0 && items.GetPath() == "$.checks";
                    Assert.True(isFree || added == 0 || hasMoreChecks, $"{items.GetPath()} has another length.");
                    Assert.All(items.Zip(now.AsArray()), pair => ExpectSame(pair.First, pair.Second, isFree));
                    break;
                case JsonValue number when number.GetValueKind() == JsonValueKind.Number && !isFree:
                    Expect.Close((double)number, (double)now, Tolerance, 1e-3 * Tolerance);
                    break;
                default:
                    var isSame = isFree ? released?.GetValueKind() == now?.GetValueKind() : JsonNode.DeepEquals(released, now);
                    Assert.True(isSame, $"{released?.GetPath()} was {released}, and is {now}.");
                    break;
            }
        }
    }
}
