using System.Text.Json.Nodes;

namespace Ground.Functional.Manual.Tests;

/// <summary>Makes the slips and variations that people make in a case file, the same ones in every run.</summary>
internal sealed class CaseMutator(IEnumerable<JsonObject> validCases, int seed)
{
    /// <summary>A unit of stress that the reader works out from its parts, and that the schema does not list.</summary>
    public const string UnlistedUnit = "N/mm2";

    /// <summary>Wrong types, numbers near and beyond the ends of ranges, bare numbers, wrong units, and other spellings.</summary>
    private static readonly JsonArray OddValues = JsonNode.Parse($$"""
        [
          null, null, null, true, false, [], {}, [null], [[]], [{}], { "other": 1 }, "", " ", "word", "No", "ＹＥＳ",
          -1, -0.01, 0, 1e-7, 0.05, 0.3, 0.495, 0.5, 1, 1.5, 2, 3, 60, 150, 1001, 20000, 2e6, 1e10,
          "0.3", "0,3", "2", "1e3", "1,200", "1.2.3", "14 000", "８０", "30%", "1/500", "1 / 0", "1/",
          "1 m", "1m", "0 m", "-1 m", "1,5 FT", "１ｍ", "1,200 mm", "m", "2 bananas", "50 kPa", "1,200.5 kN/m2",
          "5 {{UnlistedUnit}}", "18 kN/m³", "18 kN/m3", "20 kN", "20 kN/m", "5 deg", "5°", "3 d",
          "1e-4 1/kPa", "1e-5 /d", "0.01 m2/d", "1e-3 m/d",
          "circle", "Rectangle", "strip", "POLYGON", "creep", "undrained extension", "oedometer", "layers.csv", "ogata_gravel"
        ]
        """).AsArray();

    private readonly Random random = new(seed);

    /// <summary>The values that each key has in the valid cases, which are likely to be valid elsewhere.</summary>
    private readonly ILookup<string, JsonNode> usualValues = validCases
        .SelectMany(SelfAndDescendants)
        .OfType<JsonObject>()
        .SelectMany(mapping => mapping)
        .ToLookup(entry => entry.Key, entry => entry.Value);

    public static IEnumerable<JsonNode> SelfAndDescendants(JsonNode node)
    {
        var children = node switch
        {
            JsonObject mapping => mapping.Select(entry => entry.Value),
            JsonArray list => list,
            _ => [],
        };
        return [node, .. children.OfType<JsonNode>().SelectMany(SelfAndDescendants)];
    }

    /// <summary>A copy with one change, or with two in the same mapping or list.</summary>
    public JsonObject Mutate(JsonObject validCase)
    {
        var copy = validCase.DeepClone().AsObject();
        var target = Pick(SelfAndDescendants(copy).Where(node => node is not JsonValue));
        for (var changes = random.Next(1, 3); changes > 0; changes--)
        {
            if (target is JsonObject mapping)
            {
                Change(mapping);
            }
            else
            {
                Change(target.AsArray());
            }
        }

        return copy;
    }

    private static string[] StepsTo(JsonNode node) => node.Parent switch
    {
        null => [],
        JsonArray list => [.. StepsTo(list), GeneratedSchema.AnyItem],
        var mapping => [.. StepsTo(mapping), node.GetPropertyName()],
    };

    private void Change(JsonObject mapping)
    {
        var steps = StepsTo(mapping);
        var described = GeneratedSchema.Mappings.Find(each => each.Steps.SequenceEqual(steps));
        var anyKey = Pick(described?.Keys ?? ["other"]);
        var givenKey = mapping.Count == 0 ? anyKey : Pick(mapping).Key;
        switch (random.Next(5))
        {
            case 0:
                mapping.Remove(givenKey);
                break;
            case 1:
                mapping[givenKey] = OddValue();
                break;
            case 2:
                mapping[anyKey] = OddValue();
                break;
            default:
                mapping[anyKey] = usualValues.Contains(anyKey) ? Pick(usualValues[anyKey])?.DeepClone() : OddValue();
                break;
        }
    }

    private void Change(JsonArray list)
    {
        if (list.Count == 0)
        {
            list.Add(OddValue());
            return;
        }

        var index = random.Next(list.Count);
        switch (random.Next(4))
        {
            case 0:
                list.Clear();
                break;
            case 1:
                list.RemoveAt(index);
                break;
            case 2:
                list.Add(list[index]?.DeepClone());
                break;
            default:
                list[index] = OddValue();
                break;
        }
    }

    private JsonNode? OddValue() => Pick(OddValues)?.DeepClone();

    private T Pick<T>(IEnumerable<T> items)
    {
        var all = items.ToList();
        return all[random.Next(all.Count)];
    }
}
