namespace Ground.Functional;

/// <summary>Runs the methods on one footing of a case as if it stood alone, then adds the other loads.</summary>
internal sealed class FootingAnalysis
{
    private readonly DesignCase designCase;
    private readonly Site site;
    private readonly LoadedFooting input;
    private readonly WarningLog log;
    private readonly Foundation?[] foundations = new Foundation?[Enum.GetValues<SettlementMethod>().Length];

    private FootingAnalysis(DesignCase designCase, Site site, LoadedFooting input, WarningLog log) => (this.designCase, this.site, this.input, this.log) = (designCase, site, input, log);

    private Foundation Chosen => By(designCase.Method);

    private VerticalLine Line => field ??= site.Line(input.Footing.Centre.X, input.Footing.Centre.Y);

    private bool IsAlone => designCase.Footings.Count + designCase.Fills.Count == 1 && !(designCase.Surcharge?.Value > 0);

    public static FootingResult Of(DesignCase designCase, Site site, int index, WarningLog log, CancellationToken cancellation)
    {
        var result = new FootingAnalysis(designCase, site, designCase.Footings[index], log).Find(index, cancellation);
        result = result with { Checks = [.. DesignCheck.Of(result, index, designCase.Options.Term)] };
        foreach (var check in result.Checks.Where(check => check.Passes is false).Take(1))
        {
            log.Add(check.Kind != CheckKind.Pressure ? new(WarningCodes.ExceedsLimit, $"The limit on {check.Describe()} is exceeded.")
                : new DesignWarning(WarningCodes.ExceedsAllowable, result.Input.Pressure?.Value > result.Allowable!.Bearing.Ultimate.Value
                    ? "The pressure is above the ultimate bearing capacity: the ground fails, and the settlements have no meaning."
                    : "The pressure is above the allowable stress."));
        }

        if (result.ImmediateError(designCase.Method) < -0.1 || result.ConsolidationError(designCase.Method) < -0.1)
        {
            log.Add(new DesignWarning(WarningCodes.BelowExact, "The chosen method gives over 10% less settlement than the exact solution, so its allowable stress may be unsafe. Use method: exact."));
        }

        log.Add(Enum.GetValues<SettlementMethod>().SelectMany(method => result.Immediate[method]?.Warnings ?? []));
        log.Add([.. result.Consolidation[designCase.Method]?.Warnings ?? [], .. result.Allowable?.Warnings ?? [], .. result.Rigid?.Warnings ?? []]);
        return result;
    }

    private Foundation By(SettlementMethod method) => foundations[(int)method] ??= new(designCase.Ground, input.Footing, method, designCase.Options, site.Solution);

    private FootingResult Find(int index, CancellationToken cancellation)
    {
        var pressure = input.Pressure?.Value;
        if (pressure is null)
        {
            log.Add(new DesignWarning(WarningCodes.MissingInput, "Settlement needs the footing's pressure or load."));
        }

        ByMethod<T> Each<T>(Func<Foundation, double, T> find)
            where T : class =>
            new(method => pressure is { } q && (method == designCase.Method || designCase.Options.Compare != Comparisons.None) ? log.ResultOrWarning(() => find(By(method), q)) : null);

        var immediate = Each((foundation, q) => foundation.UnitImmediate.Times(q));
        var consolidation = Each((foundation, q) => foundation.Consolidation(q));
        if (designCase.Options.Sublayers is not null && consolidation[designCase.Method]?.Total.Value is { } byHand
            && byHand < 900 * new Foundation(designCase.Ground, input.Footing, designCase.Method, null, site.Solution).Clay.Total(pressure!.Value))
        {
            log.Add(new DesignWarning(WarningCodes.BelowExact, "The sublayers are so coarse that they give over 10% less consolidation than integration does. Take more, or leave the key out."));
        }

        var (column, inTime) = (Chosen.Column, designCase.Times.Count + designCase.Degrees.Count > 0);
        return new(designCase.NameOf(index), input, designCase.LimitsOf(input))
        {
            Immediate = immediate,
            Consolidation = consolidation,
            Bearing = Capacities.Of(Chosen, input.Footing, log),
            Allowable = log.ResultOrWarning(() => AllowableStress.Of(Chosen, designCase.LimitsOf(input))),
            Rigid = input.IsRigid && pressure is { } mean ? log.ResultOrWarning(() => RigidFooting.Of(site.Solution(column), input.Footing, mean, cancellation)) : null,
            TotalImmediate = UnderAllLoads(immediate[designCase.Method]?.Total, exact => exact.UnitTotal() * pressure, () => Line.Displacement(column.BaseDepth)),
            TotalConsolidation = ClayLayers.IsElasticOnly(column) && pressure is not null
                ? Length.FromMillimeters(0)
                : UnderAllLoads(consolidation[designCase.Method]?.Total, exact => exact.Clay.Total(pressure!.Value), () => site.Clay(Line, column.BaseDepth)!.Total(1)),
            Course = inTime && pressure is not null ? log.ResultOrWarning(() => ConsolidationCourse.Of(designCase, site, Line, column.BaseDepth, cancellation)) : null,
        };
    }

    /// <summary>The footing's own settlement by the case's method, and what the other loads add to the exact one.</summary>
    private Length? UnderAllLoads(Length? own, Func<Foundation, double?> exactAlone, Func<double> exactWithAll) => own is null || IsAlone ? own : log.ResultOrWarning<Length?>(() =>
        Length.FromMillimeters((1000 * exactWithAll()) + (designCase.Method == SettlementMethod.Exact ? 0 : own.Value.Value - (1000 * exactAlone(By(SettlementMethod.Exact))!.Value))));
}
