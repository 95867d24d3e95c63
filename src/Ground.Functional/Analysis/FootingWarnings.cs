namespace Ground.Functional;

/// <summary>The warnings that follow from a footing's results.</summary>
internal static class FootingWarnings
{
    /// <summary>A method that falls short of the exact settlement by more than this share draws a warning.</summary>
    private const double MostShortfall = 0.1;

    public static IEnumerable<DesignWarning> Of(FootingResult result, SettlementMethod method)
    {
        List<DesignWarning> warnings = [];
        if (result.Checks.FirstOrDefault(check => check.Passes is false) is { } failed)
        {
            warnings.Add(Failure(failed, result));
        }

        if (result.ImmediateError(method) < -MostShortfall || result.ConsolidationError(method) < -MostShortfall)
        {
            warnings.Add(new(WarningCodes.BelowExact, Phrases.Comparison.MethodBelowExact));
        }

        warnings.AddRange(Enum.GetValues<SettlementMethod>().SelectMany(each => result.Immediate[each]?.Warnings ?? []));
        warnings.AddRange(result.Consolidation[method]?.Warnings ?? []);
        warnings.AddRange(result.Allowable?.Warnings ?? []);
        warnings.AddRange(result.Rigid?.Warnings ?? []);
        return warnings;
    }

    private static DesignWarning Failure(DesignCheck failed, FootingResult result)
    {
        if (failed.Kind != CheckKind.Pressure)
        {
            return new(WarningCodes.ExceedsLimit, Phrases.Failure.LimitExceeded(failed.Kind.Subject()));
        }

        var groundFails = result.Input.Pressure?.Kilopascals > result.Allowable!.Bearing.Ultimate.Kilopascals;
        return new(WarningCodes.ExceedsAllowable, groundFails ? Phrases.Failure.AboveUltimate : Phrases.Failure.AboveAllowable);
    }
}
