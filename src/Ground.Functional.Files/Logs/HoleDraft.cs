namespace Ground.Functional.Files;

/// <summary>What has been read of one hole so far, in any order.</summary>
internal sealed class HoleDraft(string id, string file)
{
    public const double DeepestHole = 10_000;

    public static readonly ValidRange Depth = new(0, DeepestHole, "m");
    public static readonly ValidRange Water = new(-98, 998, "m");
    public static readonly ValidRange BulkWeight = new(5, 35, "kN/m³");
    public static readonly ValidRange Strength = new(0.1, 500_000, "kPa");

    private const int MostWarnings = 200;

    private readonly List<DesignWarning> warnings = [];

    public List<(LoggedLayer Layer, int Line)> Layers { get; } = [];

    public List<PenetrationTest> Tests { get; } = [];

    public List<SoilSample> Samples { get; } = [];

    public List<(double Level, int Line)> Levels { get; } = [];

    public Sounding? Sounding { get; set; }

    public Monitoring? Monitoring { get; set; }

    public double Inclination { get; set; }

    public static LoggedLayer Layer(double top, double bottom, IReadOnlyList<string> names, string? symbol = null)
    {
        var name = Typing.OneLine(names.Count > 1 ? $"{names[0]} ({names[1]})" : names.Count > 0 ? names[0] : symbol ?? "").Trim();
        return new(Length.FromMeters(top), Length.FromMeters(bottom), name, SoilNames.Classify(names, symbol)) { IsMadeGround = SoilNames.IsMadeGround(name) };
    }

    /// <summary>The highest reading, which is the safe one for bearing and for consolidation.</summary>
    public static Length? Highest(List<(double Level, int Line)> readings, Action<int, string, string> warn)
    {
        if (readings.Count == 0)
        {
            return null;
        }

        var (highest, lowest) = (readings.Min(), readings.Max());
        if (lowest.Level > highest.Level)
        {
            warn(highest.Line, Invariant($"The water readings run from {highest.Level} to {lowest.Level} m deep; the highest, {highest.Level} m, is used."), WarningCodes.WaterTable);
        }

        return Length.FromMeters(highest.Level);
    }

    public static string? WaterSource(List<(double Level, int Line)> readings, string file) =>
        readings.Count == 0 ? null : Invariant($"water level ({Path.GetFileName(file)}:{readings.Min().Line})");

    public string Place(int line) => Invariant($"{Path.GetFileName(file)}:{line}");

    public void Warn(int line, string message, string code = WarningCodes.InconsistentLog)
    {
        if (warnings.Count <= MostWarnings)
        {
            warnings.Add(warnings.Count < MostWarnings ? new(code, $"Line {line}: {message}") : new(code, $"There are more than {MostWarnings} warnings; the rest are not listed."));
        }
    }

    /// <summary>Adds an oedometer test, with whatever its curve gives.</summary>
    public void AddOedometer(double depth, int line, Layer values, List<(Pressure, double)> curve)
    {
        try
        {
            var test = Oedometer.Of([.. curve]);
            values = values with
            {
                VoidRatio = Rounding.ToDigits(test.VoidRatio, 4),
                CompressionIndex = Rounding.ToDigits(test.CompressionIndex, 4),
                SwellingIndex = test.SwellingIndex is { } swelling ? Rounding.ToDigits(swelling, 4) : null,
                YieldStress = Pressure.FromKilopascals(Rounding.ToDigits(test.YieldStress.Value, 4)),
            };
            test.Warnings.ToList().ForEach(warning => Warn(line, warning.Message, warning.Code));
        }
        catch (Exception error) when (error is NoResultException or ArgumentException)
        {
            Warn(line, $"The test gives no Cc. {error.Message}");
        }

        Add(depth, line, values.CompressionIndex is null ? "oedometer" : "oedometer, yield by Pacheco Silva", blank => blank with { Values = values });
    }

    /// <summary>Adds a sample, unless nothing was measured on it.</summary>
    public void Add(double depth, int line, string test, Func<SoilSample, SoilSample> fill)
    {
        var blank = new SoilSample(Length.FromMeters(depth), $"{test} ({Place(line)})");
        if (fill(blank) is var sample && sample != blank)
        {
            Samples.Add(sample);
        }
    }

    public Borehole Finish(Problems problems) => new(id)
    {
        Layers = Stacked(problems),
        PenetrationTests = [.. Tests.Distinct().OrderBy(test => test.Depth.Value)],
        Samples = [.. Samples.OrderBy(sample => sample.Depth.Value)],
        WaterDepth = Highest(Levels, Warn),
        WaterSource = WaterSource(Levels, file),
        Sounding = Sounding,
        Monitoring = Monitoring,
        Inclination = Angle.FromDegrees(Inclination),
        Warnings = [.. warnings.Distinct()],
    };

    /// <summary>The layers from the surface down with no gap and no overlap.</summary>
    private ValueList<LoggedLayer> Stacked(Problems problems)
    {
        List<LoggedLayer> layers = [];
        foreach (var (layer, line) in Layers.OrderBy(each => each.Layer.Top.Value).ThenBy(each => each.Layer.Bottom.Value))
        {
            var (reached, top, bottom) = (layers.Count == 0 ? 0 : layers[^1].Bottom.Value, layer.Top.Value, layer.Bottom.Value);
            if (bottom < Math.Max(top, reached) + 1e-4)
            {
                Warn(line, Invariant($"The layer from {top} to {bottom} m {(bottom < top + 1e-4 ? "has no thickness" : "lies within another")}, so it is left out."));
                continue;
            }

            if (top > reached + 0.011)
            {
                Warn(line, Invariant($"Nothing is logged from {reached} to {top} m."));
                layers.Add(new(Length.FromMeters(reached), layer.Top, "not logged", Material.Unknown));
                reached = top;
            }
            else if (top < reached - 0.011)
            {
                Warn(line, Invariant($"The layer starts at {top} m, within the one above; it is taken to start at {reached} m."));
            }

            layers.Add(layer with { Top = Length.FromMeters(reached) });
            if (layers.Count > Valid.MostLayers)
            {
                throw problems.Fatal(line, "", "A hole has more than the limit of 1,000 layers.", "Merge similar layers.");
            }
        }

        return [.. layers];
    }
}
