namespace Ground.Functional;

/// <summary>Everything that a case's data allow to be found.</summary>
public sealed record Analysis
{
    private Analysis(DesignCase designCase) => Case = designCase;

    /// <summary>The case analysed.</summary>
    public DesignCase Case { get; }

    /// <summary>A result for each footing, in the case's order.</summary>
    public ValueList<FootingResult> Footings { get; private init; }

    /// <summary>The result at the centre of each fill's base.</summary>
    public ValueList<PointResult> Fills { get; private init; }

    /// <summary>A result for each point.</summary>
    public ValueList<PointResult> Points { get; private init; }

    /// <summary>The results at the points of each survey.</summary>
    public ValueList<ValueList<PointResult>> Surveys { get; private init; }

    /// <summary>Differential settlement, distortion and tilt; null unless two or more footings all have known settlements.</summary>
    public UnevenSettlement? Uneven { get; private init; }

    /// <summary>A forecast from the case's monitoring by each method that gives one.</summary>
    public ValueList<Forecast> Forecasts { get; private init; }

    /// <summary>Each footing's checks, then those of the structure as a whole.</summary>
    public ValueList<DesignCheck> Checks { get; private init; }

    /// <summary>False if any check fails; otherwise null if there is none or any could not be made, and true if all pass.</summary>
    public bool? Passes => Checks.Count == 0 ? null : DesignChecks.Verdict(Checks);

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
        return Run(designCase, reportsFills: true, progress, cancellation);
    }

    /// <summary>Of each kind of check, the one that fails, or cannot be made, or else comes nearest to its limit.</summary>
    public ValueList<DesignCheck> WorstChecks() => [.. Checks.GroupBy(check => check.Kind).Select(Worst)];

    /// <summary>The analysis of only what the checks need.</summary>
    internal static Analysis OfChecks(DesignCase designCase, CancellationToken cancellation) =>
        Run(designCase.ChecksOnly(), reportsFills: false, progress: null, cancellation);

    private static Analysis Run(DesignCase designCase, bool reportsFills, IProgress<double>? progress, CancellationToken cancellation)
    {
        Fault.ThrowIfAny(designCase.Faults(), nameof(designCase));

        var site = SiteAnalysis.Of(designCase, reportsFills, progress, cancellation);
        var uneven = UnevenSettlement.Of([.. site.Footings.Select(footing => footing.Settled)]);
        ValueList<DesignCheck> checksOfStructure = site.Footings.Count > 1
            ? [.. DesignChecks.OfStructure(uneven, designCase.LimitsOfStructure, designCase.Options.Term)]
            : [];

        var log = new WarningLog();
        log.Add(CaseWarnings.OfStructure(designCase, checksOfStructure));
        var forecasts = ForecastsOf(designCase.Monitoring, log);

        return new(designCase)
        {
            Footings = site.Footings,
            Points = site.Points,
            Fills = site.Fills,
            Surveys = [.. site.Surveys()],
            Uneven = uneven,
            Forecasts = forecasts,
            Checks = [.. site.Footings.SelectMany(footing => footing.Checks), .. checksOfStructure],
            Warnings =
            [
                .. CaseWarnings.PartsOnlyForFiniteElements(designCase),
                .. site.Warnings,
                .. log.Warnings,
                .. GroundWarnings.Of(designCase),
                .. designCase.Warnings,
            ],
        };
    }

    private static ValueList<Forecast> ForecastsOf(Monitoring? monitoring, WarningLog log)
    {
        if (monitoring is null)
        {
            return [];
        }

        List<Forecast> forecasts = [];
        foreach (var method in Enum.GetValues<ForecastMethod>())
        {
            if (log.ResultOrWarning(() => Forecast.Of(monitoring, method)) is { } forecast)
            {
                forecasts.Add(forecast);
            }
        }

        log.Add(forecasts.SelectMany(forecast => forecast.Warnings));
        return [.. forecasts];
    }

    private static DesignCheck Worst(IEnumerable<DesignCheck> checks) =>
        checks.MaxBy(check => (check.Passes is false, check.Passes is null, check.Utilisation))!;
}
