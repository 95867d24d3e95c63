using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Ground.Functional.Files;

/// <summary>Parses YAML into nodes. Anchors, aliases and merge keys work, up to a limit that stops alias bombs.</summary>
internal sealed class YamlTree(string text, Problems problems)
{
    private const long MostAliasedValues = 1_000_000;

    private readonly Parser parser = new(new StringReader(text));
    private readonly Dictionary<AnchorName, Node> anchors = [];
    private long aliased;

    private int Line => (int)(parser.Current?.Start.Line ?? 1);

    public Node Parse()
    {
        try
        {
            parser.Consume<StreamStart>();
            var root = parser.TryConsume<DocumentStart>(out _) ? Document() : new TextNode(1, null);
            while (parser.TryConsume<DocumentStart>(out var another))
            {
                if (Document() is not TextNode { Text: "" })
                {
                    throw problems.Fatal((int)another.Start.Line, "", "The file holds more than one YAML document.", "Keep one case in each file.");
                }
            }

            return root;
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var line = error is YamlException yaml ? (int)Math.Max(yaml.Start.Line, yaml.End.Line) : Line;
            var lines = text.Split('\n');

            // The parser blames the line before a tab.
            var tabbed = Array.FindIndex(lines, Math.Min(line - 1, lines.Length), each => each.TrimStart(' ').StartsWith('\t')) + 1;
            if (tabbed > 0 && (tabbed <= line + 1 || error.Message.Contains("tab", StringComparison.Ordinal)))
            {
                throw problems.Fatal(tabbed, "", "The line is indented with a tab, which YAML forbids.", "Indent with spaces, not tabs.");
            }

            var near = string.Concat(lines.Skip(Math.Max(0, line - 2)).Take(2));
            throw problems.Fatal(line, "", $"This is not valid YAML: {Typing.OneLine(error.Message)}", near.AsSpan().ContainsAny("：，\u3000")
                ? "Use the plain colon, comma and space between keys and values, not the full-width ones."
                : "Check the indentation, brackets and quotes on and above this line; quote text that holds a colon.");
        }
    }

    private Node Document()
    {
        var root = Read("", 0);
        parser.Consume<DocumentEnd>();
        return root;
    }

    private Node Read(string key, int depth)
    {
        var line = Line;
        var start = parser.Consume<ParsingEvent>();
        if (depth >= Problems.DeepestNesting && start is SequenceStart or MappingStart)
        {
            throw problems.TooDeep(line);
        }

        var node = start switch
        {
            AnchorAlias alias => Resolve(alias, key, depth, line),
            YamlDotNet.Core.Events.Scalar scalar => new TextNode(line, scalar is { Style: ScalarStyle.Plain, Value: "null" or "Null" or "NULL" or "~" } ? null : scalar.Value),
            SequenceStart => List(key, depth, line),
            _ => Map(depth, line),
        };
        if (start is NodeEvent { Anchor: { IsEmpty: false } anchor })
        {
            anchors[anchor] = node;
        }

        return node;
    }

    private Node Resolve(AnchorAlias alias, string key, int depth, int line)
    {
        if (!anchors.TryGetValue(alias.Value, out var node))
        {
            throw problems.Fatal(line, key, $"The alias {Problems.Quote(alias.Value.Value)} has no finished anchor before it.", "Define it above with &name, outside the value that uses it.");
        }

        (node as ListNode)?.RequireFit(key, problems);
        aliased += node.Size;
        return aliased > MostAliasedValues ? throw problems.Fatal(line, key, "The aliases expand to more than the limit of 1,000,000 values.", "Use fewer aliases, and none within another.")
            : depth + node.Height > Problems.DeepestNesting ? throw problems.TooDeep(line)
            : node;
    }

    private ListNode List(string key, int depth, int line)
    {
        var list = new ListNode(line, key);
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            list.Add(Read("", depth + 1), problems);
        }

        return list;
    }

    private MapNode Map(int depth, int line)
    {
        var map = new MapNode(line);
        List<Node> merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var keyNode = Read("", depth + 1);
            var key = Typing.Fold((keyNode as TextNode)?.Text ?? throw problems.Fatal(keyNode.Line, "", "A key must be a plain word.", "Check the brackets and colons on this line."));
            var value = Read(key, depth + 1);
            if (key == "<<" && (value as ListNode)?.Items.All(item => item is MapNode) is null or true && value is not TextNode)
            {
                merged.AddRange((value as ListNode)?.Items ?? [value]);
            }
            else
            {
                map.Add(key, keyNode.Line, value, problems);
            }
        }

        foreach (var entry in merged.Cast<MapNode>().SelectMany(other => other.Entries).Where(entry => map.Find(entry.Key) is null))
        {
            map.Add(entry.Key, entry.Line, entry.Value, problems);
        }

        return map;
    }
}
