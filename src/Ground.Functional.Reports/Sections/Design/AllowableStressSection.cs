namespace Ground.Functional.Reports;

/// <summary>The allowable stress, as the least of those that bearing and each kind of settlement allow.</summary>
internal static class AllowableStressSection
{
    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        if (footing.Result.Allowable is not { } allowable)
        {
            return;
        }

        var options = footing.Case.Options;
        document.AddSection(Phrases.ReportAllowable.Heading(options.Term.Name()));
        document.AddLead(Definitions(footing, document.Units.Settlement));
        document.AddStep(AllowedByBearing(allowable, options, document.Units));
        document.AddStep(LeastOfAll(allowable, options, document.Units.AllowableStress));
    }

    private static Phrase Definitions(FootingWorkings footing, DisplayUnit settlement)
    {
        var limits = footing.Result.Limits;
        var immediate = settlement.Quantity(Metric.MillimetresPerMetre * limits.Immediate.Meters);
        var consolidation = settlement.Quantity(Metric.MillimetresPerMetre * limits.Consolidation.Meters);
        var method = footing.Case.Method.Name();
        var symbols = footing.Case.Options.Term switch
        {
            LoadTerm.LongTerm => Phrases.ReportAllowable.LongTermSymbols(immediate, consolidation, method),
            LoadTerm.ShortTerm => Phrases.ReportAllowable.ShortTermSymbols(immediate, method),
        };
        return Phrase.Sentences(symbols, Phrases.ReportAllowable.FailsFirst);
    }

    private static CalculationStep AllowedByBearing(AllowableStress allowable, DesignOptions options, DisplayUnitSet units)
    {
        var step = new CalculationStep("q_{b}")
        {
            Result = units.AllowableStress.Quantity(allowable.BearingStress.Kilopascals),
            Source = options.BearingMethod.Name(),
        };
        if (!options.BearingMethod.FindsUltimate())
        {
            return step;
        }

        var ultimate = units.Stress.Number(allowable.Bearing.Ultimate.Kilopascals);
        return options.Term switch
        {
            LoadTerm.LongTerm => step with { Formula = "q_{b} = q_{u} / 3", Numbers = $"{ultimate} / 3" },
            LoadTerm.ShortTerm => step with { Formula = "q_{b} = 2q_{u} / 3", Numbers = $"2 × {ultimate} / 3" },
        };
    }

    private static CalculationStep LeastOfAll(AllowableStress allowable, DesignOptions options, DisplayUnit stress)
    {
        // Hirai and Kamei's thin-layer rule puts the ultimate capacity in place of the stress that bearing allows.
        var byThinLayerRule = options.UseThinLayerRule && allowable.ThinLayerRuleApplies;
        List<(string Symbol, Pressure? Stress)> candidates =
        [
            byThinLayerRule ? ("q_{u}", allowable.Bearing.Ultimate) : ("q_{b}", allowable.BearingStress),
            ("q_{i}", allowable.ImmediateStress),
        ];
        if (options.Term == LoadTerm.LongTerm)
        {
            candidates.Add(("q_{s}", allowable.ConsolidationStress));
        }

        // A settlement has no stress if the ground fails before it reaches its limit.
        var symbols = candidates.Select(candidate => candidate.Symbol);
        var numbers = candidates.Select(candidate => stress.Number(candidate.Stress?.Kilopascals ?? double.PositiveInfinity));
        return new($"q_{{a}} = min({string.Join(", ", symbols)})")
        {
            Numbers = $"min({string.Join(", ", numbers)})",
            Result = stress.Quantity(allowable.Stress.Kilopascals),
            Source = byThinLayerRule ? Phrases.ReportAllowable.ThinLayerSource : Phrases.ReportAllowable.Source,
        };
    }
}
