namespace Ground.Functional;

/// <summary>Everything that a case's data allow to be found.</summary>
public sealed record Analysis
{
    private Analysis(DesignCase designCase) => Case = designCase;

    /// <summary>The case analysed.</summary>
    public DesignCase Case { get; }

    /// <summary>A result for each footing, in the case's order.</summary>
    public ValueList<FootingResult> Footings { get; private init; }

    /// <summary>Every warning, once. One that holds for only some footings names them.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Analyses a case. A result that cannot be found is null, with a warning that says why.</summary>
    /// <param name="designCase">The case.</param>
    /// <param name="progress">Receives the share of the work that is done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">Lists every part of the case that contradicts another.</exception>
    public static Analysis Of(DesignCase designCase, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(designCase);
        Fault.ThrowIfAny(designCase.Faults(), nameof(designCase));

        var footings = new FootingResult[designCase.Footings.Count];
        var warnings = new WarningLog[footings.Length];
        for (var i = 0; i < footings.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            footings[i] = FootingAnalysis.Of(designCase, i, warnings[i] = new());
            progress?.Report((i + 1.0) / footings.Length);
        }

        return new(designCase)
        {
            Footings = new(footings),
            Warnings = [.. WarningLog.Merge(warnings, i => footings[i].Name), .. GroundWarnings.Of(designCase), .. designCase.Warnings],
        };
    }
}
