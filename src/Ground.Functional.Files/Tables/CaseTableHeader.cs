namespace Ground.Functional.Files;

/// <summary>The rows at the top of a table of cases: any titles, then one or two rows of headings, and perhaps a row of units.</summary>
/// <param name="Heading">The headings, as one row.</param>
/// <param name="Units">The row of units; null if there is none.</param>
/// <param name="RowCount">How many rows come before the first case.</param>
internal sealed record CaseTableHeader(CsvRow Heading, CsvRow? Units, int RowCount)
{
    /// <summary>How far down the headings may start.</summary>
    public const int RowsSearched = 30;

    /// <summary>A title may happen to be one known word, but not two.</summary>
    private const int LeastKnownHeadings = 2;

    public bool IsRecognised => CaseHeadings.CountKnown(Heading) >= LeastKnownHeadings;

    /// <summary>If no row has known headings, the first is taken, so that its problems can be told.</summary>
    public static CaseTableHeader Find(CsvRow[] rows)
    {
        for (var i = 0; i < Math.Min(rows.Length, RowsSearched); i++)
        {
            if (JoinIfBetter(rows[i], rows.ElementAtOrDefault(i + 1)) is { } joined)
            {
                return EndingAt(i + 1, joined, rows);
            }

            if (CaseHeadings.CountKnown(rows[i]) >= LeastKnownHeadings)
            {
                return EndingAt(i, rows[i], rows);
            }
        }

        return EndingAt(0, rows[0], rows);
    }

    /// <summary>The header whose headings end at an index, with the row after them if that holds units.</summary>
    private static CaseTableHeader EndingAt(int index, CsvRow heading, CsvRow[] rows)
    {
        var below = rows.ElementAtOrDefault(index + 1);
        return below is not null && Headings.IsUnitRow(below) ? new(heading, below, index + 2) : new(heading, null, index + 1);
    }

    /// <summary>Two rows of headings as one; null unless together they say more than either alone.</summary>
    private static CsvRow? JoinIfBetter(CsvRow upper, CsvRow? lower)
    {
        if (lower is null || Headings.IsUnitRow(lower))
        {
            return null;
        }

        var joined = lower with { Cells = [.. StackedHeadings.Of(upper, lower).Select(Join)], Fault = upper.Fault ?? lower.Fault };
        var known = CaseHeadings.CountKnown(joined);
        var knownAlone = Math.Max(CaseHeadings.CountKnown(upper), CaseHeadings.CountKnown(lower));
        return known >= LeastKnownHeadings && known > knownAlone ? joined : null;
    }

    /// <summary>"Layer 1" over "modulus" is "Layer 1.modulus", but "Footing" over "width" is only "width".</summary>
    private static string Join(StackedHeading heading)
    {
        if (heading.Lower == "")
        {
            return heading.Upper;
        }

        var qualified = $"{heading.Group}.{heading.Lower}";
        return CaseHeadings.IsKnown(qualified) ? qualified : heading.Lower;
    }
}
