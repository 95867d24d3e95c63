namespace Ground.Functional;

/// <summary>Turns a borehole log into a soil profile, keeping its layers one for one.</summary>
internal static class Interpretation
{
    public static DesignCase Of(Borehole hole, Correlations rules)
    {
        if (hole.Layers.Count == 0)
        {
            return Unlogged(hole);
        }

        Fault.ThrowIfAny(Gaps(hole), nameof(hole.Layers));
        var vertical = Math.Cos(hole.Inclination.Radians);
        double Depth(Length alongHole) => Math.Round(alongHole.Value * vertical, 6);

        var counts = LayerN.Of(hole);
        var samples = hole.Samples.ToLookup(sample => LayerN.Holder(hole, sample.Depth.Value));
        var water = hole.WaterDepth is { } level ? Depth(level) : (double?)null;
        List<ValueOrigin> origins = [.. WaterOrigin(hole)];
        List<DesignWarning> unused = [];
        List<Layer> layers = [];
        var totalAtTop = 0.0;
        foreach (var (index, logged) in hole.Layers.Index())
        {
            var estimate = new LayerEstimate(index, logged, counts[index], [.. samples[index]], rules, origins);
            var (top, thickness) = (Depth(logged.Top), Math.Max(1e-6, Math.Round(Depth(logged.Bottom) - Depth(logged.Top), 6)));
            var weight = estimate.UnitWeight();

            // A clay's strength grows with σ', and it is the top of a thick layer that fails and settles most.
            var down = logged.Soil == SoilKind.Sand ? thickness / 2 : Math.Min(thickness / 2, 1.5);
            var pore = Overburden.WaterUnitWeight * Math.Max(0, top + down - Math.Max(0, water ?? double.PositiveInfinity));
            var layer = logged.Values with
            {
                Name = ShortName(logged.Name),
                Soil = logged.Soil,
                Thickness = index < hole.Layers.Count - 1 ? Length.FromMeters(thickness) : null,
                UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(weight),
            };
            layers.Add(estimate.Complete(layer, Math.Max(0, totalAtTop + (weight * down) - pore)));
            unused.AddRange(Unused(index, layers[^1], samples[index], estimate.Taken));
            totalAtTop += weight * thickness;
        }

        return new(new([.. layers]) { WaterTable = water is { } depth ? Length.FromMeters(depth) : null, Sounding = hole.Sounding })
        {
            Monitoring = hole.Monitoring,
            Title = $"Borehole {hole.Id}",
            ExploredDepth = Length.FromMeters(Depth(hole.Layers[^1].Bottom)),
            PenetrationTests = [.. hole.PenetrationTests.Select(test => new PenetrationTest(Length.FromMeters(Depth(test.Depth)), test.Blows, test.Penetration))],
            Origins = [.. origins],
            Warnings = [.. hole.Warnings, .. Warnings(hole, layers, counts), .. unused],
        };
    }

    /// <summary>A sounding, readings or one test make a case of one layer, with nothing estimated.</summary>
    private static DesignCase Unlogged(Borehole hole)
    {
        if (hole is { Sounding: null, Monitoring: null } && (hole.Samples.Count != 1 || hole.PenetrationTests.Count > 0))
        {
            throw new NoResultException(WarningCodes.MissingInput, $"Borehole {hole.Id} has no layers, so there is no ground to calculate with. Use a log that describes its soils, or list a table of layers with it under ground.log in a case file.");
        }

        var layer = hole.Samples is [var only] ? only.AsLayer() : new();
        return new(new([layer]) { WaterTable = hole.WaterDepth, Sounding = hole.Sounding })
        {
            Title = hole.Samples is [var named] ? named.Source : null,
            Monitoring = hole.Monitoring,
            Options = new() { BearingMethod = hole.Sounding is null ? BearingMethod.Code : BearingMethod.Sounding },
            Origins = [.. WaterOrigin(hole), .. LayerProperties.All.Where(key => key.Get(layer) is not null).Select(key => new ValueOrigin(0, key.Key, IsEstimate: false, hole.Samples[0].Source))],
            Warnings = hole.Samples.Count > 1 ? [.. hole.Warnings, new(WarningCodes.NotRead, $"The {hole.Samples.Count} laboratory results are not used, because no layers are logged.")] : hole.Warnings,
        };
    }

    private static IEnumerable<ValueOrigin> WaterOrigin(Borehole hole) => hole is { WaterDepth: not null, WaterSource: { } source } ? [new(null, "waterTable", IsEstimate: false, source)] : [];

