namespace Ground.Functional;

/// <summary>Runs every method on one footing of a case as if it stood alone, then adds the other loads.</summary>
internal static class FootingAnalysis
{
    public static FootingResult Of(DesignCase designCase, Site site, int index, WarningLog log, CancellationToken cancellation)
    {
        var input = designCase.Footings[index];
        var foundations = new ByMethod<Foundation>(method => new(designCase.Ground, input.Footing, method, designCase.Options, site.Solution));
        var chosen = foundations[designCase.Method]!;
        var pressure = input.Pressure?.Value;
        if (pressure is null)
        {
            log.Add(new DesignWarning(WarningCodes.MissingInput, "Settlement needs the footing's pressure or load."));
        }

        var immediate = new ByMethod<ImmediateSettlement>(method => pressure is { } q ? log.Try(() => foundations[method]!.UnitImmediate.Times(q)) : null);
        var consolidation = new ByMethod<ConsolidationSettlement>(method => pressure is { } q ? log.Try(() => foundations[method]!.Consolidation(q)) : null);
        var result = new FootingResult(string.IsNullOrWhiteSpace(input.Footing.Name) ? $"F{index + 1}" : input.Footing.Name, input, designCase.LimitsOf(input))
        {
            Immediate = immediate,
            Consolidation = consolidation,
            Bearing = Capacities.Of(chosen, input.Footing, log),
            Allowable = log.Try(() => AllowableStress.Of(chosen, designCase.LimitsOf(input))),
            Rigid = input.IsRigid && pressure is { } mean ? log.Try(() => RigidFooting.Of(site.Solution(chosen.Column), input.Footing, mean, cancellation)) : null,
            Total = log.Try(() => Total(designCase, site, chosen.Column, input.Footing, immediate, consolidation)),
        };

        if (result.Passes is false)
        {
            log.Add(new DesignWarning(WarningCodes.ExceedsAllowable, pressure > result.Allowable!.Bearing.Ultimate.Value
                ? "The pressure is above the ultimate bearing capacity: the ground fails, and the settlements have no meaning."
                : "The pressure is above the allowable stress."));
        }

        if (result.ImmediateError(designCase.Method) < -0.1 || result.ConsolidationError(designCase.Method) < -0.1)
        {
            log.Add(new DesignWarning(WarningCodes.BelowExact, "The chosen method gives over 10% less settlement than the exact solution, so its allowable stress may be unsafe. Use method: exact."));
        }

        foreach (var method in Enum.GetValues<SettlementMethod>())
        {
            log.Add(immediate[method]?.Warnings);
        }

        log.Add(consolidation[designCase.Method]?.Warnings);
        log.Add(result.Allowable?.Warnings);
        log.Add(result.Rigid?.Warnings);
        return result;
    }

    /// <summary>The footing's own settlement by the case's method, and what the other loads add to the exact one.</summary>
    private static Length? Total(DesignCase designCase, Site site, Column column, Footing footing, ByMethod<ImmediateSettlement> immediate, ByMethod<ConsolidationSettlement> consolidation)
    {
        var elasticOnly = ClayLayers.IsElasticOnly(column);
        double? Own(SettlementMethod method) => immediate[method]?.Total.Value + (elasticOnly ? 0 : consolidation[method]?.Total.Value);

        var total = Own(designCase.Method);
        if (total is not null && (designCase.Footings.Count > 1 || designCase.Surcharge?.Value > 0))
        {
            var line = site.Line(footing.Centre.X, footing.Centre.Y);
            total += (1000 * (line.Displacement(column.Base) + (elasticOnly ? 0 : site.Clay(line, column.Base)!.Total(1)))) - Own(SettlementMethod.Exact);
        }

        return total is { } millimetres ? Length.FromMillimeters(millimetres) : null;
    }
}
