namespace Ground.Functional;

/// <summary>Everything that a case's data allow to be found.</summary>
public sealed record Analysis
{
    private Analysis(DesignCase designCase) => Case = designCase;

    /// <summary>The case analysed.</summary>
    public DesignCase Case { get; }

    /// <summary>A result for each footing, in the case's order.</summary>
    public ValueList<FootingResult> Footings { get; private init; }

    /// <summary>A result for each point, in the case's order.</summary>
    public ValueList<PointResult> Points { get; private init; }

    /// <summary>Every warning, once. One that holds for only some footings or points names them.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Analyses a case, on all cores. A result that cannot be found is null, with a warning that says why.</summary>
    /// <param name="designCase">The case.</param>
    /// <param name="progress">Receives the share of the work that is done, from 0 to 1, from one thread at a time.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">Lists every part of the case that contradicts another.</exception>
    public static Analysis Of(DesignCase designCase, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(designCase);
        Fault.ThrowIfAny(designCase.Faults(), nameof(designCase));

        var site = new Site(designCase);
        var (footings, points) = (new FootingResult[designCase.Footings.Count], new PointResult[designCase.Points.Count]);
        var logs = new WarningLog[footings.Length + points.Length];
        Work.Each(logs.Length, progress, i =>
        {
            logs[i] = new();
            if (i < footings.Length)
            {
                footings[i] = FootingAnalysis.Of(designCase, site, i, logs[i], cancellation);
            }
            else
            {
                points[i - footings.Length] = PointAnalysis.Of(designCase, site, designCase.Points[i - footings.Length], logs[i]);
            }
        }, cancellation);

        var found = WarningLog.Merge(logs[..footings.Length], i => footings[i].Name).Union(WarningLog.Merge(logs[footings.Length..], i => $"Point {i + 1}"));
        return new(designCase) { Footings = new(footings), Points = new(points), Warnings = [.. found, .. GroundWarnings.Of(designCase), .. designCase.Warnings] };
    }
}
