namespace Ground.Functional.Reports;

/// <summary>What is built under each load: its slab, its crushed stone and its ground improvement.</summary>
internal static class RaftsSection
{
    public static void Write(ReportDocument document, FemSettings settings)
    {
        if (settings.Rafts.Count > 0)
        {
            document.AddSection(Phrases.ReportFem.RaftsHeading);
        }

        var units = document.Units;
        var table = new ReportTable<RaftPartRow>(settings.Rafts.SelectMany(raft => PartsOf(raft, settings.IsImproved, units.Length)));
        table.AddText(Phrases.ReportHeading.Under, part => part.Under);
        table.AddText(Phrases.ReportHeading.Part, part => part.Name);
        table.AddQuantities(Phrases.ReportHeading.Thickness, units.Length, part => part.Slab.Thickness.Meters);
        table.AddQuantities("E", units.Modulus, part => part.Slab.Modulus.Kilopascals);
        table.AddNumbers("ν", part => part.Slab.Poisson);
        document.AddTable(table);

        if (!settings.IsImproved)
        {
            document.AddParagraph(Phrases.ReportFem.NotImproved);
        }
    }

    private static IEnumerable<RaftPartRow> PartsOf(Raft raft, bool isImproved, DisplayUnit length)
    {
        if (raft.Slab is { } slab)
        {
            yield return new(raft.Under, Phrases.ReportFem.Slab, slab);
        }

        if (raft.Stone is { } stone)
        {
            yield return new(raft.Under, Phrases.ReportFem.CrushedStone, stone);
        }

        if (isImproved && raft.ImprovedSlab is { } improvedSlab)
        {
            yield return new(raft.Under, Phrases.ReportFem.ImprovedSlab, improvedSlab);
        }

        if (isImproved && raft.ImprovedGrid is { } grid)
        {
            var name = Phrases.ReportFem.ImprovedWalls(length.Quantity(grid.Width.Meters), length.Quantity(grid.Spacing.Meters));
            yield return new(raft.Under, name, grid.Walls);
        }
    }

    /// <summary>One course of a raft, with the name of the load that it lies under.</summary>
    private sealed record RaftPartRow(string Under, Phrase Name, Slab Slab);
}
