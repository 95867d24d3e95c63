namespace Ground.Functional.Reports;

/// <summary>
/// Immediate settlement by the exact solution: its stress and strain in each sublayer, and Steinbrenner's hand calculation as an
/// independent check.
/// </summary>
internal static class ExactImmediateSection
{
    private const double Microstrain = 1e6;

    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        document.AddSection(Phrases.ReportSettlement.ImmediateHeading(SettlementMethod.Exact.Name()));
        var sublayers = ExactImmediateSteps.Of(footing);
        if (sublayers.Count == 0)
        {
            document.AddParagraph(Phrases.ReportSettlement.NoHandResult);
            return;
        }

        var units = document.Units;
        var hasCheck = sublayers[0].BySteinbrenner is not null;
        var lead = Phrases.ReportSettlement.ExactSublayers(units.Stress.Quantity(footing.Pressure!.Value.Kilopascals));
        document.AddLead(Phrase.Sentences(lead, hasCheck ? Phrases.ReportSettlement.SteinbrennerBeside : null));
        WriteSublayers(document, sublayers, hasCheck);
        if (hasCheck)
        {
            HandImmediateSection.Write(document, footing, SettlementMethod.Steinbrenner, Phrases.ReportSettlement.CheckHeading);
        }
    }

    private static void WriteSublayers(ReportDocument document, List<ExactSublayer> sublayers, bool hasCheck)
    {
        var units = document.Units;
        var table = new ReportTable<ExactSublayer>(sublayers);
        table.AddValues(Phrases.ReportHeading.Layer, row => ReportFormat.Ordinal(row.Layer));
        table.AddQuantities(Phrases.ReportHeading.Top, units.Length, row => row.Top);
        table.AddQuantities("h", units.Length, row => row.Thickness);
        table.AddQuantities("Δσ", units.Stress, row => row.Stress);
        table.AddNumbers(new ColumnHeading(Phrase.Verbatim("ε")).WithUnit("10^{−6}"), row => Microstrain * row.Strain, "0");
        table.AddQuantities("S", units.SummedSettlement, row => row.Settlement);

        List<string> sums = [units.SummedSettlement.Number(sublayers.Sum(row => row.Settlement))];
        if (hasCheck)
        {
            table.AddQuantities(SettlementMethod.Steinbrenner.Name(), units.SummedSettlement, row => row.BySteinbrenner);
            sums.Add(units.SummedSettlement.Number(sublayers.Sum(row => row.BySteinbrenner)));
        }

        table.EndWithSum(sums[0], sums[1..]);
        document.AddTable(table);
    }
}
