namespace Ground.Functional.FiniteElements;

/// <summary>A <see cref="ShaftTest"/> solved by 3D finite elements.</summary>
public sealed record ShaftAnalysis
{
    private ShaftAnalysis(ShaftTest test, ValueList<ShaftPlateResult> plates)
    {
        Test = test;
        Plates = plates;
    }

    /// <summary>The test.</summary>
    public ShaftTest Test { get; }

    /// <summary>Its plates.</summary>
    public ValueList<ShaftPlateResult> Plates { get; }

    /// <summary>Whether every plate was pushed to its end.</summary>
    public bool IsComplete => Plates.All(plate => plate.IsComplete);

    /// <summary>The least-squares slopes of log k against log B, over the plates with the first one's depth and trial values.</summary>
    public ScaleExponent ScaleExponent => new(
        Exponent(plate => plate.AtYield),
        Exponent(plate => plate.AtNormalisedDisplacement),
        Exponent(plate => plate.AtDisplacement));

    /// <summary>What to know before relying on the results.</summary>
    public ValueList<DesignWarning> Warnings =>
        [.. ShaftWarnings.Of(this).Concat(Plates.SelectMany(plate => plate.Warnings)).Concat(Test.Warnings).Distinct()];

    /// <summary>The plates that the exponents compare.</summary>
    internal IEnumerable<ShaftPlateResult> Series => Plates.Where(result => HaveSameSetting(result.Plate, Plates[0].Plate));

    /// <summary>Meshes and solves each plate, on all cores.</summary>
    /// <exception cref="ArgumentException">A plate does not fit its shaft or the ground.</exception>
    /// <exception cref="NoResultException">A layer lacks a value, or a model would not fit in memory.</exception>
    public static ShaftAnalysis Of(ShaftTest test, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(test);
        Fault.ThrowIfAny(test.Faults(), nameof(test));

        // The plates that are solved at once share the memory.
        var plates = new ShaftPlateResult[test.Plates.Count];
        var atOnce = Math.Min(plates.Length, Environment.ProcessorCount);
        var memory = new MemoryBudget(MemoryBudget.OfMachine.AvailableBytes / atOnce);
        var meanProgress = progress is null ? null : new MeanProgress(progress, plates.Length);
        void Solve(int index) => plates[index] = PlateLoading.Run(test, index, memory, meanProgress?.Of(index), cancellation);

        ParallelLoop.For(plates.Length, progress: null, Solve, cancellation);
        return new(test, [.. plates]);
    }

    private static bool HaveSameSetting(ShaftPlate a, ShaftPlate b) =>
        a.Depth.Meters == b.Depth.Meters
        && a.K0 == b.K0
        && a.Poisson == b.Poisson
        && a.ShearStiffness?.KilonewtonsPerCubicMeter == b.ShearStiffness?.KilonewtonsPerCubicMeter;

    /// <summary>The slope for one way of taking k; null unless two widths or more have that k.</summary>
    private double? Exponent(Func<ShaftPlateResult, ShaftPoint?> pointOf)
    {
        List<(double LogB, double LogK)> points = [];
        foreach (var result in Series)
        {
            if (pointOf(result) is { } point)
            {
                points.Add((Math.Log(result.Plate.Width.Meters), Math.Log(point.Coefficient.KilonewtonsPerCubicMeter)));
            }
        }

        if (points.DistinctBy(point => point.LogB).Count() < 2)
        {
            return null;
        }

        var mean = points.Average(point => point.LogB);
        var sumOfProducts = points.Sum(point => (point.LogB - mean) * point.LogK);
        var sumOfSquares = points.Sum(point => (point.LogB - mean) * (point.LogB - mean));
        return sumOfProducts / sumOfSquares;
    }
}
