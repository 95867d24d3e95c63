namespace Ground.Functional.Files;

/// <summary>Reads laboratory results, which only version 1.10 carries, and pressuremeter moduli.</summary>
internal static class BoringSamples
{
    private static readonly ValidRange Strength = new(0, 500_000);

    // The element, the layer's key, the factor to kN, m and days (from g/cm³ and cm²/day), and a narrower range where one is known.
    private static readonly (string Element, string Key, double Scale, ValidRange? Range)[] Laboratory =
    [
        ("湿潤密度", "unitWeight", 9.80665, new(5, 35)),
        ("間隙比", "voidRatio", 1, null),
        ("圧縮指数", "compressionIndex", 1, null),
        ("圧密降伏応力", "yieldStress", 1, null),
        ("体積圧縮係数", "volumeCompressibility", 1, new(1e-9, 0.1)),
        ("圧密係数", "cv", 1e-4, null),
        ("せん断強さ_有効応力", "cohesion", 1, null),
        ("せん断抵抗角_有効応力", "friction", 1, new(1, 60)),
    ];

    public static ValueList<SoilSample> Read(BoringDocument document) => [.. document.Records("土質試験結果", "孔内水平載荷試験", "孔内載荷試験")
        .Select(record => Sample(document, record))
        .OfType<SoilSample>()
        .OrderBy(sample => sample.Depth.Value)];

    private static SoilSample? Sample(BoringDocument document, BoringRecord record)
    {
        var blank = new SoilSample(Length.FromMeters(0), "");
        var isLaboratory = record.Name == "土質試験結果";
        var sample = isLaboratory ? FromLaboratory(record, blank) : blank with { Values = new() { Modulus = Stress(record.Possible(Valid.Modulus, "変形係数")) } };
        if (sample == blank)
        {
            return null;
        }

        double?[] depths = [record.Possible(Valid.Depth, "上端深度"), record.Possible(Valid.Depth, "下端深度"), record.Possible(Valid.Depth, "試験深度")];
        if (depths.Average() is not { } depth)
        {
            document.Warn(record.Line, $"This {record.Name} has no depth, so it is left out.");
            return null;
        }

        return sample with { Depth = Length.FromMeters(depth), Source = Invariant($"{(isLaboratory ? "laboratory" : "pressuremeter")} test at {depth:0.##} m ({Path.GetFileName(document.Problems.File)}:{record.Line})") };
    }

    private static SoilSample FromLaboratory(BoringRecord record, SoilSample blank) => blank with
    {
        Values = Laboratory.Aggregate(new Layer(), (layer, row) =>
            LayerProperties.WithKey(row.Key) is var key && record.Possible(row.Range ?? key.Range, row.Element, row.Scale) is { } value ? key.Set(layer, value) : layer),
        UnconfinedStrength = Stress(Enumerable.Range(1, 4).Select(specimen => record.Possible(Strength with { Minimum = 0.2 }, $"一軸圧縮強さ{specimen}")).Average()),
        TotalCohesion = Stress(record.Possible(Strength, "せん断強さ_全応力")),
        TotalFriction = record.Possible(Valid.Friction, "せん断抵抗角_全応力") is { } degrees ? Angle.FromDegrees(degrees) : null,
    };

    private static Pressure? Stress(double? kilopascals) => kilopascals is { } value ? Pressure.FromKilopascals(value) : null;
}
