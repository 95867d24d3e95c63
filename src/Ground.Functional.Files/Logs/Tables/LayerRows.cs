namespace Ground.Functional.Files;

/// <summary>Reads one hole's layers from a table that has their bottoms or thicknesses. Depths are in metres.</summary>
/// <param name="table">The table.</param>
/// <param name="rows">The hole's rows of it.</param>
/// <param name="hasTests">Whether penetration tests stand beside the layers, so that a layer may take several rows.</param>
internal sealed class LayerRows(SiteTable table, List<SiteTableRow> rows, bool hasTests)
{
    /// <summary>An endless last layer counts as explored this far, at least.</summary>
    private const double LeastExplored = 1;

    /// <summary>A test explores the ground this far below the depth at which it starts.</summary>
    private const double ExploredBelowTest = 0.5;

    /// <summary>A name of no more characters than this may be a symbol, such as CH or S-F.</summary>
    private const int LongestSymbol = 3;

    public void Read()
    {
        var layerRows = rows.FindAll(StartsLayer);
        if (LookLikeElevations(layerRows))
        {
            const string Remedy = "Give depths below the surface, from the top layer down.";
            layerRows[0].AddProblem("bottom", "The numbers fall with depth, so they look like elevations.", Remedy);
        }

        var reached = 0.0;
        foreach (var row in FromTheTopDown(layerRows))
        {
            var (top, bottom) = Extent(row, reached, isLast: row == layerRows[^1]);
            row.Hole.Layers.Add((ReadLayer(row, top, bottom), row.Line));
            reached = bottom;
        }
    }

    /// <summary>The row's values must obey the rules of any layer. An mv beside a Cc is dropped, so it is no fault.</summary>
    private static void CheckValues(SiteTableRow row, Layer values)
    {
        var asLayer = values with { Thickness = Length.FromMeters(1), VolumeCompressibility = null };
        if (LayerRules.Faults([asLayer]).FirstOrDefault() is { } fault)
        {
            row.AddProblem(fault);
        }
    }

    /// <summary>A layer named by its name, its kind of soil and its label, as far as it has them.</summary>
    private static LoggedLayer Describe(SiteTableRow row, double top, double bottom)
    {
        var label = row.Text("layer") is { } text && !NumberText.IsNumber(text) ? text : null;
        string?[] cells = [row.Text("name"), row.Text("soil"), label];
        var names = cells.OfType<string>().Distinct().ToList();
        var symbol = names.Find(name => name.Length <= LongestSymbol);
        return LoggedLayers.Describe(top, bottom, [.. names.Take(2)], symbol);
    }

    /// <summary>An undrained strength never pairs with a friction angle. Sand takes the angle, and clay that strength.</summary>
    private static Layer WithUndrainedStrength(Layer values, Pressure strength, SoilKind soil, SiteTableRow row)
    {
        var hasFriction = values.Friction?.Degrees > 0;
        if (hasFriction && soil == SoilKind.Sand)
        {
            row.Warn(Phrases.SiteTable.UndrainedStrengthOfSand, WarningCodes.NotRead);
            return values;
        }

        var cohesion = values.Cohesion?.Kilopascals;
        if (hasFriction || (cohesion is not null && cohesion != strength.Kilopascals))
        {
            row.Warn(Phrases.SiteTable.TwoStrengths, WarningCodes.NotRead);
        }

        var isCohesionLower = !hasFriction && cohesion > 0 && cohesion < strength.Kilopascals;
        return values with { Friction = null, Cohesion = isCohesionLower ? values.Cohesion : strength };
    }

    /// <summary>A stated kind of soil overrules a name that behaves otherwise. If neither tells, the values may.</summary>
    private static Material MaterialOf(SiteTableRow row, LoggedLayer named, Layer values)
    {
        var stated = named with { Material = SoilNames.Classify([row.Text("soil") ?? ""], symbol: null) };
        if (stated.Material != Material.Unknown && stated.Soil != named.Soil)
        {
            return stated.Material;
        }

        if (named.Material != Material.Unknown)
        {
            return named.Material;
        }

        return values.ImpliedSoil switch
        {
            SoilKind.Sand => Material.Sand,
            SoilKind.Clay => Material.Clay,
            SoilKind.Rock or null => Material.Unknown,
        };
    }

