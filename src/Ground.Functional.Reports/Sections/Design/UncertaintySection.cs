namespace Ground.Functional.Reports;

/// <summary>A footing's Monte Carlo simulation: the values that scatter, and the quantiles of the results.</summary>
internal static class UncertaintySection
{
    private static readonly double[] ShownQuantiles = [0.05, 0.5, 0.95];

    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        if (footing.Result.Simulation is not { } simulation || footing.Case.Uncertainty is not { } uncertainty)
        {
            return;
        }

        document.AddSection(Phrases.ReportUncertainty.Heading);
        document.AddLead(Phrases.ReportUncertainty.Method(uncertainty.Samples, uncertainty.Seed));
        if (footing.Result.Input.HasLoads)
        {
            document.AddLead(Phrases.ReportUncertainty.ServiceLoadOnly);
        }

        WriteScatters(document, uncertainty, simulation);
        WriteOutcomes(document, simulation);
    }

    private static void WriteScatters(ReportDocument document, Uncertainty uncertainty, Simulation simulation)
    {
        var share = new ColumnHeading(Phrases.ReportHeading.VarianceShare, Phrases.ReportHeading.VarianceShareSecondLine);
        var table = new ReportTable<(Scatter Scatter, double Share)>(uncertainty.Scatters.Zip(simulation.Total.Shares));
        table.AddValues(Phrases.ReportHeading.Layer, row => ReportFormat.Ordinal(row.Scatter.Layer));
        table.AddText(Phrases.ReportHeading.Parameter, row => LayerProperties.Of(row.Scatter.Parameter).Symbol);
        table.AddText(Phrases.ReportHeading.Distribution, row => row.Scatter.Distribution.Name());
        table.AddValues(Phrases.ReportHeading.Variation, row => ReportFormat.Percent(row.Scatter.Variation, "0.#"));
        table.AddValues(share, row => ReportFormat.Percent(row.Share, "0"));
        document.AddTable(table);
    }

    private static void WriteOutcomes(ReportDocument document, Simulation simulation)
    {
        var table = new ReportTable<OutcomeRow>(Outcomes(simulation, document.Units));
        table.AddText(ColumnHeading.None, row => Phrases.ReportUncertainty.InUnit(row.Name, row.Unit.Symbol));
        foreach (var fraction in ShownQuantiles)
        {
            table.AddValues(ReportFormat.Percent(fraction, "0"), row => row.Unit.Number(row.Quantile(fraction)));
        }

        table.AddValues(Phrases.ReportHeading.ChanceOfFailing, row => ReportFormat.Percent(row.ChanceOfFailing, "0.0#"));
        document.AddTable(table);
    }

    private static IEnumerable<OutcomeRow> Outcomes(Simulation simulation, DisplayUnitSet units)
    {
        yield return new(
            Criterion.Immediate.Name(),
            units.Settlement,
            fraction => simulation.Immediate.Quantile(fraction).Millimeters,
            simulation.ChanceOverImmediateLimit);

        if (simulation.Consolidation is { } consolidation)
        {
            yield return new(
                Criterion.Consolidation.Name(),
                units.Settlement,
                fraction => consolidation.Quantile(fraction).Millimeters,
                simulation.ChanceOverConsolidationLimit);
        }

        if (simulation.Allowable is { } allowable)
        {
            yield return new(
                Phrases.ReportTerm.AllowableStress,
                units.Stress,
                fraction => allowable.Quantile(fraction).Kilopascals,
                simulation.ChanceOverAllowable);
        }
    }

    /// <summary>One uncertain result. <c>Quantile</c> gives the value below which a fraction of the samples lie.</summary>
    private sealed record OutcomeRow(Phrase Name, DisplayUnit Unit, Func<double, double> Quantile, double? ChanceOfFailing);
}
