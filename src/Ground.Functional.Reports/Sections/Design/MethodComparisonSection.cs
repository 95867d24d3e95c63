namespace Ground.Functional.Reports;

/// <summary>A footing's settlement by each method, beside the exact solution.</summary>
internal static class MethodComparisonSection
{
    private const string SignedFormat = "+0;-0;0";

    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        var result = footing.Result;
        if (result.Input.Pressure is null)
        {
            return;
        }

        var settlement = document.Units.Settlement;
        var used = footing.Case.Method;
        var table = new ReportTable<SettlementMethod>(Enum.GetValues<SettlementMethod>());
        table.AddText(Phrases.ReportHeading.Method, method => method == used ? Phrases.ReportTerm.Used(method.Name()) : method.Name());
        table.AddQuantities(Phrases.ReportHeading.Immediate, settlement, method => result.Immediate[method]?.Total.Millimeters);
        table.AddValues(Phrases.ReportHeading.AgainstExact, method => ErrorCell(method, result.ImmediateError(method)));
        table.AddQuantities(Phrases.ReportHeading.Consolidation, settlement, method => result.Consolidation[method]?.Total.Millimeters);
        table.AddValues(Phrases.ReportHeading.AgainstExact, method => ErrorCell(method, result.ConsolidationError(method)));

        document.AddSection(Phrases.ReportSettlement.ComparisonHeading);
        document.AddTable(table);
        if (result.Rigid is { } rigid)
        {
            var immediate = settlement.Quantity(rigid.Settlement.Millimeters);
            var tiltX = ReportFormat.Slope(rigid.TiltX);
            var tiltY = ReportFormat.Slope(rigid.TiltY);
            document.AddParagraph(Phrases.ReportSettlement.AsRigid(immediate, tiltX, tiltY));
        }
    }

    private static ReportCell ErrorCell(SettlementMethod method, double? error) =>
        method == SettlementMethod.Exact ? ReportCell.Blank : ReportFormat.Percent(error, SignedFormat);
}