    /// <summary>A row whose extent is merged with the one above goes on with that layer. Beside tests, so does a blank one.</summary>
    private bool StartsLayer(SiteTableRow row)
    {
        bool HasOwn(string key) => row.IsFilled(key) && !row.IsRepeated(key);

        if (HasOwn("bottom") || HasOwn("thickness") || HasOwn("top"))
        {
            return true;
        }

        if (hasTests)
        {
            return HasOwn("name") || HasOwn("soil");
        }

        return !row.IsRepeated("bottom") && !row.IsRepeated("thickness");
    }

    private bool LookLikeElevations(List<SiteTableRow> layerRows)
    {
        var bottoms = layerRows.ConvertAll(row => row.DepthIfFilled("bottom")).OfType<double>().ToList();
        if (layerRows.Exists(row => row.DepthIfFilled("top") > row.DepthIfFilled("bottom")))
        {
            return true;
        }

        var bottomsFall = bottoms.Count > 1 && bottoms.Zip(bottoms.Skip(1)).All(pair => pair.First > pair.Second);
        return bottomsFall && !table.Has("top");
    }

    /// <summary>Layers that have only their bottoms may be listed in any order. An endless last one stays last.</summary>
    private List<SiteTableRow> FromTheTopDown(List<SiteTableRow> layerRows)
    {
        if (table.HasAny("top", "thickness"))
        {
            return layerRows;
        }

        double Bottom(SiteTableRow row) => row.DepthIfFilled("bottom") ?? (row == layerRows[^1] ? double.MaxValue : 0);

        return [.. layerRows.OrderBy(Bottom)];
    }

    /// <summary>A layer's depths, from whichever its row gives and the depth that the layers above have reached.</summary>
    private (double Top, double Bottom) Extent(SiteTableRow row, double reached, bool isLast)
    {
        var statedBottom = row.DepthIfFilled("bottom");
        var thickness = row.DepthIfFilled("thickness");
        var top = row.DepthIfFilled("top") ?? reached;

        var mismatch = (top + thickness - statedBottom) ?? 0;
        if (Math.Abs(mismatch) > LogRanges.DepthTolerance)
        {
            var cause = Invariant($"It does not match the layer's depths, {top} to {statedBottom} m.");
            row.AddProblem("thickness", cause, "Correct one of them.");
        }

        if (!isLast && !row.IsFilled("bottom") && !row.IsFilled("thickness"))
        {
            var key = table.Has("bottom") ? "bottom" : "thickness";
            row.AddProblem(key, "The cell is empty, and only the last layer may be endless.", "Fill it in.");
        }

        var bottom = statedBottom ?? (top + (thickness ?? ExploredThickness(top)));
        return (top, Math.Min(HoleDraft.DeepestHole, Rounding.To15Digits(bottom)));
    }

    /// <summary>How much of an endless layer counts as explored: a little, or down to its deepest test.</summary>
    private double ExploredThickness(double top)
    {
        var deepestTest = hasTests ? rows.Max(row => row.DepthIfFilled("depth")) : null;
        return Math.Max(LeastExplored, (deepestTest ?? 0) + ExploredBelowTest - top);
    }

    private LoggedLayer ReadLayer(SiteTableRow row, double top, double bottom)
    {
        var values = SoilCells.Properties(row);
        CheckValues(row, values);

        var layer = Describe(row, top, bottom);
        if (SoilCells.UndrainedStrength(row) is { } strength)
        {
            values = WithUndrainedStrength(values, strength, layer.Soil, row);
        }

        // With no depth of its own, an N stands for the whole layer.
        var hasLayerN = !hasTests && row.IsFilled("n");
        return layer with
        {
            Material = MaterialOf(row, layer, values),
            Values = values.CompressionIndex is null ? values : values with { VolumeCompressibility = null },
            N = hasLayerN ? SoilCells.Test(table, row, depth: 0)?.N : null,
            SourcePhrase = row.Hole.Place(row.Line),
        };
    }
}
