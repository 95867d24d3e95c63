using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>The cumulative distributions of a footing's settlements on uncertain ground, with their limits.</summary>
internal static class DistributionChart
{
    /// <summary>A curve has a point at every half percent, but for 0 and 100.</summary>
    private const int Steps = 200;

    private const double LastFraction = (Steps - 1.0) / Steps;

    public static Chart? Draw(ReportLocale locale, FootingResult footing)
    {
        if (footing.Simulation is not { } simulation)
        {
            return null;
        }

        List<SettlementOutcome> outcomes = [new(Criterion.Immediate, ChartColours.Blue, simulation.Immediate, footing.Limits.Immediate)];
        if (simulation.Consolidation is { Mean.Millimeters: > 0 } consolidation)
        {
            outcomes.Add(new(Criterion.Consolidation, ChartColours.Vermilion, consolidation, footing.Limits.Consolidation));
        }

        var catalogue = locale.Catalogue;
        var greatest = outcomes.Max(each => Math.Max(each.LimitInMillimetres, each.Outcome.Quantile(LastFraction).Millimeters));
        var percentBelow = new ChartAxis(catalogue[Phrases.ChartAxisTitle.SamplesBelow], 0, 100);
        var chart = new Chart(catalogue[Phrases.ChartTitle.Distribution], ChartAxis.SettlementAcross(locale, greatest), percentBelow);
        foreach (var each in outcomes)
        {
            chart.AddLine(catalogue[each.Kind.Name()], each.Colour, CumulativeCurve(each.Outcome));
            chart.AddVerticalRule(catalogue[Phrases.ChartLegend.ItsLimit], each.Colour, each.LimitInMillimetres);
        }

        return chart;
    }

    private static IEnumerable<(double Millimetres, double Percent)> CumulativeCurve(Outcome<Length> outcome) =>
        Enumerable.Range(1, Steps - 1).Select(step => (outcome.Quantile((double)step / Steps).Millimeters, 100.0 * step / Steps));

    /// <summary>One kind of settlement as the chart shows it.</summary>
    private sealed record SettlementOutcome(Criterion Kind, OxyColor Colour, Outcome<Length> Outcome, Length Limit)
    {
        public double LimitInMillimetres => Metric.MillimetresPerMetre * Limit.Meters;
    }
}
