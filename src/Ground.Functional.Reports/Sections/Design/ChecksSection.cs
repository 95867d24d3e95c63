namespace Ground.Functional.Reports;

/// <summary>Each check's demand beside its limit. A site with many footings has only the worst check of each kind listed.</summary>
internal static class ChecksSection
{
    public static void Write(ReportDocument document, Analysis analysis)
    {
        if (analysis.Footings.Count == 0)
        {
            return;
        }

        var listsAll = analysis.Footings.Count <= DetailedFootings.MostShownInFull;
        document.AddSection(listsAll ? Phrases.ReportSummary.ChecksHeading : Phrases.ReportSummary.WorstChecksHeading);

        var units = document.Units;
        var table = new ReportTable<DesignCheck>(listsAll ? analysis.Checks : analysis.WorstChecks());
        table.AddText(Phrases.ReportHeading.Check, check => check.Kind.Name());
        table.AddText(Phrases.ReportHeading.Where, check => string.Join(" – ", check.Footings.Select(analysis.Case.NameOf)));
        table.AddValues(Phrases.ReportHeading.Demand, check => Amount(check.Kind, check.Demand, units.Stress, units.Settlement));
        table.AddValues(Phrases.ReportHeading.Limit, check => Amount(check.Kind, check.Limit, units.AllowableStress, units.Settlement));
        table.AddNumbers(Phrases.ReportHeading.Utilisation, check => check.Utilisation, "0.00");
        table.AddValues(Phrases.ReportHeading.Verdict, check => VerdictStyle.CellOf(check.Passes));
        document.AddTable(table);
    }

    /// <summary>A demand or a limit, whose type of quantity follows from the kind of check.</summary>
    private static string Amount(CheckKind kind, IQuantity? amount, DisplayUnit stress, DisplayUnit settlement) => kind switch
    {
        CheckKind.Pressure =>
            stress.Quantity(((Pressure?)amount)?.Kilopascals),
        CheckKind.ImmediateSettlement or CheckKind.ConsolidationSettlement or CheckKind.Differential =>
            settlement.Quantity(((Length?)amount)?.Millimeters),
        CheckKind.ImmediateDistortion or CheckKind.ConsolidationDistortion or CheckKind.Distortion or CheckKind.Tilt =>
            ReportFormat.Slope(((Ratio?)amount)?.DecimalFractions),
    };
}
