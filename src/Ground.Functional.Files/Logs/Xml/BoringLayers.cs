namespace Ground.Functional.Files;

/// <summary>Reads the layers of a boring exchange file. Each record gives only its bottom, in metres.</summary>
internal static class BoringLayers
{
    private const string Version4Record = "工学的地質区分名現場土質名";

    // Each list has the names that the versions give one thing.
    private static readonly string[] Records = ["地質区分", "土質岩種区分", "岩石土区分", Version4Record];
    private static readonly string[] BottomKeys = ["下端深度", "深度"];
    private static readonly string[] NameKeys = [Version4Record, "岩石土名", "土質岩種区分1", "地質名称1"];
    private static readonly string[] SecondNameKeys = ["土質岩種区分2", "地質名称2"];
    private static readonly string[] SymbolKeys = [Version4Record + "記号", "岩石土記号", "土質岩種記号1"];

    public static ValueList<LoggedLayer> Read(BoringDocument document)
    {
        List<LoggedLayer> layers = [];
        var top = 0.0;
        foreach (var (record, bottom) in RecordsWithBottom(document).OrderBy(each => each.Bottom))
        {
            if (bottom == top)
            {
                document.Warn(record.Line, Phrases.BoringXml.LayerWithoutThickness(bottom));
                continue;
            }

            layers.Add(LoggedLayers.Describe(top, bottom, Names(record), record.Text(SymbolKeys)));
            top = bottom;
        }

        return [.. layers];
    }

    private static List<(BoringRecord Record, double Bottom)> RecordsWithBottom(BoringDocument document)
    {
        List<(BoringRecord Record, double Bottom)> found = [];
        foreach (var record in document.Records(Records))
        {
            var bottom = record.Number(BottomKeys);
            if (found.Count == Valid.MostLayers)
            {
                const string Cause = "The log has more than the limit of 1,000 layers.";
                throw document.Problems.Fatal(record.Line, record.Name, Cause, "Merge similar layers.");
            }

            // A bottom that is not a number is already a problem, and a record with neither bottom nor name is no layer.
            var isNamedWithoutBottom = record.Text(BottomKeys) is null && Names(record).Count > 0;
            if (bottom is { } depth && LogRanges.Depth.Contains(depth))
            {
                found.Add((record, depth));
            }
            else if (bottom is not null || isNamedWithoutBottom)
            {
                document.Problems.Add(
                    record.Line,
                    $"{record.Name}_下端深度",
                    "The layer's bottom depth is missing or impossible.",
                    "Give it in metres below the surface, from 0 to 10,000.");
            }
        }

        return found;
    }

    private static List<string> Names(BoringRecord record)
    {
        string?[] names = [record.Text(NameKeys), record.Text(SecondNameKeys)];
        return [.. names.OfType<string>()];
    }
}
