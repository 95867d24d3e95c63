namespace Ground.Functional.Files;

/// <summary>Reads the densities, strengths and oedometer tests of one hole of an AGS file.</summary>
internal static class AgsSamples
{
    public static readonly string[] Groups = ["LDEN", "CLSS", "TRIG", "TRIT", "TRIX", "TREG", "SHBG", "LUCT", "LVAN", "IVAN", "CONG", "CONS"];

    private static readonly ValidRange Mv = new(-0.1, 0.1);

    public static void Read(ILookup<string, AgsRow> rows)
    {
        // Version 3 lists consolidated and unconsolidated tests in one group.
        var consolidated = rows["TRIG"].Where(row => row.Text("TRIG_TYPE") is ['C' or 'c', ..]).Select(row => row.Sample).ToHashSet();
        var disturbed = rows["TRIG"].Where(row => row.Text("TRIG_COND")?.ToUpperInvariant() is ['R', 'E', 'M' or 'C', ..]).Select(row => row.Sample).ToHashSet();
        var withCurves = rows["CONS"].Select(row => row.Sample).ToHashSet();
        foreach (var row in Groups.Where(group => group != "CONS").SelectMany(group => rows[group]))
        {
            var name = row.Group;
            if (name is "TRIG" or "TRIT" or "TRIX" && disturbed.Contains(row.Sample))
            {
                row.Hole.Warn(row.Line, "The specimen is remoulded or recompacted, so it is not used.", WarningCodes.NotRead);
                continue;
            }

            var values = new Layer
            {
                UnitWeight = row.Value($"{name}_BDEN", Dimension.UnitWeight, "Mg/m3", HoleDraft.BulkWeight) is { } weight ? SpecificWeight.FromKilonewtonsPerCubicMeter(weight) : null,
                VolumeCompressibility = name == "CONG" && !withCurves.Contains(row.Sample) && row.Value("CONG_INCM", Dimension.Compressibility, "m2/MN", Mv) is > 0 and var mv ? Compressibility.FromInverseKilopascals(mv) : null,
            };
            if ((name != "TRIG" || consolidated.Contains(row.Sample)) && row.Value($"{name}_PHI", Dimension.Angle, "deg", new(1, 60)) is { } friction)
            {
                var cohesion = row.Value(name == "SHBG" ? "SHBG_PCOH" : $"{name}_COH", Dimension.Stress, "kPa", HoleDraft.Strength with { Minimum = 0 });
                values = values with { Friction = Angle.FromDegrees(friction), Cohesion = cohesion is { } given ? Pressure.FromKilopascals(given) : null };
            }

            var undrained = name switch
            {
                "TRIT" or "TRIX" when !consolidated.Contains(row.Sample) => row.Strength($"{name}_CU") ?? row.Strength($"{name}_DEVF") / 2,
                "TRIG" when !consolidated.Contains(row.Sample) && !rows.Contains("TRIX") && !rows.Contains("TRIT") => row.Strength("TRIG_CU"),
                "LUCT" => row.Strength("LUCT_UCS") / 2,
                "LVAN" => row.Strength("LVAN_VNPK"),
                "IVAN" => row.Strength("IVAN_IVAN"),
                _ => null,
            };
            if ((undrained is not null || values != new Layer()) && Depth(row) is { } depth)
            {
                row.Hole.Add(depth, row.Line, name, blank => blank with { Values = values, TotalCohesion = undrained });
            }
        }

        foreach (var sample in rows["CONS"].GroupBy(row => row.Sample))
        {
            // Some files give each increment a specimen reference of its own.
            var isOne = sample.DistinctBy(row => row.Text("CONS_INCN")).Count() == sample.Count();
            foreach (var test in sample.GroupBy(row => isOne ? default : (row.Text("SPEC_REF"), row.Text("SPEC_DPTH"))))
            {
                var general = rows["CONG"].FirstOrDefault(row => row.Sample == sample.Key && (isOne || (row.Text("SPEC_REF"), row.Text("SPEC_DPTH")) == test.Key));
                Oedometer([.. test.OrderBy(row => row.Number("CONS_INCN", new(0, 1e6)))], general);
            }
        }
    }

    private static double? Depth(AgsRow row)
    {
        var depth = row.Depth ?? row.Value("IVAN_DPTH", Dimension.Length, "m", HoleDraft.Depth);
        if (depth is null)
        {
            row.Hole.Warn(row.Line, $"This row of {row.Group} has no depth, so it is left out.");
        }

        return depth;
    }

    private static void Oedometer(List<AgsRow> steps, AgsRow? general)
    {
        if (Depth(steps[0]) is not { } depth)
        {
            return;
        }

        // The next increment's initial void ratio usually has more digits than this one's final.
        static (double? Value, int Digits) Voids(AgsRow? row, string heading) => (row?.Number(heading, new(0, Valid.VoidRatio.Maximum)), row?.Text(heading)?.Split('.', ',') is [_, var decimals] ? decimals.Length : 0);
        static (double? Value, int Digits) Finer((double? Value, int Digits) first, (double? Value, int Digits) second) =>
            first.Value is null || (second.Value is not null && second.Digits > first.Digits && Math.Abs(second.Value.Value - first.Value.Value) <= Math.Pow(10, -first.Digits)) ? second : first;

        var stresses = steps.ConvertAll(row => row.Value("CONS_INCF", Dimension.Stress, "kPa", Valid.Stress));
        var points = steps.Select((row, i) => (Stress: stresses[i], Voids: Finer(Voids(row, "CONS_INCE"), Voids(steps.ElementAtOrDefault(i + 1), "CONS_IVR"))))
            .Prepend((Stress: 0, Voids: Finer(Voids(general, "CONG_IVR"), Voids(steps[0], "CONS_IVR")))).Where(point => point is { Stress: not null, Voids.Value: not null }).ToList();

        // mv and cv come from the loading increment that a footing would pass through, with σ' guessed from the depth.
        var loading = steps.Where((_, i) => stresses[i] > (stresses.Take(i).Max() ?? 0)).ToList();
        var working = loading.Find(row => stresses[steps.IndexOf(row)] >= (10 * depth) + 50) ?? loading.LastOrDefault();
        var cv = ((string[])["CONS_CVRT", "CONS_CVLG", "CONS_INCV"]).Select(heading => working?.Value(heading, Dimension.Diffusivity, "m2/yr", Valid.Cv)).FirstOrDefault(value => value is not null);
        var values = new Layer
        {
            VolumeCompressibility = working?.Value("CONS_INMV", Dimension.Compressibility, "m2/MN", Mv) is > 0 and var mv ? Compressibility.FromInverseKilopascals(mv) : null,
            Cv = cv is { } given ? ConsolidationCoefficient.FromSquareMetersPerDay(given) : null,
        };

        var (hole, line) = (steps[0].Hole, steps.Min(row => row.Line));
        if (points.Count > 0 && points.Max(point => point.Voids.Value) - points.Min(point => point.Voids.Value) >= 3 * Math.Pow(10, -points.Max(point => point.Voids.Digits)) - 1e-12 && points.TrueForAll(point => point.Voids.Value > 0))
        {
            hole.AddOedometer(depth, line, values, points.ConvertAll(point => (Pressure.FromKilopascals(point.Stress!.Value), point.Voids.Value!.Value)));
            return;
        }

        hole.Warn(line, "The test's void ratios are missing or too coarsely rounded to give Cc; its mv is used if it has one.");
        hole.Add(depth, line, "oedometer", blank => blank with { Values = values });
    }
}
