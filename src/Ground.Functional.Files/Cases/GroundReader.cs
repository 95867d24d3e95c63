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
        var read = list.List(item => item.Map(layer => (Layer: Layer(layer), Estimated: Estimated(layer), Scatters: layer["scatter"].Map(Scatters))));
        if (read.Count == 0 && list.IsList)
        {
            list.Problem("The list is empty.", "Give at least one layer.");
        }

        var layers = read.ConvertAll(each => each.Layer ?? new());
        var faults = SoilProfile.Faults(layers).ToList();
        report(faults);
        var scatters = read.SelectMany((each, index) => (each.Scatters ?? []).Select(scatter => scatter with { Layer = index })).ToList();
        if (scatters.Count > Valid.MostScatters)
        {
            list.Problem("More than the limit of 1,000 values have a scatter.", "Keep those that matter.");
        }

        return layers.Count == 0 || faults.Count > 0 ? null : new(new([.. layers]) { WaterTable = waterTable, Sounding = sounding, PlateTest = plate })
        {
            ExploredDepth = explored,
            Uncertainty = scatters.Count is > 0 and <= Valid.MostScatters ? new([.. scatters]) : null,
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

    private static List<Scatter> Scatters(Fields fields) => [.. Enum.GetValues<SoilParameter>().Select(parameter =>
    {
        var field = fields[Field.Word(parameter)];
        var (variation, distribution) = field.IsMap
            ? field.Map(each => (each["cov"].Required("0.3").Fraction(Valid.Variation), each["distribution"].Member<Distribution>()))
            : (field.Fraction(Valid.Variation), null);
        return variation is { } given ? new Scatter(0, parameter, given, distribution ?? default) : null;
    }).OfType<Scatter>()];

    private static Improvement? Improvement(Fields fields) =>
        (fields["ratio"].Required("0.5").Fraction(Valid.Share), fields["modulus"].Required("100 MPa").Stress(Valid.Modulus), fields["cohesion"].Stress(Valid.Stress)) is ({ } ratio, { } modulus, var cohesion)
            ? new(ratio, modulus) { Cohesion = cohesion }
            : null;

    private static List<string> Estimated(Fields fields) =>
        [.. fields["estimated"].List(item => item.Choice([.. LayerKeys.All.Select((key, index) => (key.Name, index))])).OfType<int>().Select(index => LayerKeys.All[index].Name)];

    private static Layer Layer(Fields fields) => LayerKeys.All.Aggregate(
        new Layer
        {
            Name = fields["name"].Text(),
            Soil = fields["soil"].Member(("gravel", SoilKind.Sand), ("silt", SoilKind.Clay), ("peat", SoilKind.Clay)),
            Interface = fields["interface"].Member(("rough", LayerInterface.Bonded)) ?? default,
            Underconsolidated = fields["underconsolidated"].Flag() ?? false,
            Improvement = fields["improvement"].Map(Improvement),
        },
        (layer, key) => (key.Dimension is { } dimension ? fields[key.Name].Quantity(dimension, key.Range) : fields[key.Name].Number(key.Range)) is { } value ? key.Set(layer, value) : layer);
}
