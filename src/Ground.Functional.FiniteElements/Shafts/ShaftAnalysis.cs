namespace Ground.Functional.FiniteElements;

/// <summary>n in k/k0 = (B/B0)ⁿ, for three ways of taking k. It is null unless two widths or more have that k.</summary>
public sealed record ScaleExponent
{
    internal ScaleExponent(double? yield, double? normalisedDisplacement, double? displacement) => (Yield, NormalisedDisplacement, Displacement) = (yield, normalisedDisplacement, displacement);

    /// <summary>At the Weibull yield point.</summary>
    public double? Yield { get; }

    /// <summary>At δ/√(BL) = 0.01.</summary>
    public double? NormalisedDisplacement { get; }

    /// <summary>At δ = 10 mm.</summary>
    public double? Displacement { get; }
}

/// <summary>A <see cref="ShaftTest"/> solved by 3D finite elements.</summary>
public sealed record ShaftAnalysis
{
    private ShaftAnalysis(ShaftTest test, ValueList<ShaftPlateResult> plates) => (Test, Plates) = (test, plates);

    /// <summary>The test.</summary>
    public ShaftTest Test { get; }

    /// <summary>Its plates.</summary>
    public ValueList<ShaftPlateResult> Plates { get; }

    /// <summary>Whether every plate was pushed to its end.</summary>
    public bool IsComplete => Plates.All(plate => plate.IsComplete);

    /// <summary>The least-squares slopes of log k against log B, over the plates with the first one's depth and trial values.</summary>
    public ScaleExponent ScaleExponent => new(Exponent(plate => plate.AtYield), Exponent(plate => plate.AtNormalisedDisplacement), Exponent(plate => plate.AtDisplacement));

    /// <summary>What to know before relying on the results.</summary>
    public ValueList<DesignWarning> Warnings => [.. Doubts().Concat(Plates.SelectMany(plate => plate.Warnings)).Concat(Test.Warnings).Distinct()];

    /// <summary>The plates that the exponents compare.</summary>
    internal IEnumerable<ShaftPlateResult> Series => Plates.Where(each => Setting(each.Plate) == Setting(Plates[0].Plate));

    /// <summary>Meshes and solves each plate, on all cores.</summary>
    /// <exception cref="ArgumentException">A plate does not fit its shaft or the ground.</exception>
    /// <exception cref="NoResultException">A layer lacks a value, or a model would not fit in memory.</exception>
    public static ShaftAnalysis Of(ShaftTest test, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(test);
        Fault.ThrowIfAny(test.Faults(), nameof(test));
        var (plates, memory) = (new ShaftPlateResult[test.Plates.Count], new Memory(Memory.OfMachine.Available / Math.Min(test.Plates.Count, Environment.ProcessorCount)));
        var (shares, gate) = (new double[plates.Length], new Lock());
        ParallelLoop.For(plates.Length, null, i => plates[i] = ShaftPlateResult.Of(test, i, memory, progress is null ? null : new Share(share =>
        {
            lock (gate)
            {
                shares[i] = share;
                progress.Report(shares.Average());
            }
        }), cancellation), cancellation);
        return new(test, [.. plates]);
    }

    private static (double, double?, double?, double?) Setting(ShaftPlate plate) => (plate.Depth.Value, plate.K0, plate.Poisson, plate.ShearStiffness?.Value);

    private double? Exponent(Func<ShaftPlateResult, ShaftPoint?> at)
    {
        var points = Series.Where(plate => at(plate) is not null).Select(plate => (X: Math.Log(plate.Plate.Width.Value), Y: Math.Log(at(plate)!.Coefficient.Value))).ToList();
        var mean = points.Average(point => (double?)point.X);
        return points.DistinctBy(point => point.X).Count() < 2 ? null : points.Sum(point => (point.X - mean) * point.Y) / points.Sum(point => (point.X - mean) * (point.X - mean));
    }

    private IEnumerable<DesignWarning> Doubts()
    {
        (Func<ShaftPlateResult, bool> Applies, string Code, string Message)[] rules =
        [
            (plate => !plate.IsComplete, WarningCodes.NotConverged, "a step would not balance, so the curve ends early and later results are null. Lower shaft.limit, or change refine"),
            (plate => plate is { IsComplete: true, Weibull: null }, WarningCodes.NotApplicable, "the curve shows no yield, so there is no Weibull fit. Raise shaft.limit if the soil is not linear"),
            (plate => plate.Weibull?.YieldDisplacement.Value > 1000 * Test.Limit * Math.Sqrt(plate.Plate.Area), WarningCodes.Extrapolated,
                "the fitted yield point lies beyond the computed curve, so it depends on where that ends. Do not take it for a capacity"),
        ];
        return rules.Select(rule => (rule, Names: string.Join("; ", Plates.Where(rule.Applies).Select(plate => plate.Name)))).Where(each => each.Names != "")
            .Select(each => new DesignWarning(each.rule.Code, $"For {each.Names}, {each.rule.Message}."))
            .Concat(Series.DistinctBy(plate => plate.Plate.Width.Value).Count() > 1 ? [] : [new(WarningCodes.MissingInput, "The scale exponents need plates of two widths or more in shaft.plates, with the first one's depth and trial values.")])
            .Concat(Test.Ground.Layers.Any(layer => layer.Permeability is not null || layer.Interface == LayerInterface.Smooth) ? [new(WarningCodes.NotRead, "A shaft test is drained and its layers are bonded, so permeability and interface are not used.")] : []);
    }

    private sealed record Share(Action<double> Receive) : IProgress<double>
    {
        public void Report(double value) => Receive(value);
    }
}
