namespace Ground.Functional.Files;

/// <summary>Reads the holes of an AGS file, with their layers and water.</summary>
internal static class AgsHoles
{
    private static readonly string[] Used = ["LOCA", "HOLE", "HORN", "GEOL", "ISPT", "WSTG", "WSTD", "WSTK", "POBS", "MOND", .. AgsSamples.Groups];

    // Tests of strength or stiffness that a reader might expect to count.
    private static readonly string[] Unused = ["ROCK", "RUCS", "RPLT", "SCPT", "STCN", "DPRB", "DCPT", "PMTG", "PRTG", "PLTT", "IPEN", "LPEN", "IPRM", "ICBR", "CBRT"];

    public static ValueList<Borehole> Read(InputFile file, Problems problems)
    {
        var groups = new AgsDocument(file.Text, name => name == "ABBR" || Used.Contains(name) || Unused.Contains(name), problems).Parse();
        var legend = Legend(groups);
        var holes = new OrderedDictionary<string, (HoleDraft Draft, List<AgsRow> Rows)>();
        foreach (var group in groups.Where(group => group.Name != "ABBR").OrderBy(group => group.Name is not ("LOCA" or "HOLE")))
        {
            var key = group.Headings.FindIndex(heading => heading is "LOCA_ID" or "HOLE_ID");
            foreach (var (line, cells) in group.Rows)
            {
                var id = Typing.OneLine(cells.ElementAtOrDefault(key) ?? "").Trim();
                if (id == "")
                {
                    problems.Add(line, group.Name, "The row names no hole.", "Give its LOCA_ID or HOLE_ID.");
                    continue;
                }

                var (draft, rows) = holes.TryGetValue(id, out var known) ? known : holes[id] = (new(id, file.Name), []);
                if (cells.Count >= group.Headings.Count && cells.Skip(group.Headings.Count).All(string.IsNullOrWhiteSpace))
                {
                    rows.Add(new(group, line, cells, draft));
                }
                else
                {
                    draft.Warn(line, $"This row of {group.Name} has {cells.Count} fields under {group.Headings.Count} headings, so it is left out.");
                }
            }
        }

        return holes.Count == 0
            ? throw problems.Fatal(1, "", "The AGS file has no holes.", "Give a file with a LOCA or HOLE group.")
            : [.. holes.Values.Select(hole => Hole(hole.Draft, hole.Rows.ToLookup(row => row.Group), legend, problems))];
    }

    /// <summary>A layer's codes are the project's own, so they mean what its list of abbreviations says.</summary>
    private static Dictionary<string, string> Legend(List<AgsGroup> groups) => groups.Where(group => group.Name == "ABBR")
        .SelectMany(group => group.Rows.Select(row => Array.ConvertAll(["ABBR_HDNG", "ABBR_CODE", "ABBR_DESC"], heading => row.Cells.ElementAtOrDefault(group.Headings.IndexOf(heading))?.Trim() ?? "")))
        .Where(row => row[0].Equals("GEOL_LEG", StringComparison.OrdinalIgnoreCase)).DistinctBy(row => row[1]).ToDictionary(row => row[1], row => row[2]);

    private static Borehole Hole(HoleDraft hole, ILookup<string, AgsRow> rows, Dictionary<string, string> legend, Problems problems)
    {
        foreach (var row in rows["GEOL"])
        {
            if ((row.Value("GEOL_TOP", Dimension.Length, "m", HoleDraft.Depth), row.Value("GEOL_BASE", Dimension.Length, "m", HoleDraft.Depth)) is not ({ } top, { } bottom))
            {
                hole.Warn(row.Line, "The layer lacks its top or its base, so it is left out.");
                continue;
            }

            var coded = legend.GetValueOrDefault(row.Text("GEOL_LEG") ?? "");
            var layer = HoleDraft.Layer(top, bottom, [row.Text("GEOL_DESC") ?? coded ?? ""]);
            hole.Layers.Add((layer.Material == Material.Unknown && !layer.IsMadeGround && coded is not null ? layer with { Material = SoilNames.Classify([coded], null) } : layer, row.Line));
        }

        AgsTests.Read(rows["ISPT"]);
        AgsSamples.Read(rows);
        Water(hole, rows);

        // The angle is from the horizontal. Zero is how a blank is often written.
        var angles = rows["HORN"].Concat(rows["HOLE"]).Select(row => Math.Abs(row.Number($"{row.Group}_INCL", new(-90, 90)) ?? 0)).Where(angle => angle >= 15);
        hole.Inclination = 90 - angles.DefaultIfEmpty(90).Average();
        if (Unused.Where(rows.Contains).ToList() is [var first, ..] unused)
        {
            hole.Warn(rows[first].First().Line, $"The tests in {string.Join(", ", unused)} are not used.", WarningCodes.NotRead);
        }

        return hole.Finish(problems);
    }

    private static void Water(HoleDraft hole, ILookup<string, AgsRow> rows)
    {
        List<(double, int)> Levels(IEnumerable<AgsRow> from, string heading) => [.. from
            .Where(row => row.Text(heading)?.Equals("dry", StringComparison.OrdinalIgnoreCase) is false)
            .Select(row => (Level: row.Value(heading, Dimension.Length, "m", HoleDraft.Water), row.Line)).Where(each => each.Level is not null).Select(each => (each.Level!.Value, each.Line))];

        var dipped = rows["MOND"].Where(row => row.Text("MOND_TYPE")?.ToUpperInvariant() == "WDEP" && Headings.Unit(row.Text("MOND_UNIT") ?? "") is "m" or "M")
            .Select(row => (Level: NumberText.Parse(row.Text("MOND_RDNG") ?? "").Value, row.Line)).Where(each => HoleDraft.Water.Contains(each.Level));
        List<(double, int)> standing = [.. Levels(rows["POBS"], "POBS_DEP"), .. dipped];
        hole.Levels.AddRange([.. standing, .. Levels(rows["WSTG"], "WSTG_DPTH"), .. Levels(rows["WSTD"], "WSTD_POST"), .. Levels(rows["WSTK"], "WSTK_DEP"), .. Levels(rows["WSTK"], "WSTK_POST")]);
        if (hole.Levels.Count > 0 && standing.Count == 0)
        {
            hole.Warn(hole.Levels.Min().Line, "The water level comes from a strike during boring, not from a standing level. The water table may be higher.", WarningCodes.WaterTable);
        }
    }
}
