namespace Ground.Functional.Files;

/// <summary>Reads the header, layers and water of a boring exchange file. Every version's names are accepted in every file.</summary>
internal sealed class BoringXml(BoringDocument document)
{
    private const string Version4Layer = "工学的地質区分名現場土質名";

    // Levels at or below this are the format's marks for no water.
    private const double NoWater = -99;

    public Borehole Read(string fallbackId)
    {
        var basics = document.Records("ボーリング基本情報").FirstOrDefault();
        var (layers, water) = (Layers(), Water());
        var hole = new Borehole(Typing.OneLine(document.Records("調査基本情報").FirstOrDefault()?.Text("ボーリング名") ?? fallbackId))
        {
            Layers = layers,
            PenetrationTests = new BoringTests(document).Read(),
            Samples = BoringSamples.Read(document),
            WaterDepth = HoleDraft.Highest(water, document.Warn),
            WaterSource = HoleDraft.WaterSource(water, document.Problems.File),
            Inclination = Angle.FromDegrees(Inclination(basics)),
        };
        if (layers.Count > 0 && basics?.Number("総削孔長", "総掘進長") is > 0 and var length && Math.Abs(length - layers[^1].Bottom.Value) > 0.5)
        {
            document.Warn(basics.Line, Invariant($"The hole is {length} m long but its layers end at {layers[^1].Bottom.Value} m; the layers are used."));
        }

        return hole with { Warnings = [.. document.Warnings] };
    }

    private double Inclination(BoringRecord? basics)
    {
        var angle = Math.Abs(basics?.Number("角度", "掘進角度") ?? 0);
        if (angle > 75)
        {
            document.Problems.Add(basics!.Line, "角度", Invariant($"The hole is {angle}° from the vertical, so it says nothing about the layers below."), "If it is vertical, set the angle to 0.");
            return 0;
        }

        return angle;
    }

    private ValueList<LoggedLayer> Layers()
    {
        List<(BoringRecord Record, double Bottom)> found = [];
        foreach (var record in document.Records("地質区分", "土質岩種区分", "岩石土区分", Version4Layer))
        {
            var bottom = record.Number("下端深度", "深度");
            if (found.Count == Valid.MostLayers)
            {
                throw document.Problems.Fatal(record.Line, record.Name, "The log has more than the limit of 1,000 layers.", "Merge similar layers.");
            }

            if (bottom is { } depth && HoleDraft.Depth.Contains(depth))
            {
                found.Add((record, depth));
            }
            else if (bottom is not null || (record.Text("下端深度", "深度") is null && Names(record).Any()))
            {
                document.Problems.Add(record.Line, $"{record.Name}_下端深度", "The layer's bottom depth is missing or impossible.", "Give it in metres below the surface, from 0 to 10,000.");
            }
        }

        List<LoggedLayer> layers = [];
        foreach (var (record, bottom) in found.OrderBy(each => each.Bottom))
        {
            var top = layers.Count == 0 ? Length.FromMeters(0) : layers[^1].Bottom;
            var names = Names(record).ToList();
            if (bottom == top.Value)
            {
                document.Warn(record.Line, Invariant($"The layer that ends at {bottom} m has no thickness, so it is left out."));
                continue;
            }

            layers.Add(HoleDraft.Layer(top.Value, bottom, names, record.Text(Version4Layer + "記号", "岩石土記号", "土質岩種記号1")));
        }

        return [.. layers];
    }

    private static IEnumerable<string> Names(BoringRecord record) =>
        new[] { record.Text(Version4Layer, "岩石土名", "土質岩種区分1", "地質名称1"), record.Text("土質岩種区分2", "地質名称2") }.OfType<string>();

    private List<(double Level, int Line)> Water()
    {
        List<(double Level, int Line)> readings = [];
        foreach (var record in document.Records("孔内水位"))
        {
            var remark = $"{record.Text("水位種別")} {record.Text("水位種別備考")}";
            var dry = record.Text("水位種別コード") == "91" || SaysDry(remark) || SaysDry(record.Text("孔内水位") ?? "");
            if (!dry && record.Number("孔内水位") is > NoWater and < 999 and var level)
            {
                readings.Add((level, record.Line));
            }

            if (remark.Contains("自噴", StringComparison.Ordinal) || remark.Contains("被圧", StringComparison.Ordinal))
            {
                document.Warn(record.Line, "The water is recorded as artesian. The calculation takes it as hydrostatic below the logged level; a higher pressure would lower the capacity.", WarningCodes.WaterTable);
            }
        }

        return readings;
    }

    private static bool SaysDry(string text) => text.Contains("水位無", StringComparison.Ordinal) || text.Contains("水位なし", StringComparison.Ordinal) || text is "なし" or "無し";
}
