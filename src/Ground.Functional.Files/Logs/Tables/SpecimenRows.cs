namespace Ground.Functional.Files;

/// <summary>A run of rows of a laboratory table that have one depth and the same labels: a specimen, or a set of them.</summary>
/// <param name="Depth">In metres. With none in the table, the test lies below every layer.</param>
/// <param name="Rows">Its rows, of which there is at least one.</param>
internal sealed record SpecimenRows(double Depth, List<SiteTableRow> Rows)
{
    public SiteTableRow First => Rows[0];

    /// <summary>Splits rows wherever the depth or a label changes. A blank goes on from the row above.</summary>
    public static List<SpecimenRows> Split(List<SiteTableRow> rows, params string[] labelKeys)
    {
        List<SpecimenRows> runs = [];
        double? depthAbove = null;
        var labelsAbove = new string?[labelKeys.Length];
        foreach (var row in rows)
        {
            var depth = row.IsFilled("depth") ? row.NeededDepth() : depthAbove;
            string?[] labels = [.. labelKeys.Zip(labelsAbove, (key, above) => LabelOf(row, key) ?? above)];
            if (runs.Count == 0 || depth != depthAbove || !labels.SequenceEqual(labelsAbove))
            {
                runs.Add(new(depth ?? HoleDraft.DeepestHole, []));
            }

            runs[^1].Rows.Add(row);
            depthAbove = depth;
            labelsAbove = labels;
        }

        return runs;
    }

    /// <summary>A label without what differs between two typings of it; null for a blank.</summary>
    private static string? LabelOf(SiteTableRow row, string key)
    {
        if (row.Text(key) is not { } text)
        {
            return null;
        }

        // Only a kind of test is a word, whose stops do not count. Samples 1.1 and 11 are not the same.
        if (key == "test")
        {
            return Headings.Bare(Typing.Fold(text));
        }

        var number = NumberText.Split(text, out var unit);
        return number.IsValid ? Invariant($"{number.Value} {unit}") : Typing.Fold(text).TrimEnd('.').ToUpperInvariant();
    }
}
