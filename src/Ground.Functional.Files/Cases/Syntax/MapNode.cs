namespace Ground.Functional.Files;

/// <summary>A key of a mapping, the line that the key is on, and its value.</summary>
internal readonly record struct MapEntry(string Key, int Line, DocumentNode Value);

/// <summary>A mapping of keys to values in a document.</summary>
internal sealed class MapNode(int line) : DocumentNode(line)
{
    /// <summary>Far more than any mapping of a case has. It bounds the time of the search for a repeated key.</summary>
    private const int MostKeys = 1000;

    private readonly List<MapEntry> entries = [];

    public IReadOnlyList<MapEntry> Entries => entries;

    public override DocumentNode? Find(string step)
    {
        foreach (var entry in entries)
        {
            if (entry.Key == step)
            {
                return entry.Value;
            }
        }

        return null;
    }

    /// <summary>A repeated key is a problem, and keeps its first value.</summary>
    public void Add(MapEntry entry, Problems problems)
    {
        if (entries.Count == MostKeys)
        {
            var cause = Invariant($"One mapping has more than {MostKeys:N0} keys.");
            throw problems.Fatal(entry.Line, "", cause, "Check that this is a case file.");
        }

        if (Find(entry.Key) is { } earlier)
        {
            problems.Add(
                entry.Line,
                Typing.OneLine(entry.Key),
                $"The key is given twice; it is also on line {earlier.Line}.",
                "Keep one, or start the next list item with a dash.");
            return;
        }

        entries.Add(entry);
        Include(entry.Value);
    }
}
