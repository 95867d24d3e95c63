namespace Ground.Functional.Files;

/// <summary>
/// Reads one hole's rows of layers, penetration tests or laboratory values. Penetration tests may stand beside either of the others.
/// </summary>
internal static class LogRows
{
    public static void Read(SiteTable table, List<SiteTableRow> rows)
    {
        var depthIsBottom = table.Has("thickness") && table.Has("depth") && IsDepthRunningSum(rows);
        var hasTests = table.HasPenetrationTests && !depthIsBottom;
        if (table.HasLayers)
        {
            new LayerRows(table, rows, hasTests).Read();
        }
        else if (!hasTests && !table.HasSoilProperties)
        {
            const string Remedy = "Name the column 'bottom', or give 'top' and 'bottom'.";
            rows[0].AddProblem("depth", "The depth could be each layer's top or its bottom.", Remedy);
        }

        if (hasTests)
        {
            AddPenetrationTests(table, rows);
        }

        if (!table.HasLayers && table.HasSoilProperties)
        {
            rows.ForEach(AddLaboratoryValues);
        }
    }

    /// <summary>Beside a thickness, a depth that is its running sum is the layer's bottom, not a test's.</summary>
    private static bool IsDepthRunningSum(List<SiteTableRow> rows)
    {
        double? sum = 0;
        foreach (var row in rows)
        {
            sum += row.Optional("thickness", Dimension.Length, LogRanges.Depth);
            var difference = sum - row.Optional("depth", Dimension.Length, LogRanges.Depth);
            if (difference is null || Math.Abs(difference.Value) >= LogRanges.DepthTolerance)
            {
                return false;
            }
        }

        return true;
    }

    private static void AddPenetrationTests(SiteTable table, List<SiteTableRow> rows)
    {
        // Where a table holds other things too, a row with no blows is there for those.
        var holdsOnlyTests = !table.HasLayers && !table.HasSoilProperties;
        foreach (var row in rows.Where(row => holdsOnlyTests || row.IsFilled("blows") || row.IsFilled("n")))
        {
            if (row.NeededDepth() is { } depth && SoilCells.Test(table, row, depth) is { } test)
            {
                row.Hole.PenetrationTests.Add(test);
            }
        }
    }

    private static void AddLaboratoryValues(SiteTableRow row)
    {
        var values = SoilCells.Properties(row);
        var undrained = SoilCells.UndrainedStrength(row);
        if (row.NeededDepth() is not { } depth)
        {
            return;
        }

        // A cohesion with no friction is an undrained strength.
        var hasFriction = values.Friction?.Degrees > 0;
        if (!hasFriction)
        {
            undrained ??= values.Cohesion;
            values = values with { Friction = null, Cohesion = null };
        }

        var sample = row.Hole.BlankSample(depth, row.Line, Phrases.Source.LaboratoryTest);
        row.Hole.AddSample(sample with { Values = values, TotalCohesion = undrained });
    }
}
