namespace Ground.Functional;

/// <summary>The order in which a summary and a report give their warnings.</summary>
internal static class ReadingOrder
{
    /// <summary>Those of one relevance: failed checks first, then missing results, then the rest, with each code kept together.</summary>
    public static List<DesignWarning> Of(IEnumerable<DesignWarning> warnings, WarningRelevance relevance) =>
    [
        .. warnings
            .Where(warning => warning.Relevance == relevance)
            .GroupBy(warning => warning.Code)
            .OrderByDescending(sameCode => WarningCodes.TellsOfFailedCheck(sameCode.Key))
            .ThenByDescending(sameCode => WarningCodes.LeavesNoResult(sameCode.Key))
            .SelectMany(sameCode => sameCode),
    ];
}
