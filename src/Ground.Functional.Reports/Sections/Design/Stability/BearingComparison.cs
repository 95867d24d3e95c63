namespace Ground.Functional.Reports;

/// <summary>A footing's capacity by each method, as a multiple of the true one where limit analysis has bounded that.</summary>
internal static class BearingComparison
{
    private const string MultipleFormat = "0.00";

    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        var capacities = footing.Result.Bearing;
        var methods = Array.FindAll(Enum.GetValues<BearingMethod>(), method => capacities[method] is not null);
        var units = document.Units;
        var used = footing.Case.Options.BearingMethod;

        BearingCapacity CapacityBy(BearingMethod method) => capacities[method]!;
        double? UltimateBy(BearingMethod method) => method.FindsUltimate() ? CapacityBy(method).Ultimate.Kilopascals : null;

        var table = new ReportTable<BearingMethod>(methods);
        table.AddText(Phrases.ReportHeading.Method, method => method == used ? Phrases.ReportTerm.Used(method.Name()) : method.Name());
        table.AddQuantities(Phrases.ReportHeading.Ultimate, units.Stress, UltimateBy);
        table.AddQuantities(Phrases.ReportHeading.LongTerm, units.AllowableStress, method => CapacityBy(method).LongTerm.Kilopascals);
        table.AddQuantities(Phrases.ReportHeading.ShortTerm, units.AllowableStress, method => CapacityBy(method).ShortTerm.Kilopascals);
        if (capacities.Bounds is not { } bounds)
        {
            document.AddTable(table);
            return;
        }

        ReportCell MultipleBy(BearingMethod method) => method.FindsUltimate() ? Multiple(bounds, CapacityBy(method)) : ReportCell.Blank;
        table.AddValues(Phrases.ReportBounds.Multiple, MultipleBy);
        document.AddTable(table);
        if (used != BearingMethod.LimitAnalysis)
        {
            LimitAnalysisSteps.Write(document, footing, bounds);
        }
    }

    private static ReportCell Multiple(LimitCapacity bounds, BearingCapacity capacity)
    {
        var (least, greatest) = bounds.MultipleOf(capacity);
        return $"{ReportFormat.Number(least, MultipleFormat)}–{ReportFormat.Number(greatest, MultipleFormat)}";
    }
}
