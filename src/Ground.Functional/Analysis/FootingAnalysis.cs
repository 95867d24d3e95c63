namespace Ground.Functional;

/// <summary>Runs every method on one footing of a case, as if it stood alone.</summary>
internal static class FootingAnalysis
{
    public static FootingResult Of(DesignCase designCase, int index, WarningLog log)
    {
        var input = designCase.Footings[index];
        var foundations = new ByMethod<Foundation>(method => new(designCase.Ground, input.Footing, method, designCase.Options));
        var chosen = foundations[designCase.Method]!;
        var pressure = input.Pressure?.Value;
        if (pressure is null)
        {
            log.Add(new DesignWarning(WarningCodes.MissingInput, "Settlement needs the footing's pressure or load."));
        }

        var immediate = new ByMethod<ImmediateSettlement>(method => pressure is { } q ? log.Try(() => foundations[method]!.UnitImmediate.Times(q)) : null);
        var consolidation = new ByMethod<ConsolidationSettlement>(method => pressure is { } q ? log.Try(() => foundations[method]!.Consolidation(q)) : null);
        var result = new FootingResult(string.IsNullOrWhiteSpace(input.Footing.Name) ? $"F{index + 1}" : input.Footing.Name, input)
        {
            Immediate = immediate,
            Consolidation = consolidation,
            Bearing = log.Try(() => chosen.Bearing),
            Allowable = log.Try(() => AllowableStress.Of(chosen, input.Limits)),
            Total = designCase.Footings.Count == 1 ? Total(immediate[designCase.Method], consolidation[designCase.Method], chosen.Column) : null,
        };

        if (result.Passes is false)
        {
            log.Add(new DesignWarning(WarningCodes.ExceedsAllowable, pressure > result.Bearing!.Ultimate.Value
                ? "The pressure is above the ultimate bearing capacity: the ground fails, and the settlements have no meaning."
                : "The pressure is above the allowable stress."));
        }

        foreach (var method in Enum.GetValues<SettlementMethod>())
        {
            log.Add(immediate[method]?.Warnings);
        }

        log.Add(consolidation[designCase.Method]?.Warnings);
        log.Add(result.Bearing?.Warnings);
        log.Add(result.Allowable?.Warnings);
        return result;
    }

    private static Length? Total(ImmediateSettlement? immediate, ConsolidationSettlement? consolidation, Column column) =>
        immediate?.Total.Value + (ClayLayers.IsElasticOnly(column) ? 0 : consolidation?.Total.Value) is { } sum ? Length.FromMillimeters(sum) : null;
}
