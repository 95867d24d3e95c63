namespace Ground.Functional.Files;

/// <summary>
/// Reads the one hole of a file in Japan's boring exchange format (ボーリング交換用データ).
/// Every version's names are accepted in every file, because converters mix them.
/// </summary>
internal sealed class BoringXml(BoringDocument document)
{
    // Levels at or beyond these, in metres, are marks for no water.
    private const double LowMarkOfNoWater = -99;
    private const double HighMarkOfNoWater = 999;

    /// <summary>The kind of water level that means none.</summary>
    private const string CodeOfNoWater = "91";

    /// <summary>In degrees from the vertical. A flatter hole says nothing about the layers below it.</summary>
    private const double MostInclination = 75;

    /// <summary>By how many metres a hole's stated length may differ from its layers without a warning.</summary>
    private const double LengthTolerance = 0.5;

    /// <summary>The record that has the hole's length and angle.</summary>
    private readonly BoringRecord? basics = document.Records("ボーリング基本情報").FirstOrDefault();

    public static Borehole Read(InputFile file, Problems problems)
    {
        var document = BoringDocument.Parse(file.Text, problems);
        var statedId = document.Records("調査基本情報").FirstOrDefault()?.Text("ボーリング名");
        var id = Typing.OneLine(statedId ?? Path.GetFileNameWithoutExtension(file.Name));
        return new BoringXml(document).ReadHole(id);
    }

    /// <summary>"No water level", or "none".</summary>
    private static bool SaysDry(string text) =>
        text.Contains("水位無", StringComparison.Ordinal) || text.Contains("水位なし", StringComparison.Ordinal) || text is "なし" or "無し";

    /// <summary>"Flowing", or "confined".</summary>
    private static bool SaysArtesian(string text) =>
        text.Contains("自噴", StringComparison.Ordinal) || text.Contains("被圧", StringComparison.Ordinal);

    private Borehole ReadHole(string id)
    {
        var layers = BoringLayers.Read(document);
        var water = ReadWater();
        var tests = new BoringPenetrationTests(document).Read();
        var samples = BoringSamples.Read(document);
        if (water.WarningOfSpread() is { } spread)
        {
            document.Warnings.Add(spread);
        }

        var inclination = ReadInclination();
        if (layers.Count > 0)
        {
            CheckLength(layers[^1].Bottom.Meters);
        }

        return new(id)
        {
            Layers = layers,
            PenetrationTests = tests,
            Samples = samples,
            WaterDepth = water.Depth,
            WaterSourcePhrase = water.Source,
            Inclination = Angle.FromDegrees(inclination),
            Warnings = [.. document.Warnings],
        };
    }

    private WaterReadings ReadWater()
    {
        // The record and its level have the same name.
        const string Level = "孔内水位";
        var water = new WaterReadings(document.Problems.File);
        foreach (var record in document.Records(Level))
        {
            var kindAndRemark = $"{record.Text("水位種別")} {record.Text("水位種別備考")}";
            var isDry = record.Text("水位種別コード") == CodeOfNoWater || SaysDry(kindAndRemark) || SaysDry(record.Text(Level) ?? "");
            var depth = isDry ? null : record.Number(Level);
            if (depth is > LowMarkOfNoWater and < HighMarkOfNoWater)
            {
                water.Add(depth.Value, record.Line);
            }

            if (SaysArtesian(kindAndRemark))
            {
                document.Warn(record.Line, Phrases.BoringXml.Artesian, WarningCodes.WaterTable);
            }
        }

        return water;
    }

    /// <summary>In degrees from the vertical.</summary>
    private double ReadInclination()
    {
        if (basics is null)
        {
            return 0;
        }

        var angle = Math.Abs(basics.Number("角度", "掘進角度") ?? 0);
        if (angle > MostInclination)
        {
            var cause = Invariant($"The hole is {angle}° from the vertical, so it says nothing about the layers below.");
            document.Problems.Add(basics.Line, "角度", cause, "If it is vertical, set the angle to 0.");
            return 0;
        }

        return angle;
    }

    private void CheckLength(double bottomOfLayers)
    {
        if (basics?.Number("総削孔長", "総掘進長") is { } length && length > 0 && Math.Abs(length - bottomOfLayers) > LengthTolerance)
        {
            document.Warn(basics.Line, Phrases.BoringXml.LengthDisagrees(length, bottomOfLayers));
        }
    }
}
