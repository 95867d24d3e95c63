namespace Ground.Functional.Files;

/// <summary>Reads the water levels of one hole of an AGS file.</summary>
internal static class AgsWater
{
    public static readonly string[] Groups =
    [
        "POBS", // Piezometer readings, in version 3
        "MOND", // Monitoring readings of any kind, in version 4
        "WSTK", // Water strikes, in version 3
        "WSTG", "WSTD", // Water strikes, and the levels after them, in version 4
    ];

    public static void Read(HoleDraft hole, ILookup<string, AgsRow> rows)
    {
        AddLevels(rows["POBS"], "POBS_DEP");
        AddMonitoredLevels(rows["MOND"]);
        var hasStandingLevel = hole.Water.Highest is not null;

        AddLevels(rows["WSTG"], "WSTG_DPTH");
        AddLevels(rows["WSTD"], "WSTD_POST");
        AddLevels(rows["WSTK"], "WSTK_DEP");
        AddLevels(rows["WSTK"], "WSTK_POST");
        if (!hasStandingLevel && hole.Water.Highest is { } strike)
        {
            hole.Warn(strike.Line, Phrases.Ags.WaterStrikeOnly, WarningCodes.WaterTable);
        }
    }

    private static void AddLevels(IEnumerable<AgsRow> rows, string heading)
    {
        foreach (var row in rows)
        {
            var hasWater = row.Text(heading) is { } text && !text.Equals("dry", StringComparison.OrdinalIgnoreCase);
            if (hasWater && row.Quantity(heading, Dimension.Length, "m", LogRanges.WaterDepth) is { } depth)
            {
                row.Hole.Water.Add(depth, row.Line);
            }
        }
    }

    /// <summary>Each monitoring row has its own kind and unit. Only depths to water (WDEP) in metres are read.</summary>
    private static void AddMonitoredLevels(IEnumerable<AgsRow> rows)
    {
        foreach (var row in rows)
        {
            var isDepthToWater = row.Text("MOND_TYPE")?.ToUpperInvariant() == "WDEP";
            if (!isDepthToWater || Headings.Unit(row.Text("MOND_UNIT") ?? "") is not ("m" or "M"))
            {
                continue;
            }

            var reading = NumberText.Parse(row.Text("MOND_RDNG") ?? "");
            if (reading.IsValid && LogRanges.WaterDepth.Contains(reading.Value))
            {
                row.Hole.Water.Add(reading.Value, row.Line);
            }
        }
    }
}
