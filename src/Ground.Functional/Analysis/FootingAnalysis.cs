namespace Ground.Functional;

/// <summary>Runs the methods on one footing of a case as if it stood alone, then adds the other loads.</summary>
internal sealed class FootingAnalysis
{
    /// <summary>Sublayers that give under this share of the integral draw a warning.</summary>
    private const double LeastShareOfIntegral = 0.9;

    private readonly DesignCase designCase;
    private readonly Site site;
    private readonly LoadedFooting input;
    private readonly WarningLog log;
    private readonly Dictionary<SettlementMethod, Foundation> foundations = [];

    private FootingAnalysis(DesignCase designCase, Site site, LoadedFooting input, WarningLog log)
    {
        this.designCase = designCase;
        this.site = site;
        this.input = input;
        this.log = log;
    }

    /// <summary>The footing by the case's method.</summary>
    private Foundation Chosen => FoundationBy(designCase.Method);

    /// <summary>All the loads, seen from the footing's centre.</summary>
    private VerticalLine CentreLine => field ??= site.Line(input.Footing.Centre.X, input.Footing.Centre.Y);

    private bool StandsAlone => designCase.Footings.Count + designCase.Fills.Count == 1 && designCase.Surcharge?.Kilopascals is not > 0;

    public static FootingResult Of(DesignCase designCase, Site site, int index, WarningLog log, CancellationToken cancellation)
    {
        var input = designCase.Footings[index];
        var result = new FootingResult(designCase.NameOf(index), input, designCase.LimitsOf(input));
        result = new FootingAnalysis(designCase, site, input, log).Calculate(result, cancellation);

        var ofPressure = DesignChecks.OfPressure(index, input.Pressure, result.Allowable?.Stress);
        var ofSettlement = DesignChecks.OfSettlement(index, result.Settled, result.Limits, designCase.Options.Term);
        result = result with { Checks = [ofPressure, .. ofSettlement] };

        log.Add(FootingWarnings.Of(result, designCase.Method));
        return result;
    }

    private Foundation FoundationBy(SettlementMethod method)
    {
        if (!foundations.TryGetValue(method, out var foundation))
        {
            foundation = new(designCase.Ground, input.Footing, method, designCase.Options, site.Solution);
            foundations.Add(method, foundation);
        }

        return foundation;
    }

    private FootingResult Calculate(FootingResult result, CancellationToken cancellation)
    {
        if (input.Pressure?.Kilopascals is not { } pressure)
        {
            log.Add(WarningCodes.MissingInput, Phrases.Case.NeedsPressure);
            return WithCapacity(result);
        }

        result = WithOwnSettlements(result, pressure);
        result = WithCapacity(result);
        return result with
        {
            Rigid = input.IsRigid ? log.ResultOrWarning(() => AsRigid(pressure, cancellation)) : null,
            TotalImmediate = TotalImmediate(result.Immediate[designCase.Method]?.Total, pressure),
            TotalConsolidation = TotalConsolidation(result.Consolidation[designCase.Method]?.Total, pressure),
            Course = designCase.AsksAboutTime ? log.ResultOrWarning(() => Course(cancellation)) : null,
        };
    }

    private FootingResult WithOwnSettlements(FootingResult result, double pressure)
    {
        var immediate = ByEachMethod(foundation => foundation.UnitImmediate.Times(pressure));
        var consolidation = ByEachMethod(foundation => foundation.Consolidation(pressure));
        if (designCase.Options.Sublayers is not null && consolidation[designCase.Method] is { } bySublayers)
        {
            CompareWithIntegration(bySublayers, pressure);
        }

        return result with { Immediate = immediate, Consolidation = consolidation };
    }

    private FootingResult WithCapacity(FootingResult result) => result with
    {
        Bearing = Capacities.Of(Chosen, input.Footing, log),
        Allowable = log.ResultOrWarning(() => AllowableStress.Of(Chosen, result.Limits)),
    };

    private ByMethod<T> ByEachMethod<T>(Func<Foundation, T> find)
        where T : class => new(method =>
        {
            var isWanted = method == designCase.Method || designCase.Options.Compare != Comparisons.None;
            return isWanted ? log.ResultOrWarning(() => find(FoundationBy(method))) : null;
        });

    private void CompareWithIntegration(ConsolidationSettlement bySublayers, double pressure)
    {
        var integrating = new Foundation(designCase.Ground, input.Footing, designCase.Method, DesignOptions.Default, site.Solution);
        var integrated = Metric.SettlementOf(integrating.Clay.Total(pressure));
        if (bySublayers.Total.Millimeters < LeastShareOfIntegral * integrated.Millimeters)
        {
            log.Add(WarningCodes.BelowExact, Phrases.Comparison.CoarseSublayers);
        }
    }

    private RigidFooting AsRigid(double pressure, CancellationToken cancellation) =>
        RigidFooting.Of(site.Solution(Chosen.Column), input.Footing, pressure, cancellation);

    private ConsolidationCourse Course(CancellationToken cancellation) =>
        ConsolidationCourse.Of(designCase, site, CentreLine, Chosen.Column.BaseDepth, cancellation);

    private Length? TotalImmediate(Length? own, double pressure) => UnderAllLoads(
        own,
        exactAlone: () => FoundationBy(SettlementMethod.Exact).UnitTotal() * pressure,
        exactWithAll: () => CentreLine.Displacement(Chosen.Column.BaseDepth));

    private Length? TotalConsolidation(Length? own, double pressure)
    {
        if (ClayLayers.IsElasticOnly(Chosen.Column))
        {
            return Metric.SettlementOf(0);
        }

        return UnderAllLoads(
            own,
            exactAlone: () => FoundationBy(SettlementMethod.Exact).Clay.Total(pressure),
            exactWithAll: () => site.Clay(CentreLine, Chosen.Column.BaseDepth)!.Total(1));
    }

    /// <summary>The footing's own settlement by the case's method, and what the other loads add to the exact one.</summary>
    /// <param name="own">Its own settlement by the case's method.</param>
    /// <param name="exactAlone">Finds its own exact settlement, in metres.</param>
    /// <param name="exactWithAll">Finds its exact settlement under all loads, in metres.</param>
    private Length? UnderAllLoads(Length? own, Func<double> exactAlone, Func<double> exactWithAll)
    {
        if (own is null || StandsAlone)
        {
            return own;
        }

        return log.ResultOrWarning<Length?>(() =>
        {
            var withAll = Metric.SettlementOf(exactWithAll());
            if (designCase.Method == SettlementMethod.Exact)
            {
                return withAll;
            }

            var differenceOfMethod = own.Value.Millimeters - Metric.SettlementOf(exactAlone()).Millimeters;
            return Length.FromMillimeters(withAll.Millimeters + differenceOfMethod);
        });
    }
}
