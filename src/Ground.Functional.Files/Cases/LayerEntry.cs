namespace Ground.Functional.Files;

/// <summary>One layer as a case file gives it, with the values of the tests that it points to.</summary>
internal sealed record LayerEntry(Layer Layer, List<ValueOrigin> Origins, List<Scatter> Scatters)
{
    private static readonly string[][] Alternatives = [["ocr", "yieldStress"], ["compressionIndex", "volumeCompressibility"]];

    public static LayerEntry Read(Fields fields, Links links)
    {
        var layer = LayerProperties.All.Aggregate(
            new Layer
            {
                Name = fields["name"].Text(),
                Soil = fields["soil"].Member(("gravel", SoilKind.Sand), ("silt", SoilKind.Clay), ("peat", SoilKind.Clay)),
                Interface = fields["interface"].Member(("rough", LayerInterface.Bonded)) ?? default,
                IsUnderconsolidated = fields["underconsolidated"].Flag() ?? false,
                Model = ModelReader.Read(fields, links),
                Improvement = fields["improvement"].Map(Improvement),
            },
            (layer, key) => (key.Dimension is { } dimension ? fields[key.Key].Quantity(dimension, key.Range) : fields[key.Key].Number(key.Range)) is { } value ? key.Set(layer, value) : layer);
        var origins = fields["estimated"].List(item => item.Choice([.. LayerProperties.All.Select((key, index) => (key.Key, index))])).OfType<int>()
            .Select(index => new ValueOrigin(0, LayerProperties.All[index].Key, IsEstimate: true, "marked in the case file")).ToList();
        foreach (var test in (string[])["oedometer", "triaxial"])
        {
            if (fields[test].IsGiven && links.Hole(fields[test], $"single {test} test that gives a result", hole => hole.Samples is [var only] && only.Source.StartsWith(test, StringComparison.Ordinal))?.Samples[0] is { } sample)
            {
                var before = layer;
                layer = Over(layer, sample.AsLayer());
                origins.AddRange(LayerProperties.All.Where(key => key.Get(before) != key.Get(layer)).Select(key => new ValueOrigin(0, key.Key, IsEstimate: false, sample.Source)));
            }
        }

        return new(layer, origins, fields["scatter"].Map(ReadScatters) ?? []);
    }

    /// <summary>A layer with another's values wherever it has neither that value nor its alternative.</summary>
    public static Layer Over(Layer upper, Layer lower) => LayerProperties.All.Aggregate(upper, (layer, key) =>
        (Array.Find(Alternatives, pair => pair.Contains(key.Key)) ?? [key.Key]).All(name => LayerProperties.WithKey(name).Get(upper) is null) && key.Get(lower) is { } value ? key.Set(layer, value) : layer);

    private static List<Scatter> ReadScatters(Fields fields) => [.. Enum.GetValues<SoilParameter>().Select(parameter =>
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
}
