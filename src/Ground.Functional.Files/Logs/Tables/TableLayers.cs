namespace Ground.Functional.Files;

/// <summary>Reads one hole's rows of layers, penetration tests or laboratory values. One table may hold both layers and tests.</summary>
internal static class TableLayers
{
    public static void Read(SiteTable table, List<TableCells> rows)
    {
        // Beside a thickness, a depth that is its running sum is the layer's bottom, not a test's.
        var sum = 0.0;
        var depthIsBottom = table.Has("thickness") && table.Has("depth")
            && rows.TrueForAll(row => Math.Abs((sum += row.Optional("thickness", Dimension.Length, HoleDraft.Depth) ?? double.NaN) - row.Optional("depth", Dimension.Length, HoleDraft.Depth) ?? 1) < 0.011);
        var hasTests = table.HasTests && !depthIsBottom;
        if (table.HasLayers)
        {
            Layers(table, rows, hasTests);
        }
        else if (!hasTests && !table.HasValues)
        {
            rows[0].Problem("depth", "The depth could be each layer's top or its bottom.", "Name the column 'bottom', or give 'top' and 'bottom'.");
        }

        foreach (var row in rows.Where(row => hasTests && (row.Text("blows") ?? row.Text("n") ?? (table.HasLayers || table.HasValues ? null : "")) is not null))
        {
            Test(table, row);
        }

        foreach (var row in rows.Where(_ => !table.HasLayers && table.HasValues))
        {
            var (values, strength) = (Values(row), Undrained(row));
            if (row.Needed("depth", Dimension.Length, HoleDraft.Depth) is { } depth)
            {
                row.Hole.Add(depth, row.Line, "laboratory test", blank => blank with
                {
                    Values = values with { Cohesion = values.Friction?.Value > 0 ? values.Cohesion : null, Friction = values.Friction?.Value > 0 ? values.Friction : null },
                    TotalCohesion = strength ?? (values.Friction?.Value > 0 ? null : values.Cohesion),
                });
            }
        }
    }

    private static void Layers(SiteTable table, List<TableCells> rows, bool hasTests)
    {
        double? Depth(TableCells row, string key) => row.Text(key) is null ? null : row.Needed(key, Dimension.Length, HoleDraft.Depth);
        bool IsOwn(TableCells row, string key) => row.Text(key) is not null && !row.IsRepeated(key);

        // A merged or blank extent goes on from the row above, beside further tests.
        var starts = rows.FindAll(row => IsOwn(row, "bottom") || IsOwn(row, "thickness") || IsOwn(row, "top") || (hasTests ? IsOwn(row, "name") || IsOwn(row, "soil") : !row.IsRepeated("bottom") && !row.IsRepeated("thickness")));
        var bottoms = starts.Select(row => Depth(row, "bottom")).OfType<double>().ToList();
        if (starts.Exists(row => Depth(row, "top") > Depth(row, "bottom")) || (!table.Has("top") && bottoms.Count > 1 && bottoms.Zip(bottoms.Skip(1)).All(pair => pair.First > pair.Second)))
        {
            starts[0].Problem("bottom", "The numbers fall with depth, so they look like elevations.", "Give depths below the surface, from the top layer down.");
        }

        var reached = 0.0;
        foreach (var row in table.Has("bottom") && !table.Has("top") && !table.Has("thickness") ? [.. starts.OrderBy(row => Depth(row, "bottom") ?? (row == starts[^1] ? double.MaxValue : 0))] : starts)
        {
            var (bottom, thickness) = (Depth(row, "bottom"), Depth(row, "thickness"));
            var top = Depth(row, "top") ?? reached;
            if (Math.Abs(top + thickness - bottom ?? 0) > 0.011)
            {
                row.Problem("thickness", Invariant($"It does not match the layer's depths, {top} to {bottom} m."), "Correct one of them.");
            }

            if ((row.Text("bottom") ?? row.Text("thickness")) is null && row != starts[^1])
            {
                row.Problem(table.Has("bottom") ? "bottom" : "thickness", "The cell is empty, and only the last layer may be endless.", "Fill it in.");
            }

            // An endless layer counts as explored to a metre, or to its deepest test.
            var deepest = rows.Where(_ => hasTests && (bottom ?? thickness) is null).Max(each => Depth(each, "depth")) ?? 0;
            reached = Math.Min(HoleDraft.DeepestHole, Rounding.To15Digits(bottom ?? top + (thickness ?? Math.Max(1, deepest + 0.5 - top))));
            var values = Values(row);
            if (LayerRules.Faults([values with { Thickness = Length.FromMeters(1), VolumeCompressibility = null }]).FirstOrDefault() is { } fault)
            {
                row.Problem(fault.Path.Split('.')[^1], fault.Cause, fault.Remedy);
            }

            string?[] names = [row.Text("name"), row.Text("soil"), row.Text("layer") is { } label && NumberText.Parse(label).Cause is not null ? label : null];
            var layer = HoleDraft.Layer(top, reached, [.. names.OfType<string>().Distinct().Take(2)], names.FirstOrDefault(name => name?.Length <= 3));

            // An undrained strength never pairs with a friction angle. Sand is designed on the angle, and clay on that strength.
            if (Undrained(row) is { } strength)
            {
                var onFriction = values.Friction?.Value > 0 && layer.Soil == SoilKind.Sand;
                if (values.Friction?.Value > 0 || (values.Cohesion is { } cohesion && cohesion.Value != strength.Value))
                {
                    row.Hole.Warn(row.Line, onFriction ? "The undrained strength of a sand is not used." : "The layer has two kinds of strength. The undrained one is used, or its cohesion if that is lower and has no friction with it.", WarningCodes.NotRead);
                }

                values = onFriction ? values : values with { Friction = null, Cohesion = !(values.Friction?.Value > 0) && values.Cohesion?.Value is > 0 and var c && c < strength.Value ? values.Cohesion : strength };
            }

            var stated = SoilNames.Classify([names[1] ?? ""], null);
            row.Hole.Layers.Add((layer with
            {
                Material = stated != Material.Unknown && (layer with { Material = stated }).Soil != layer.Soil ? stated
                    : layer.Material != Material.Unknown ? layer.Material
                    : values.ImpliedSoil switch { SoilKind.Sand => Material.Sand, SoilKind.Clay => Material.Clay, _ => Material.Unknown },
                Values = values.CompressionIndex is null ? values : values with { VolumeCompressibility = null },
                N = hasTests || row.Text("n") is null ? null : Drive(table, row, 0)?.N,
                Source = row.Hole.Place(row.Line),
            }, row.Line));
        }
    }

