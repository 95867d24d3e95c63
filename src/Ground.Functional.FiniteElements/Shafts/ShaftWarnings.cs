namespace Ground.Functional.FiniteElements;

/// <summary>What a user must know about a shaft test's curves and exponents.</summary>
internal static class ShaftWarnings
{
    public static IEnumerable<DesignWarning> Of(ShaftAnalysis analysis)
    {
        var test = analysis.Test;
        if (PlatesWhere(analysis, plate => !plate.IsComplete) is { } unfinished)
        {
            yield return new(WarningCodes.NotConverged, Phrases.FemShaft.EndedEarly(unfinished));
        }

        if (PlatesWhere(analysis, plate => plate is { IsComplete: true, Weibull: null }) is { } linear)
        {
            yield return new(WarningCodes.NotApplicable, Phrases.FemShaft.NoYield(linear));
        }

        if (PlatesWhere(analysis, plate => YieldsBeyondLimit(test, plate)) is { } extrapolated)
        {
            yield return new(WarningCodes.Extrapolated, Phrases.FemShaft.YieldExtrapolated(extrapolated));
        }

        if (analysis.Series.DistinctBy(result => result.Plate.Width.Meters).Count() < 2)
        {
            yield return new(WarningCodes.MissingInput, Phrases.FemShaft.NeedsTwoWidths);
        }

        if (test.Ground.Layers.Any(layer => layer.Permeability is not null || layer.Interface == LayerInterface.Smooth))
        {
            yield return new(WarningCodes.NotRead, Phrases.FemShaft.DrainedAndBonded);
        }
    }

    private static bool YieldsBeyondLimit(ShaftTest test, ShaftPlateResult result) =>
        result.Weibull?.YieldDisplacement.Millimeters > test.LimitMillimetres(result.Plate);

    /// <summary>Names some plates; null if there are none. A plate's name may hold a comma, so semicolons part them.</summary>
    private static Phrase? PlatesWhere(ShaftAnalysis analysis, Func<ShaftPlateResult, bool> applies)
    {
        var names = analysis.Plates.Where(applies).Select(plate => Phrase.Verbatim(plate.Name)).ToList();
        return names.Count == 0 ? null : Phrase.Join(Phrases.Grammar.Semicolon, names);
    }
}
