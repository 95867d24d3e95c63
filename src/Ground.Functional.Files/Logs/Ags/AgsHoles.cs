namespace Ground.Functional.Files;

/// <summary>Reads the holes of an AGS file, with their layers and inclination.</summary>
internal static class AgsHoles
{
    private const string AbbreviationGroup = "ABBR";

    /// <summary>AGS gives a hole's angle from the horizontal, in degrees.</summary>
    private const double Vertical = 90;

    /// <summary>A flatter hole is taken for a blank, which is often written as zero.</summary>
    private const double LeastAngle = 15;

    /// <summary>The list of holes, in version 4 and in version 3.</summary>
    private static readonly string[] HoleGroups = ["LOCA", "HOLE"];

    /// <summary>Tests that are not read, though a user might expect them to count.</summary>
    private static readonly string[] UnusedGroups =
    [
        "ROCK", "RUCS", "RPLT", // Tests on rock
        "SCPT", "STCN", // Static cones
        "DPRB", "DCPT", // Dynamic probes
        "PMTG", "PRTG", // Pressuremeters
        "PLTT", // Plate loading
        "IPEN", "LPEN", // Hand penetrometers
        "IPRM", // Permeability in place
        "ICBR", "CBRT", // California bearing ratio
    ];

    private static readonly HashSet<string> WantedGroups =
    [
        AbbreviationGroup,
        .. HoleGroups,
        "HORN", // Orientation
        "GEOL", // Layers
        "ISPT", // Standard penetration tests
        .. AgsWater.Groups,
        .. AgsSamples.Groups,
        .. AgsOedometer.Groups,
        .. UnusedGroups,
    ];

    public static ValueList<Borehole> Read(InputFile file, Problems problems)
    {
        var groups = new AgsDocument(file.Text, WantedGroups.Contains, problems).Parse();
        var holes = RowsByHole(groups, file.Name, problems);
        if (holes.Count == 0)
        {
            throw problems.Fatal(1, "", "The AGS file has no holes.", "Give a file with a LOCA or HOLE group.");
        }

        var legend = Legend(groups);
        List<Borehole> boreholes = [];
        foreach (var (hole, rows) in holes.Values)
        {
            Fill(hole, rows.ToLookup(row => row.Group), legend);
            boreholes.Add(hole.Finish(problems));
        }

        return [.. boreholes];
    }

    /// <summary>Each hole with its rows from every group. The holes keep the order in which the file lists them.</summary>
    private static OrderedDictionary<string, RowsOfHole> RowsByHole(List<AgsGroup> groups, string file, Problems problems)
    {
        OrderedDictionary<string, RowsOfHole> holes = [];
        var holeListsFirst = groups
            .Where(group => group.Name != AbbreviationGroup)
            .OrderByDescending(group => HoleGroups.Contains(group.Name));
        foreach (var group in holeListsFirst)
        {
            var idColumn = group.Headings.FindIndex(heading => heading is "LOCA_ID" or "HOLE_ID");
            foreach (var (line, cells) in group.Rows)
            {
                var id = Typing.OneLine(cells.ElementAtOrDefault(idColumn) ?? "").Trim();
                if (id == "")
                {
                    problems.Add(line, group.Name, "The row names no hole.", "Give its LOCA_ID or HOLE_ID.");
                    continue;
                }

                if (!holes.TryGetValue(id, out var hole))
                {
                    hole = new(new(id, file), []);
                    holes.Add(id, hole);
                }

                hole.Add(group, line, cells);
            }
        }

        return holes;
    }

    /// <summary>What each legend code means. The codes are the project's own, and its list of abbreviations explains them.</summary>
    private static Dictionary<string, string> Legend(List<AgsGroup> groups)
    {
        Dictionary<string, string> legend = [];
        foreach (var group in groups.Where(group => group.Name == AbbreviationGroup))
        {
            foreach (var (_, cells) in group.Rows)
            {
                string Field(string heading) => cells.ElementAtOrDefault(group.Headings.IndexOf(heading))?.Trim() ?? "";

                if (Field("ABBR_HDNG").Equals("GEOL_LEG", StringComparison.OrdinalIgnoreCase))
                {
                    legend.TryAdd(Field("ABBR_CODE"), Field("ABBR_DESC"));
                }
            }
        }

        return legend;
    }

    private static void Fill(HoleDraft hole, ILookup<string, AgsRow> rows, Dictionary<string, string> legend)
    {
        foreach (var row in rows["GEOL"])
        {
            AddLayer(row, legend);
        }

        AgsPenetrationTests.Read(rows["ISPT"]);
        AgsSamples.Read(rows);
        AgsOedometer.Read(rows);
        AgsWater.Read(hole, rows);
        hole.Inclination = Inclination(rows);

        var unused = UnusedGroups.Where(rows.Contains).ToList();
        if (unused.Count > 0)
        {
            var firstRow = rows[unused[0]].First();
            firstRow.Warn(Phrases.Ags.UnusedGroups(string.Join(", ", unused)), WarningCodes.NotRead);
        }
    }

    private static void AddLayer(AgsRow row, Dictionary<string, string> legend)
    {
        var top = row.Depth("GEOL_TOP");
        var bottom = row.Depth("GEOL_BASE");
        if (top is null || bottom is null)
        {
            row.Warn(Phrases.Ags.LayerWithoutDepths);
            return;
        }

        var meaningOfCode = legend.GetValueOrDefault(row.Text("GEOL_LEG") ?? "");
        var layer = LoggedLayers.Describe(top.Value, bottom.Value, [row.Text("GEOL_DESC") ?? meaningOfCode ?? ""]);
        if (layer is { Material: Material.Unknown, IsMadeGround: false } && meaningOfCode is not null)
        {
            layer = layer with { Material = SoilNames.Classify([meaningOfCode], symbol: null) };
        }

        row.Hole.Layers.Add((layer, row.Line));
    }

    /// <summary>The hole's mean angle from the vertical, in degrees.</summary>
    private static double Inclination(ILookup<string, AgsRow> rows)
    {
        List<double> angles = [];
        foreach (var row in rows["HORN"].Concat(rows["HOLE"]))
        {
            var angle = Math.Abs(row.Number($"{row.Group}_INCL", new(-Vertical, Vertical)) ?? 0);
            if (angle >= LeastAngle)
            {
                angles.Add(angle);
            }
        }

        return angles.Count == 0 ? 0 : Vertical - angles.Average();
    }

    private sealed record RowsOfHole(HoleDraft Hole, List<AgsRow> Rows)
    {
        /// <summary>Adds a row, unless its fields cannot be matched to its headings.</summary>
        public void Add(AgsGroup group, int line, List<string> cells)
        {
            var width = group.Headings.Count;
            if (cells.Count >= width && cells.Skip(width).All(string.IsNullOrWhiteSpace))
            {
                Rows.Add(new(group, line, cells, Hole));
            }
            else
            {
                Hole.Warn(line, Phrases.Ags.WrongFieldCount(group.Name, cells.Count, width));
            }
        }
    }
}