    private static Pressure? Undrained(TableCells row) =>
        (row.Optional("cu", Dimension.Stress, HoleDraft.Strength) ?? row.Optional("qu", Dimension.Stress, HoleDraft.Strength) / 2) is { } strength ? Pressure.FromKilopascals(strength) : null;

    private static Layer Values(TableCells row) => LayerProperties.All.Where(key => key.Key != "thickness").Aggregate(new Layer(), (layer, key) =>
        row.Optional(key.Key, key.Dimension, key.Key == "unitWeight" ? HoleDraft.BulkWeight : key.Range) is { } value ? key.Set(layer, value) : layer);

    private static void Test(SiteTable table, TableCells row)
    {
        if (row.Needed("depth", Dimension.Length, HoleDraft.Depth) is { } depth && Drive(table, row, depth) is { } test)
        {
            row.Hole.Tests.Add(test);
        }
    }

    /// <summary>Blows go with the penetration beside them. An N is already for 300 mm, unless it is a refusal.</summary>
    private static PenetrationTest? Drive(SiteTable table, TableCells row, double depth)
    {
        var key = row.Text("blows") is null && table.Has("n") ? "n" : "blows";
        var text = row.Plain(key);
        var unit = UnitText.Parse(table["penetration"]?.Unit ?? table[key]!.Unit.Split('/')[^1]) is { Powers.Length: 1 } written ? written.Size : (double?)null;
        var number = NumberText.Parse(text ?? "");
        if (text is not null && (number.Cause is null ? (number.Value, null) : number.Cause.Contains("thousands", StringComparison.Ordinal) ? null : BlowText.Parse(text, unit)) is var (blows, metres))
        {
            metres ??= key == "blows" || blows == 50 ? row.Optional("penetration", Dimension.Length, PenetrationTest.ValidPenetration) : null;
            if (BlowText.Test(depth, blows, metres) is { } test)
            {
                return test;
            }
        }
        else if (text is not null)
        {
            row.Problem(key, $"{Problems.Quote(text)} is not a count of blows.", "Write it as 12, or a refusal as 50/120mm.");
        }

        row.Hole.Warn(row.Line, "The blows of this penetration test are missing or impossible, so the test is left out.");
        return null;
    }
}
