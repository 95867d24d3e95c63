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
    public bool? Passes => Checks.Count == 0 ? null : DesignCheck.All(Checks);

    /// <summary>Every warning, once. One that holds for only some footings or points names them.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Analyses a case, on all cores. A result that cannot be found is null, with a warning that says why.</summary>
    /// <param name="designCase">The case.</param>
    /// <param name="progress">Receives the share of the work that is done, from 0 to 1, from one thread at a time.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">Lists every part of the case that contradicts another.</exception>
    public static Analysis Of(DesignCase designCase, IProgress<double>? progress = null, CancellationToken cancellation = default) => Run(designCase, progress, withFills: true, cancellation);

    /// <summary>Of each kind of check, the one that fails, or cannot be made, or else comes nearest to its limit.</summary>
    public ValueList<DesignCheck> WorstChecks() => [.. Checks.GroupBy(check => check.Kind).Select(kind => kind.MaxBy(check => (check.Passes is false, check.Passes is null, check.Utilisation))!)];

    internal static Analysis Run(DesignCase designCase, IProgress<double>? progress, bool withFills, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(designCase);
        Fault.ThrowIfAny(designCase.Faults(), nameof(designCase));

        var site = new Site(designCase);
        var centres = designCase.Fills.Where(_ => withFills).Select(fill => fill.Footing.BaseCentre).ToList();
        GroundPoint[] places = [.. designCase.Points, .. centres, .. designCase.Surveys.SelectMany(survey => survey.Points())];
        var (footings, points) = (new FootingResult[designCase.Footings.Count], new PointResult[places.Length]);
        var logs = new WarningLog[footings.Length + points.Length];
        var simulations = designCase.Uncertainty is null ? 0 : footings.Length;
        ParallelLoop.For(logs.Length, ParallelLoop.PartOf(progress, 0, simulations == 0 ? 1 : 0.1), i =>
        {
            logs[i] = new();
            if (i < footings.Length)
            {
                footings[i] = FootingAnalysis.Of(designCase, site, i, logs[i], cancellation);
            }
            else
            {
                points[i - footings.Length] = PointAnalysis.Of(designCase, site, places[i - footings.Length], logs[i], cancellation);
            }
        }, cancellation);

        for (var i = 0; i < simulations; i++)
        {
            var part = ParallelLoop.PartOf(progress, 0.1 + (0.9 * i / simulations), 0.1 + (0.9 * (i + 1) / simulations));
            footings[i] = footings[i] with { Simulation = logs[i].ResultOrWarning(() => Simulation.Of(designCase, i, part, cancellation)) };
        }

        var (own, next) = (designCase.Points.Count, designCase.Points.Count + centres.Count);
        var analysis = new Analysis(designCase)
        {
            Footings = new(footings),
            Points = new(points[..own]),
            Fills = new(points[own..next]),
            Surveys = [.. designCase.Surveys.Select(survey => new ValueList<PointResult>(points[next..(next += survey.Columns * survey.Rows)]))],
        };
        string PointName(int i) => i < own ? $"Point {i + 1}" : Invariant($"({places[i].X.Value:G6}, {places[i].Y.Value:G6}) m");
        return analysis.Completed(WarningLog.Merge(logs[..footings.Length], i => Phrase.Verbatim(footings[i].Name).AboutFootings(i)).Union(WarningLog.Merge(logs[footings.Length..], i => Phrase.Verbatim(PointName(i)))));
    }

    /// <summary>Adds what concerns the case as a whole.</summary>
    private Analysis Completed(IEnumerable<DesignWarning> found)
    {
        var log = new WarningLog();
        var uneven = UnevenSettlement.Of(Footings);
        var whole = Footings.Count > 1 ? DesignCheck.Of(uneven, Case.Limits ?? SettlementLimits.Pad, Case.Options.Term).ToList() : [];
        log.Add(whole.Where(check => check.Passes is false).Select(check => new DesignWarning(WarningCodes.ExceedsLimit,
            $"The limit on {check.Describe()} is exceeded{(check.Footings is [var a, var b] ? $", most between {Footings[a].Name} and {Footings[b].Name}" : "")}.")));

        if (Overlap.First(Case.Footings) is var (first, second))
        {
            log.Add(new DesignWarning(WarningCodes.Overlap, $"{Footings[first].Name} and {Footings[second].Name} overlap, and their loads add there. Check each footing's x and y."));
        }

        static (double, double, double?, double, double?) Between(SettlementLimits limits) => (limits.ImmediateDistortion, limits.ConsolidationDistortion, limits.Distortion, limits.Tilt, limits.Differential?.Value);
        if (Case.Footings.Any(footing => footing.Limits is { } own && Between(own) != Between(SettlementLimits.Pad) && Between(own) != Between(Case.Limits ?? SettlementLimits.Pad)))
        {
            log.Add(new DesignWarning(WarningCodes.NotRead, "A footing's own limits on distortion, tilt or differential settlement are not checked. Set them in the case's limits."));
        }

        DesignWarning[] leftOut = Case.Fem?.Rafts.Count > 0 || Case.Ground.Layers.Any(layer => layer.Model is not null)
            ? [new(WarningCodes.NotRead, "These results leave out the case's rafts and non-linear soil models. Use 'ground fem' for them.")] : [];
        ValueList<Forecast> forecasts = Case.Monitoring is { } monitoring
            ? [.. Enum.GetValues<ForecastMethod>().Select(method => log.ResultOrWarning(() => Forecast.Of(monitoring, method))).OfType<Forecast>()]
            : [];
        log.Add(forecasts.SelectMany(forecast => forecast.Warnings));
        return this with
        {
            Uneven = uneven,
            Forecasts = forecasts,
            Checks = [.. Footings.SelectMany(footing => footing.Checks), .. whole],
            Warnings = [.. leftOut, .. found, .. log.Warnings, .. GroundWarnings.Of(Case), .. Case.Warnings],
        };
    }
}
