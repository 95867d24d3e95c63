namespace Ground.Functional.Reports;

/// <summary>What every check's section shares: how its numbers are written, and the step that ends it.</summary>
internal static class CheckSteps
{
    public static string Demand(DesignCheck check, DisplayUnitSet units) =>
        Amount(check.DemandValue, UnitOf(check.Measure, units, units.Stress));

    public static string Limit(DesignCheck check, DisplayUnitSet units) =>
        Amount(check.LimitValue, UnitOf(check.Measure, units, units.AllowableStress));

    /// <summary>Whose factors a check has, and its combination; null if that needs no saying.</summary>
    public static Phrase? Combination(DesignCheck check)
    {
        var situation = check.Workings?.Situation?.Name;
        return check.Combination is { } combination ? Phrases.Grammar.Headed(situation!, Phrase.Verbatim(combination)) : situation;
    }

    /// <summary>The demand over the limit, and the verdict; or, if there is no number, why not.</summary>
    /// <param name="document">The report.</param>
    /// <param name="check">The check.</param>
    /// <param name="symbols">The demand over the limit, in symbols.</param>
    public static void WriteVerdict(ReportDocument document, DesignCheck check, string symbols)
    {
        if (check.ShownUtilisation is not { } ratio)
        {
            var reason = check.FailurePhrase ?? (check.Passes is null ? Phrases.ReportBearing.NotFound : Phrase.Verbatim(""));
            var verdict = Phrases.Grammar.Headed(VerdictStyle.WordFor(check.Passes), reason);
            document.AddParagraph(verdict, VerdictStyle.ColourOf(check.Passes));
            return;
        }

        string Number(double? value, DisplayUnit stress) =>
            UnitOf(check.Measure, document.Units, stress)?.Number(value) ?? ReportFormat.Number(value, "0.000###");

        document.AddStep(new(symbols)
        {
            Numbers = $"{Number(check.DemandValue, document.Units.Stress)} / {Number(check.LimitValue, document.Units.AllowableStress)}",
            Result = ReportFormat.Number(ratio, "0.00"),
            Source = VerdictStyle.WordFor(check.Passes),
        });
    }

    private static string Amount(double? value, DisplayUnit? unit) => unit?.Quantity(value) ?? ReportFormat.Slope(value);

    /// <summary>Null for a plain fraction.</summary>
    private static DisplayUnit? UnitOf(Measure measure, DisplayUnitSet units, DisplayUnit stress) => measure switch
    {
        Measure.Stress => stress,
        Measure.Settlement => units.Settlement,
        Measure.Fraction => null,
        Measure.Force => units.Force,
        Measure.LineLoad => units.LineLoad,
    };
}