    /// <summary>Names what was measured in a layer but has no part in its values.</summary>
    private static IEnumerable<DesignWarning> Unused(int index, Layer layer, IEnumerable<SoilSample> samples, IReadOnlySet<string> taken)
    {
        // The effective strength of a clay has a warning of its own.
        var isSand = layer.Soil == SoilKind.Sand;
        var names = samples.SelectMany(sample => LayerProperties.All.Where(key => key.Get(sample.Values) is not null && (isSand || sample.Values.Friction is null || key.Key is not ("friction" or "cohesion")))
            .Select(key => key.Key).Where(name => !taken.Contains(name))
            .Concat((sample.UnconfinedStrength ?? sample.TotalCohesion) is not null && (isSand || !taken.Contains("cohesion")) ? ["undrained strength"] : [])).Distinct().ToList();
        return names.Count == 0 ? [] : [new(WarningCodes.NotRead, $"Measured in {layer.OldLabel(index)} but not used, because its kind of soil has no need of it or another value comes first: {string.Join(", ", names)}.")];
    }

    /// <summary>A description may run to a paragraph; its consistency starts the first clause, and its principal soil ends it.</summary>
    private static string? ShortName(string name)
    {
        var words = name.Split(". ")[0].Split(" with ")[0].TrimEnd('.', ' ').Split(' ');
        return name.Length <= 40 ? name == "" ? null : name : string.Join(' ', words.Length <= 6 ? words : [.. words[..3], "…", .. words[^2..]]);
    }

    private static IEnumerable<Fault> Gaps(Borehole hole) => hole.Layers.Index()
        .Where(each => each.Item.Top.Value != (each.Index == 0 ? 0 : hole.Layers[each.Index - 1].Bottom.Value) || each.Item.Bottom.Value <= each.Item.Top.Value)
        .Select(each => new Fault($"layers[{each.Index}]", "It does not run down from the bottom of the layer above.", "List the layers from the surface down with no gap."));

    private static IEnumerable<DesignWarning> Warnings(Borehole hole, List<Layer> layers, LayerN?[] counts)
    {
        foreach (var (index, logged) in hole.Layers.Index())
        {
            if (logged.Material == Material.Unknown)
            {
                yield return new(WarningCodes.UnclassifiedSoil, $"The log does not say what {layers[index].OldLabel(index)} is made of; it is taken as clay. Correct it in the imported case if you know better.");
            }

            if (counts[index] is { IsAssumed: true } assumed && logged.Values is { Modulus: null } or { Friction: null, Cohesion: null })
            {
                yield return new(WarningCodes.EstimatedParameter, Invariant($"There is no penetration test in {layers[index].OldLabel(index)}, so N = {assumed.Value:0.#} is assumed for whatever was not measured."));
            }

            if (logged.Soil != SoilKind.Sand && hole.Samples.FirstOrDefault(sample => sample.Values.Friction is not null && sample.Depth.Value >= logged.Top.Value && sample.Depth.Value < logged.Bottom.Value) is { } drained)
            {
                yield return new(WarningCodes.NotRead, Invariant($"The friction angle and cohesion measured at {drained.Depth.Value:0.##} m are not used, because {layers[index].OldLabel(index)} is designed on its undrained strength."));
            }

            if (counts[index] is { Scatters: true } n)
            {
                yield return new(WarningCodes.VariableLayer, Invariant($"N in {layers[index].OldLabel(index)} is as low as {n.Lowest:0.#} but its mean, {n.Value:0.#}, is used. Split the layer in the imported case if the weak part matters."));
            }
        }

        foreach (var test in hole.PenetrationTests.Where(LayerN.StoppedEarly))
        {
            yield return new(WarningCodes.InconsistentLog, Invariant(
                $"The test at {test.Depth.Value:0.##} m stopped after {test.Penetration.Millimeters:0} mm with only {test.Blows} blows, which is no refusal; N = {test.Blows} is used."));
        }

        var tests = hole.PenetrationTests.Count(test => LayerN.Holder(hole, test) < 0);
        var samples = hole.Samples.Count(sample => LayerN.Holder(hole, sample.Depth.Value) < 0);
        if (tests + samples > 0)
        {
            yield return new(WarningCodes.InconsistentLog, Invariant(
                $"The layers end at {hole.Layers[^1].Bottom.Value:0.##} m. Penetration tests ({tests}) and samples ({samples}) below that are not used, because their soil is not logged."));
        }

        if (layers.Exists(layer => layer is { Modulus: null } or { Friction: null, Cohesion: null }))
        {
            yield return new(WarningCodes.MissingInput, "The log has no penetration test, so strength and stiffness that were not measured cannot be estimated. Import the log and fill them in.");
        }

        if (hole.WaterDepth is null)
        {
            yield return new(WarningCodes.WaterTable, "The log gives no water level, so the ground is taken as dry. Water would lower the bearing capacity; set waterTable in the imported case if there is any.");
        }

        if (hole.Inclination.Value > 0)
        {
            yield return new(WarningCodes.InconsistentLog, Invariant($"The hole leans {hole.Inclination.Value:0.#}° from the vertical; its depths are converted to vertical ones."));
        }
    }
}
