using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>A footing's consolidation against the logarithm of time.</summary>
internal static class TimeSettlementChart
{
    public static Chart? Draw(ReportLocale locale, FootingWorkings footing, CancellationToken cancellation)
    {
        var points = TimeSettlementCurve.Of(footing, cancellation);
        if (points is not [var first, .., var last] || last.Days <= first.Days)
        {
            return null;
        }

        var catalogue = locale.Catalogue;
        var time = new ChartAxis(catalogue[Phrases.ChartAxisTitle.Time], first.Days, last.Days) { IsLogarithmic = true };
        var settlement = ChartAxis.SettlementDownward(locale, points.Max(point => point.Primary + point.Secondary));

        var chart = new Chart(catalogue[Phrases.ChartTitle.ConsolidationInTime], time, settlement);
        chart.AddLine(catalogue[Phrases.ChartLegend.Primary], ChartColours.Blue, points.Select(point => (point.Days, point.Primary)));
        if (last.Secondary > 0)
        {
            var total = points.Select(point => (point.Days, point.Primary + point.Secondary));
            chart.AddLine(catalogue[Phrases.ChartLegend.WithSecondary], ChartColours.Vermilion, total, LineStyle.Dash);
        }

        return chart;
    }
}
