namespace Ground.Functional.Files;

/// <summary>Reads the densities and strengths of one hole of an AGS file. Each row that has any becomes a sample.</summary>
internal sealed class AgsSamples
{
    public static readonly string[] Groups =
    [
        "LDEN", "CLSS", // Density, and classification tests
        "TRIG", // Triaxial tests: the kind of test, and the state of its specimen
        "TRIT", "TRIX", // Their results in total stress, in version 4 and in version 3
        "TREG", // Triaxial tests in effective stress
        "SHBG", // Shear box
        "LUCT", // Unconfined compression
        "LVAN", "IVAN", // Vanes, in the laboratory and in place
        "CONG", // Oedometer tests: the specimen
    ];

    // These sets hold the keys of samples.
    private readonly HashSet<string> consolidated;
    private readonly HashSet<string> disturbed;
    private readonly HashSet<string> withOedometerCurve;

    private readonly bool hasTriaxialResults;

    private AgsSamples(ILookup<string, AgsRow> rows)
    {
        // Version 3 lists consolidated tests (CU, CD) and unconsolidated ones in one group.
        consolidated = KeysOf(rows["TRIG"].Where(row => row.Text("TRIG_TYPE") is ['C' or 'c', ..]));
        disturbed = KeysOf(rows["TRIG"].Where(IsRemouldedOrRecompacted));
        withOedometerCurve = KeysOf(rows["CONS"]);
        hasTriaxialResults = rows.Contains("TRIT") || rows.Contains("TRIX");
    }

    public static void Read(ILookup<string, AgsRow> rows)
    {
        var samples = new AgsSamples(rows);
        foreach (var row in Groups.SelectMany(group => rows[group]))
        {
            samples.Add(row);
        }
    }

    private static HashSet<string> KeysOf(IEnumerable<AgsRow> rows) => [.. rows.Select(row => row.SampleKey())];

    private static bool IsRemouldedOrRecompacted(AgsRow row) => row.Text("TRIG_COND")?.ToUpperInvariant() is ['R', 'E', 'M' or 'C', ..];

    private static SpecificWeight? UnitWeight(AgsRow row)
    {
        var weight = row.Quantity($"{row.Group}_BDEN", Dimension.UnitWeight, "Mg/m3", LogRanges.UnitWeight);
        return weight is null ? null : SpecificWeight.FromKilonewtonsPerCubicMeter(weight.Value);
    }

    private void Add(AgsRow row)
    {
        if (row.Group is "TRIG" or "TRIT" or "TRIX" && disturbed.Contains(row.SampleKey()))
        {
            row.Warn(Phrases.Ags.Remoulded, WarningCodes.NotRead);
            return;
        }

        var values = new Layer { UnitWeight = UnitWeight(row), VolumeCompressibility = VolumeCompressibility(row) };
        values = WithEffectiveStrength(values, row);
        var undrained = UndrainedStrength(row);

        var hasResult = undrained is not null || values != new Layer();
        if (hasResult && row.TestDepth() is { } depth)
        {
            var sample = row.Hole.BlankSample(depth, row.Line, Phrase.Verbatim(row.Group));
            row.Hole.AddSample(sample with { Values = values, TotalCohesion = undrained });
        }
    }

    /// <summary>An oedometer test's one mv counts only if its increments are not listed.</summary>
    private Compressibility? VolumeCompressibility(AgsRow row) =>
        row.Group == "CONG" && !withOedometerCurve.Contains(row.SampleKey()) ? row.VolumeCompressibility("CONG_INCM") : null;

    private Layer WithEffectiveStrength(Layer values, AgsRow row)
    {
        var isInTotalStress = row.Group == "TRIG" && !IsConsolidated(row);
        if (isInTotalStress || row.Quantity($"{row.Group}_PHI", Dimension.Angle, "deg", LogRanges.EffectiveFriction) is not { } friction)
        {
            return values;
        }

        // A shear box gives a peak cohesion and a residual one.
        var cohesionHeading = row.Group == "SHBG" ? "SHBG_PCOH" : $"{row.Group}_COH";
        return values with { Friction = Angle.FromDegrees(friction), Cohesion = row.Stress(cohesionHeading, LogRanges.Cohesion) };
    }

    /// <summary>As the row states it, or else half the deviator stress at failure.</summary>
    private Pressure? UndrainedStrength(AgsRow row)
    {
        Pressure? Strength(string heading) => row.Stress(heading, LogRanges.Strength);

        return row.Group switch
        {
            "TRIT" or "TRIX" when !IsConsolidated(row) => Strength($"{row.Group}_CU") ?? (Strength($"{row.Group}_DEVF") / 2),
            "TRIG" when !IsConsolidated(row) && !hasTriaxialResults => Strength("TRIG_CU"),
            "LUCT" => Strength("LUCT_UCS") / 2,
            "LVAN" => Strength("LVAN_VNPK"),
            "IVAN" => Strength("IVAN_IVAN"),
            _ => null,
        };
    }

    private bool IsConsolidated(AgsRow row) => consolidated.Contains(row.SampleKey());
}
