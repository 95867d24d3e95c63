namespace Ground.Functional.Reports;

/// <summary>The forces that lift a footing against those that hold it down, in its worst combination.</summary>
internal static class UpliftSection
{
    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        if (footing.CheckOf(CheckKind.Uplift) is not { Workings: DesignLoad load } check)
        {
            return;
        }

        var steps = new DesignLoadSteps(document, footing, load);
        document.AddSection(Phrases.ReportStability.UpliftHeading(load.Situation.Name));
        document.AddLead(Phrases.ReportStability.UpliftRule);
        steps.WriteForces();
        steps.WriteWaterForce();

        var options = footing.Case.Options;
        var water = steps.Force.Number(load.WaterForce);
        var lifting = steps.Force.Number(load.Lifting);
        var step = options.Eurocode is { } eurocode
            ? new CalculationStep("V_{dst} = γ_{G} · U + V_{up}")
            {
                Numbers = $"{ReportFormat.Number(eurocode.Uplift.Permanent)} × {water} + {lifting}",
            }
            : new CalculationStep("V_{dst} = F · (U + V_{up})")
            {
                Numbers = $"{ReportFormat.Number(options.Safety.Uplift)} × ({water} + {lifting})",
            };
        document.AddStep(step with { Result = steps.Force.Quantity(check.DemandValue) });
        CheckSteps.WriteVerdict(document, check, "V_{dst} / V_{stb}");
    }
}
