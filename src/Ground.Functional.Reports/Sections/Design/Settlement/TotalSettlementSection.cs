namespace Ground.Functional.Reports;

/// <summary>The step from a footing's own settlements to the settlement on the first page.</summary>
internal static class TotalSettlementSection
{
    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        var settled = footing.Result.AtGreatestLoad;
        if (settled is not { Immediate: { } immediate, Consolidation: { } consolidation })
        {
            return;
        }

        var units = document.Units;
        document.AddSection(Phrases.ReportSettlement.TotalHeading);
        if (footing.Case.LoadsInteract)
        {
            var own = footing.Result.OwnAtGreatestLoad;
            document.AddLead(Phrases.ReportSettlement.OtherLoads);
            document.AddStep(WithOthers("S_{i}", Criterion.Immediate, own.Immediate!.Value, immediate, units));
            document.AddStep(WithOthers("S_{c}", Criterion.Consolidation, own.Consolidation ?? 0, consolidation, units));
        }

        document.AddStep(new("S = S_{i} + S_{c}")
        {
            Numbers = Sum(immediate, consolidation, units),
            Result = units.Settlement.Quantity(settled.Total),
            Source = Phrases.ReportSettlement.OnFirstPage,
        });
    }

    private static CalculationStep WithOthers(string symbol, Criterion kind, double own, double underAllLoads, DisplayUnitSet units) =>
        new($"{symbol} = ΣS + ΔS")
        {
            Numbers = Sum(own, underAllLoads - own, units),
            Result = units.SummedSettlement.Quantity(underAllLoads),
            Source = kind.Name(),
        };

    private static string Sum(double first, double second, DisplayUnitSet units) =>
        $"{units.SummedSettlement.Number(first)} + {ReportFormat.Term(units.SummedSettlement.Number(second))}";
}
