namespace Ground.Functional.Files;

/// <summary>The rows at the top of a table of cases or of reactions: any titles, one or two rows of headings, and any units.</summary>
/// <param name="Heading">The headings, as one row.</param>
/// <param name="Units">The row of units; null if there is none.</param>
/// <param name="RowCount">How many rows come before the first of the data.</param>
internal sealed record TableHeader(CsvRow Heading, CsvRow? Units, int RowCount)
{
    /// <summary>How far down the headings may start.</summary>
    public const int RowsSearched = 30;

    /// <summary>A title may happen to be one known word, but not two.</summary>
    private const int LeastKnownHeadings = 2;

    public bool IsRecognised(Func<string, bool> isKnown) => Heading.Cells.Count(isKnown) >= LeastKnownHeadings;

    /// <summary>If no row has known headings, the first is taken, so that its problems can be told.</summary>
    /// <param name="rows">The table's first rows.</param>
    /// <param name="isKnown">Whether a cell is a heading that this kind of table has.</param>
    public static TableHeader Find(CsvRow[] rows, Func<string, bool> isKnown)
    {
        for (var i = 0; i < Math.Min(rows.Length, RowsSearched); i++)
        {
            if (JoinIfBetter(rows[i], rows.ElementAtOrDefault(i + 1), isKnown) is { } joined)
            {
                return EndingAt(i + 1, joined, rows);
            }

            if (rows[i].Cells.Count(isKnown) >= LeastKnownHeadings)
            {
                return EndingAt(i, rows[i], rows);
            }
        }

        return EndingAt(0, rows[0], rows);
    }

    /// <summary>The header whose headings end at an index, with the row after them if that holds units.</summary>
    private static TableHeader EndingAt(int index, CsvRow heading, CsvRow[] rows)
    {
        var below = rows.ElementAtOrDefault(index + 1);
        return below is not null && Headings.IsUnitRow(below) ? new(heading, below, index + 2) : new(heading, null, index + 1);
    }

    /// <summary>Two rows of headings as one; null unless together they say more than either alone.</summary>
    private static CsvRow? JoinIfBetter(CsvRow upper, CsvRow? lower, Func<string, bool> isKnown)
    {
        if (lower is null || Headings.IsUnitRow(lower))
        {
            return null;
        }

        var cells = StackedHeadings.Of(upper, lower).Select(heading => Join(heading, isKnown));
        var joined = lower with { Cells = [.. cells], Fault = upper.Fault ?? lower.Fault };
        var known = joined.Cells.Count(isKnown);
        var knownAlone = Math.Max(upper.Cells.Count(isKnown), lower.Cells.Count(isKnown));
        return known >= LeastKnownHeadings && known > knownAlone ? joined : null;
    }

    /// <summary>"Layer 1" over "modulus" is "Layer 1.modulus", but "Footing" over "width" is only "width".</summary>
    private static string Join(StackedHeading heading, Func<string, bool> isKnown)
    {
        if (heading.Lower == "")
        {
            return heading.Upper;
        }

        var qualified = $"{heading.Group}.{heading.Lower}";
        return isKnown(qualified) ? qualified : heading.Lower;
    }
}
