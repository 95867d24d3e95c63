namespace Ground.Functional.Files;

/// <summary>Reads the <c>ground</c> block of a case file.</summary>
internal static class GroundReader
{
    /// <summary>A case that holds only the ground; null if the layers cannot make a profile.</summary>
    public static DesignCase? Read(Fields fields, Links links, Action<IEnumerable<Fault>> report)
    {
        var (waterTable, explored, plate) = (fields["waterTable"].Length(Valid.WaterTable), fields["exploredDepth"].Length(Valid.Depth), fields["plateTest"].Map(Plate));
        var sounding = fields["sounding"].IsList ? Sounding(fields["sounding"], report) : links.Hole(fields["sounding"], "sounding", hole => hole.Sounding is not null)?.Sounding;
        var tests = fields["penetrationTests"].List(item => item.Map(Test)).OfType<PenetrationTest>().ToList();
        var (site, entries) = fields["log"].IsGiven ? Logged(fields, links, waterTable) : Listed(fields, links, report);
        var scatters = entries.SelectMany(each => each.Entry.Scatters.Select(scatter => scatter with { Layer = each.Index })).ToList();
        if (scatters.Count > Valid.MostScatters)
        {
            fields["layers"].Problem("More than the limit of 1,000 values have a scatter.", "Keep those that matter.");
        }

        return site is null ? null : site with
        {
            Ground = site.Ground with { WaterTable = waterTable ?? site.Ground.WaterTable, Sounding = sounding ?? site.Ground.Sounding, PlateTest = plate },
            PenetrationTests = [.. site.PenetrationTests, .. tests],
            ExploredDepth = explored ?? site.ExploredDepth,
            Uncertainty = scatters.Count is > 0 and <= Valid.MostScatters ? new([.. scatters]) : null,
            Origins = [.. site.Origins, .. entries.SelectMany(each => each.Entry.Origins.Select(origin => origin with { Layer = each.Index }))],
        };
    }

    private static (DesignCase?, List<(int Index, LayerEntry Entry)>) Listed(Fields fields, Links links, Action<IEnumerable<Fault>> report)
    {
        fields["overrides"].Forbid("Only the layers of a log are overridden.");
        var list = fields["layers"].Required("[{ thickness: 2 m, ... }]");
        var entries = list.List(item => item.Map(layer => LayerEntry.Read(layer, links)) ?? new(new(), [], []));
        if (entries.Count == 0 && list.IsList)
        {
            list.Problem("The list is empty.", "Give at least one layer.");
        }

        var faults = LayerRules.Faults(entries.ConvertAll(entry => entry.Layer)).ToList();
        report(faults);
        return (entries.Count == 0 || faults.Count > 0 ? null : new(new([.. entries.Select(entry => entry.Layer)])), [.. entries.Index()]);
    }

    /// <summary>Overrides go in before the rest is estimated, so that what depends on them follows.</summary>
    private static (DesignCase?, List<(int Index, LayerEntry Entry)>) Logged(Fields fields, Links links, Length? waterTable)
    {
        fields["layers"].Forbid("The layers come from the log; change them under 'overrides'.");
        var hole = links.Log(fields["log"]);
        var layers = hole?.Layers.ToArray() ?? [];
        List<(int Index, LayerEntry Entry)> entries = [];
        fields["overrides"].List(item => item.Map(each =>
        {
            var (index, entry) = (each["layer"].Required("2").Integer(new(1, hole is null ? Valid.MostLayers : layers.Length)) - 1, LayerEntry.Read(each, links));
            each["thickness"].Forbid("The log sets each layer's thickness; import it to change that.");
            if (hole is null || index is not { } at)
            {
                return false;
            }

            var values = LayerEntry.Over(entry.Layer, layers[at].Values) with { Thickness = null };
            var fault = entries.Exists(earlier => earlier.Index == at) ? new(".layer", "The layer is overridden twice.", "Join the two.")
                : LayerRules.Faults([values with { Thickness = at == layers.Length - 1 ? null : Length.FromMeters(1) }]).FirstOrDefault()
                ?? (values.IsUnderconsolidated && values.CompressionIndex is null ? new(".underconsolidated", "It needs compressionIndex.", "Give that too.") : null);
            if (fault is not null)
            {
                each[fault.Path.Split('.')[^1]].Problem(fault.Cause, fault.Remedy);
                return false;
            }

            var material = values.Soil is null || (values.Soil == layers[at].Soil && layers[at].Material != Material.Unknown) ? layers[at].Material : Enum.Parse<Material>(values.Soil.Value.ToString());
            layers[at] = layers[at] with { Values = values, Name = values.Name ?? layers[at].Name, Material = material };
            entries.Add((at, entry));
            return true;
        }));
        if (hole is null)
        {
            return (null, entries);
        }

        var site = (hole with { Layers = [.. layers], WaterSource = waterTable is null ? hole.WaterSource : null, WaterDepth = waterTable is null ? hole.WaterDepth : Length.FromMeters(Math.Clamp(waterTable.Value.Value / Math.Cos(hole.Inclination.Radians), Valid.WaterTable.Minimum, Valid.WaterTable.Maximum)) }).ToCase();
        return (site with { Origins = [.. site.Origins.Where(origin => !entries.Exists(each => each.Index == origin.Layer && LayerProperties.WithKey(origin.Field).Get(each.Entry.Layer) is not null))] }, entries);
    }

    private static Sounding? Sounding(Field field, Action<IEnumerable<Fault>> report)
    {
        var read = field.List(item => item.Map<SoundingReading?>(fields =>
            (fields["depth"].Required("0.25 m").Length(Valid.Thickness), fields["load"].Required("1 kN").Quantity(Dimension.Force, Valid.SoundingLoad), fields["halfTurns"].Required("0").Number(Valid.HalfTurns))
                is ({ } depth, { } load, { } turns) ? new(depth, Force.FromKilonewtons(load), turns) : null));
        if (read.Count == 0 || read.Contains(null))
        {
            return null;
        }

        var readings = read.ConvertAll(reading => reading!.Value);
        var faults = Functional.Sounding.Faults(readings).ToList();
        report(faults);
        return faults.Count == 0 ? new([.. readings]) : null;
    }

    private static PenetrationTest? Test(Fields fields) =>
        (fields["depth"].Required("1.15 m").Length(Valid.Depth), fields["blows"].Required("12").Integer(PenetrationTest.ValidBlows), fields["penetration"].Length(PenetrationTest.ValidPenetration)) is ({ } depth, { } blows, var length)
            ? new(depth, blows, length is { } given && blows + given.Value > 0 ? given : Length.FromMeters(0.3))
            : null;

    private static PlateTest Plate(Fields fields) => new(fields["soil"].Required("sand").Member<PlateSoil>() ?? default)
    {
        YieldPressure = fields["yieldPressure"].Stress(Valid.YieldStress),
        UltimatePressure = fields["ultimatePressure"].Stress(Valid.YieldStress),
        EmbedmentFactor = fields["embedmentFactor"].Number(Valid.EmbedmentFactor),
    };
}
