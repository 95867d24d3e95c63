namespace Ground.Functional.Files;

/// <summary>Reads the <c>ground</c> block of a case file.</summary>
internal static class GroundReader
{
    /// <summary>A case that holds only the ground; null if the layers cannot make a profile.</summary>
    public static DesignCase? Read(Fields fields, Action<IEnumerable<Fault>> report)
    {
        var waterTable = fields["waterTable"].Length(Valid.WaterTable);
        var explored = fields["exploredDepth"].Length(Valid.Depth);
        var (sounding, plate) = (Sounding(fields["sounding"], report), fields["plateTest"].Map(Plate));
        var list = fields["layers"].Required("[{ thickness: 2 m, ... }]");
        var read = list.List(item => item.Map(layer => (Layer: Layer(layer), Estimated: Estimated(layer))));
        if (read.Count == 0 && list.IsList)
        {
            list.Problem("The list is empty.", "Give at least one layer.");
        }

        var layers = read.ConvertAll(each => each.Layer ?? new());
        var faults = SoilProfile.Faults(layers).ToList();
        report(faults);
        return layers.Count == 0 || faults.Count > 0 ? null : new(new([.. layers]) { WaterTable = waterTable, Sounding = sounding, PlateTest = plate })
        {
            ExploredDepth = explored,
            Origins = [.. read.SelectMany((each, index) => (each.Estimated ?? []).Select(field => new ValueOrigin(index, field, IsEstimate: true, "marked in the case file")))],
        };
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

    private static PlateTest Plate(Fields fields) => new(fields["soil"].Required("sand").Member<PlateGround>() ?? default)
    {
        YieldPressure = fields["yieldPressure"].Stress(Valid.YieldStress),
        UltimatePressure = fields["ultimatePressure"].Stress(Valid.YieldStress),
        EmbedmentFactor = fields["embedmentFactor"].Number(Valid.EmbedmentFactor),
    };

    private static List<string> Estimated(Fields fields) =>
        [.. fields["estimated"].List(item => item.Choice([.. LayerKeys.All.Select((key, index) => (key.Name, index))])).OfType<int>().Select(index => LayerKeys.All[index].Name)];

    private static Layer Layer(Fields fields) => LayerKeys.All.Aggregate(
        new Layer
        {
            Name = fields["name"].Text(),
            Soil = fields["soil"].Member(("gravel", SoilKind.Sand), ("silt", SoilKind.Clay), ("peat", SoilKind.Clay)),
            Interface = fields["interface"].Member(("rough", LayerInterface.Bonded)) ?? default,
            Underconsolidated = fields["underconsolidated"].Flag() ?? false,
        },
        (layer, key) => (key.Dimension is { } dimension ? fields[key.Name].Quantity(dimension, key.Range) : fields[key.Name].Number(key.Range)) is { } value ? key.Set(layer, value) : layer);
}
