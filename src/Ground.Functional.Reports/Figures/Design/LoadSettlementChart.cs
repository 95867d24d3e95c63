using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>A footing's settlement against its pressure, with the limits and the allowable stress.</summary>
internal static class LoadSettlementChart
{
    // The axes run to these multiples of the greatest pressure that is marked, and of the greater limit.
    private const double PressureRange = 1.25;
    private const double SettlementRange = 1.5;

    public static Chart? Draw(ReportLocale locale, FootingWorkings footing)
    {
        if (footing.Result.Allowable is not { Stress.Kilopascals: > 0 } allowable || footing.LoadCurve() is not { } curve)
        {
            return null;
        }

        var consolidates = curve.Points[^1].Consolidation.Millimeters > 0;
        var immediateLimit = Metric.MillimetresPerMetre * footing.Result.Limits.Immediate.Meters;
        var consolidationLimit = Metric.MillimetresPerMetre * footing.Result.Limits.Consolidation.Meters;
        var greatestLimit = consolidates ? Math.Max(immediateLimit, consolidationLimit) : immediateLimit;

        var allowed = allowable.Stress.Kilopascals;
        var allowedByBearing = allowable.BearingStress.Kilopascals;
        var applied = footing.CheckedPressure?.Kilopascals;
        var greatestPressure = Math.Max(allowedByBearing, Math.Max(allowed, applied ?? 0));

        var catalogue = locale.Catalogue;
        var chart = new Chart(
            catalogue[Phrases.ChartTitle.LoadSettlement],
            new(catalogue[Phrases.ChartAxisTitle.Pressure], 0, PressureRange * greatestPressure, locale.Units.Stress),
            ChartAxis.SettlementDownward(locale, SettlementRange * greatestLimit));

        void AddSettlement(Criterion kind, OxyColor colour, Func<LoadSettlementPoint, Length> settlementOf, double limit)
        {
            var points = curve.Points.Select(point => (point.Pressure.Kilopascals, settlementOf(point).Millimeters));
            chart.AddLine(catalogue[kind.Name()], colour, points);
            chart.AddHorizontalRule(catalogue[Phrases.ChartLegend.ItsLimit], colour, limit);
        }

        AddSettlement(Criterion.Immediate, ChartColours.Blue, point => point.Immediate, immediateLimit);
        if (consolidates)
        {
            AddSettlement(Criterion.Consolidation, ChartColours.Vermilion, point => point.Consolidation, consolidationLimit);
        }

        chart.AddVerticalRule(catalogue[Phrases.ReportTerm.AllowableStress], ChartColours.Green, allowed, LineStyle.Solid);
        chart.AddVerticalRule(catalogue[Phrases.ChartLegend.AllowedByBearing], ChartColours.Black, allowedByBearing);
        if (applied is { } pressure)
        {
            chart.AddVerticalRule(catalogue[Phrases.Term.Pressure], ChartColours.Purple, pressure, LineStyle.DashDot);
        }

        return chart;
    }
}
