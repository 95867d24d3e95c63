namespace Ground.Functional.Files;

/// <summary>Settles what a table's columns mean where their headings alone do not.</summary>
internal static class TableMeaning
{
    /// <param name="table">The table as its headings have it.</param>
    /// <param name="units">The user's units for columns that state none, by heading or by meaning.</param>
    public static SiteTable Resolve(SiteTable table, IReadOnlyDictionary<string, string> units)
    {
        if (table.Has("cumulative"))
        {
            // Beside a cumulative settlement, a plain one is the change since the reading before.
            table = table.Ignoring("settlement").Reading("cumulative", asKey: "settlement");
        }
        else if (HoldsIntervals(table))
        {
            table = table.Ignoring("bottom").Reading("top", asKey: "depth");
        }

        return table.WithUnits(column => units.FirstOrDefault(given => Names(given.Key, column)).Value);
    }

    /// <summary>Whether a word is a column's heading, or means the same.</summary>
    private static bool Names(string word, TableColumn column) =>
        Headings.Bare(word) == Headings.Bare(column.Heading) || (column.Key is not null && Headings.Key(word, unit: "") == column.Key);

    /// <summary>
    /// Tests and samples may be placed by top and bottom too. Unlike layers, they do not start at the surface,
    /// and fewer than half start where another ends.
    /// </summary>
    private static bool HoldsIntervals(SiteTable table)
    {
        var isPlacedByInterval = table.Has("top") && table.Has("bottom") && !table.HasAny("depth", "thickness");
        var hasResults = table.HasAny("n", "blows") || table.HasSoilProperties;
        if (!isPlacedByInterval || !hasResults)
        {
            return false;
        }

        var tops = NumbersUnder(table, "top");
        var adjoiningCount = tops.Intersect(NumbersUnder(table, "bottom")).Count();
        return tops.Count > 0 && tops.Min() > 0 && 2 * adjoiningCount < tops.Count;
    }

    private static List<double> NumbersUnder(SiteTable table, string key) => table.CellsUnder(key)
        .Select(cell => NumberText.Split(cell, out _))
        .Where(number => number.IsValid)
        .Select(number => number.Value)
        .ToList();
}
