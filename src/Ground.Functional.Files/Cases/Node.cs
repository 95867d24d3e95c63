namespace Ground.Functional.Files;

/// <summary>A value of a YAML or JSON document, with its line.</summary>
internal abstract class Node(int line)
{
    public int Line { get; } = line;

    /// <summary>How many values it stands for once aliases are written out.</summary>
    public long Size { get; protected set; } = 1;

    /// <summary>How many levels it holds, aliases included.</summary>
    public int Height { get; protected set; }

    /// <summary>The line of the value at a path such as <c>layers[2].ocr</c>, or of as much of the path as exists.</summary>
    public int LineOf(string path)
    {
        var node = this;
        foreach (var step in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            var next = node is ListNode list && int.TryParse(step, out var index) ? list.Items.ElementAtOrDefault(index) : (node as MapNode)?.Find(step);
            if (next is null)
            {
                break;
            }

            node = next;
        }

        return node.Line;
    }

    protected void Hold(Node child) => (Size, Height) = (Size + child.Size, Math.Max(Height, child.Height + 1));
}

/// <summary>A single value. Its text is null for an explicit null.</summary>
internal sealed class TextNode(int line, string? text) : Node(line)
{
    public string? Text { get; } = text;
}

internal sealed class ListNode(int line, string key) : Node(line)
{
    public List<Node> Items { get; } = [];

    /// <summary>Limits are checked while parsing, so that a list that is too long is refused without reading it all.</summary>
    public void Add(Node item, Problems problems)
    {
        Items.Add(item);
        Hold(item);
        RequireFit(key, problems);
    }

    /// <summary>Refuses the list if it is too long to stand under a key.</summary>
    public void RequireFit(string under, Problems problems)
    {
        var most = under switch
        {
            "layers" => Valid.MostLayers,
            "footings" or "fills" => Valid.MostFootings,
            "degrees" => Valid.MostDegrees,
            "readings" => Valid.MostSettlementReadings,
            "vertices" => Valid.MostVertices,
            "loading" => Valid.MostLoadSteps,
            "sounding" => Valid.MostReadings,
            "times" or "axialStrains" => Valid.MostTimes,
            _ => Valid.MostPoints,
        };
        if (Items.Count > most)
        {
            throw problems.Fatal(Items[most].Line, under, Invariant($"The list has more than the limit of {most:N0} items."), "Merge or leave out items, or split the case.");
        }
    }
}

internal sealed class MapNode(int line) : Node(line)
{
    private const int MostKeys = 1000;

    public List<(string Key, int Line, Node Value)> Entries { get; } = [];

    public Node? Find(string key)
    {
        foreach (var entry in Entries)
        {
            if (entry.Key == key)
            {
                return entry.Value;
            }
        }

        return null;
    }

    public void Add(string key, int line, Node value, Problems problems)
    {
        if (Entries.Count == MostKeys)
        {
            throw problems.Fatal(line, "", Invariant($"One mapping has more than {MostKeys:N0} keys."), "Check that this is a case file.");
        }

        if (Find(key) is { } earlier)
        {
            problems.Add(line, Typing.OneLine(key), $"The key is given twice; it is also on line {earlier.Line}.", "Keep one, or start the next list item with a dash.");
            return;
        }

        Entries.Add((key, line, value));
        Hold(value);
    }
}
