namespace Ground.Functional.Files;

/// <summary>A list in a document.</summary>
/// <param name="line">Where it starts.</param>
/// <param name="key">The key that it stands under, which sets how long it may be.</param>
internal sealed class ListNode(int line, string key) : DocumentNode(line)
{
    private readonly List<DocumentNode> items = [];

    public IReadOnlyList<DocumentNode> Items => items;

    public override DocumentNode? Find(string step) => int.TryParse(step, out var index) ? items.ElementAtOrDefault(index) : null;

    /// <summary>Limits are checked while parsing, so that a list that is too long is refused without reading it all.</summary>
    public void Add(DocumentNode item, Problems problems)
    {
        items.Add(item);
        Include(item);
        RefuseIfTooLong(key, problems);
    }

    /// <summary>Refuses the list if it is too long to stand under a key.</summary>
    public void RefuseIfTooLong(string underKey, Problems problems)
    {
        var most = MostItemsUnder(underKey);
        if (items.Count > most)
        {
            throw problems.Fatal(
                items[most].Line,
                underKey,
                Invariant($"The list has more than the limit of {most:N0} items."),
                "Merge or leave out items, or split the case.");
        }
    }

    private static int MostItemsUnder(string key) => key switch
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
}
