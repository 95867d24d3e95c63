namespace Ground.Functional;

/// <summary>Fills in one layer's parameters: what is given, else the mean of its measurements, else a correlation.</summary>
internal sealed class LayerEstimate(int index, LoggedLayer logged, LayerN? n, IReadOnlyList<SoilSample> samples, Correlations rules, List<ValueOrigin> origins)
{
    private readonly HashSet<string> taken = [];
    private readonly int first = origins.Count;

    private SoilReading reading = new()
    {
        Material = logged.Material,
        N = n?.Value ?? 0.5,
        Overburden = Pressure.FromKilopascals(0),
        Strength = Pressure.FromKilopascals(0),
    };

    /// <summary>The values that came from measurements.</summary>
    public IReadOnlySet<string> Taken => taken;

    /// <summary>The total unit weight, which is needed first, for the overburden.</summary>
    public double UnitWeight() =>
        Known("unitWeight", values => values.UnitWeight?.Value) ?? Estimated("unitWeight", rules.UnitWeight.Source, rules.UnitWeight.Estimate(reading).KilonewtonsPerCubicMeter);

    public Layer Complete(Layer layer, double overburden)
    {
        reading = reading with { Overburden = Pressure.FromKilopascals(overburden) };
        layer = layer with { Poisson = Known("poisson", values => values.Poisson) ?? Estimated("poisson", rules.Poisson.Source, rules.Poisson.Estimate(reading)) };

        // A given strength stands whole: an estimated c on top of a given φ would count the strength twice.
        layer = (Given("friction", layer.Friction?.Value), Given("cohesion", layer.Cohesion?.Value)) switch
        {
            (null, _) when logged.Soil == SoilKind.Sand => WithFriction(layer),
            (null or 0, null) when logged.Soil != SoilKind.Sand => WithStrength(layer, overburden),
            _ => layer,
        };

        // Only an undrained strength says how stiff a clay is.
        var undrained = layer.Friction?.Value > 0 ? n is null ? null : rules.ClayStrength.Estimate(reading) : layer.Cohesion;
        reading = logged.Soil == SoilKind.Sand ? reading : reading with { Strength = undrained ?? reading.Strength };
        var modulus = Known("modulus", values => values.Modulus?.Value)
            ?? (logged.Soil == SoilKind.Clay ? FromStrength("modulus", rules.ClayModulus, Kilopascals) : FromN("modulus", rules.SandModulus, Kilopascals));
        layer = layer with { Modulus = Stress(modulus) };
        layer = logged.Soil == SoilKind.Clay ? WithCompressibility(layer) : layer;
        foreach (var key in LayerProperties.All.Where(key => key.Key != "thickness" && key.Get(layer) is not null && !origins.Skip(first).Any(origin => origin.Field == key.Key)))
        {
            Given(key.Key, key.Get(logged.Values));
        }

        return layer;
    }

    private static double Kilopascals(Pressure value) => value.Kilopascals;

    private static Pressure? Stress(double? kilopascals) => kilopascals is { } value ? Pressure.FromKilopascals(value) : null;

    private Layer WithFriction(Layer layer)
    {
        // Sand drains, so effective-stress results come first; c and φ are always taken from the same kind of test.
        var effective = Measured("friction", sample => sample.Values.Friction?.Value);
        var measured = effective ?? Measured("friction", sample => sample.TotalFriction?.Value is > 0 and var phi ? phi : null);
        var cohesion = effective is null || layer.Cohesion is not null ? layer.Cohesion?.Value : Measured("cohesion", sample => sample.Values.Friction is null ? null : sample.Values.Cohesion?.Value);
        var friction = measured ?? FromN("friction", rules.SandFriction, angle => angle.Degrees);
        return layer with { Friction = friction is { } degrees ? Angle.FromDegrees(degrees) : null, Cohesion = Stress(cohesion) };
    }

    private Layer WithStrength(Layer layer, double overburden)
    {
        // A strength of next to nothing is a blank entered as zero, or a failed specimen.
        double? Undrained(SoilSample sample) =>
            (sample.UnconfinedStrength?.Value / 2 ?? sample.TotalCohesion?.Value + (overburden * Math.Tan(sample.TotalFriction?.Radians ?? 0))) is >= 0.1 and var c ? c : null;

        return layer with { Cohesion = Stress(Measured("cohesion", Undrained) ?? FromN("cohesion", rules.ClayStrength, Kilopascals)) };
    }

    private Layer WithCompressibility(Layer layer)
    {
        var cv = Known("cv", values => values.Cv?.SquareMetersPerDay);
        layer = layer with { Cv = cv is { } value ? ConsolidationCoefficient.FromSquareMetersPerDay(value) : null };
        var canUseIndex = layer.CompressionIndex is not null || (layer.VolumeCompressibility is null && (layer.VoidRatio is not null || samples.Any(sample => sample.Values.VoidRatio is not null)));
        if (canUseIndex && Known("compressionIndex", values => values.CompressionIndex) is { } cc)
        {
            return layer with
            {
                CompressionIndex = Math.Max(cc, layer.SwellingIndex ?? 0),
                SwellingIndex = Known("swellingIndex", values => values.SwellingIndex <= cc ? values.SwellingIndex : null) ?? layer.SwellingIndex ?? Estimated("swellingIndex", "Cs = Cc/10", cc / 10),
                VoidRatio = Known("voidRatio", values => values.VoidRatio),
                YieldStress = Given("ocr", layer.Ocr) is not null ? null
                    : Stress(Known("yieldStress", values => values.YieldStress?.Value) ?? FromStrength("yieldStress", rules.YieldStress, Kilopascals)),
            };
        }

        var mv = Known("volumeCompressibility", values => values.VolumeCompressibility?.Value)
            ?? FromStrength("volumeCompressibility", rules.VolumeCompressibility, each => each.InverseKilopascals);
        return layer with { VolumeCompressibility = mv is { } given ? Compressibility.FromInverseKilopascals(given) : null };
    }

    private double? Known(string field, Func<Layer, double?> read) => Given(field, read(logged.Values)) ?? Measured(field, sample => read(sample.Values));

    private double? Given(string field, double? value)
    {
        if (value is not null && logged.Source is { } source)
        {
            origins.Add(new(index, field, IsEstimate: false, source));
        }

        return value;
    }

    private double? Measured(string field, Func<SoilSample, double?> read)
    {
        var found = samples.Where(sample => read(sample) is not null).ToList();
        if (found.Count == 0)
        {
            return null;
        }

        taken.Add(field);
        origins.Add(new(index, field, IsEstimate: false, (found.Count > 1 ? "mean of " : "") + string.Join("; ", found.Select(sample => sample.Source).Distinct())));
        return Rounding.ToDigits(found.Average(read)!.Value, 4);
    }

    private double? FromN<T>(string field, Correlation<T> rule, Func<T, double> number) =>
        n is null ? null : Estimated(field, Invariant($"{rule.Source}; N = {n.Value:0.#} ({n.Basis})"), number(rule.Estimate(reading)));

    private double? FromStrength<T>(string field, Correlation<T> rule, Func<T, double> number) =>
        reading.Strength.Value > 0 ? Estimated(field, rule.Source, number(rule.Estimate(reading))) : null;

    private double Estimated(string field, string source, double value)
    {
        origins.Add(new(index, field, IsEstimate: true, source));
        return Rounding.ToDigits(value, 3);
    }
}
