namespace Ground.Functional.Reports;

/// <summary>A footing's resistance to sliding, in its worst combination.</summary>
internal static class SlidingSection
{
    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        if (footing.CheckOf(CheckKind.Sliding) is not { Workings: DesignLoad load } check)
        {
            return;
        }

        var steps = new DesignLoadSteps(document, footing, load);
        document.AddSection(Phrases.ReportStability.SlidingHeading(load.Situation.Name));
        document.AddLead(Phrases.ReportStability.SlidingRule);
        steps.WriteForces();
        steps.WriteHorizontal();
        steps.WriteEffectiveVertical();
        if (check.LimitValue is { } limit)
        {
            var resistance = SlidingResistance.Of(footing.Column, footing.Footing, load);
            if (resistance.Layer != footing.Column.BearingLayer)
            {
                document.AddLead(Phrases.ReportStability.SlidesOnLowerLayer(ReportFormat.Ordinal(resistance.Layer)));
            }

            var step = ResistanceStep(resistance, load.Situation, footing.Case.Options, steps, document.Units.Stress);
            document.AddStep(step with { Result = steps.Force.Quantity(limit) });
        }

        CheckSteps.WriteVerdict(document, check, "H / R");
    }

    private static CalculationStep ResistanceStep(
        SlidingResistance resistance, DesignSituation situation, DesignOptions options, DesignLoadSteps steps, DisplayUnit stress)
    {
        var factorSymbol = options.Eurocode is null ? "F" : "γ_{Rh}";
        var factor = ReportFormat.Number(situation.SlidingFactor);
        if (resistance.Adhesion > resistance.Friction)
        {
            return new($"R = A' · c / {factorSymbol}")
            {
                Numbers = $"{steps.Area.Number(resistance.EffectiveArea)} × {stress.Number(resistance.Cohesion)} / {factor}",
                Source = Phrases.ReportStability.ByAdhesion,
            };
        }

        var vertical = steps.Force.Number(resistance.EffectiveVertical);
        var coefficient = resistance.FrictionCoefficient;
        var isCapped = coefficient == situation.GreatestBaseFriction;
        return new($"R = {steps.EffectiveSymbol} · tan φ / {factorSymbol}")
        {
            Numbers = $"{vertical} × {ReportFormat.Number(coefficient)} / {factor}",
            Source = isCapped ? Phrases.ReportStability.ByCappedFriction(coefficient) : Phrases.ReportStability.ByFriction,
        };
    }
}
