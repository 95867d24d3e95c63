using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>The settlement of chosen points at each step of a finite-element analysis. A chart with nothing to draw is null.</summary>
internal sealed class FemCurveCharts(ReportLocale locale, FemAnalysis analysis)
{
    /// <summary>A movement below this, in millimetres, is rounding noise.</summary>
    private const double LeastMovement = 1e-9;

    /// <summary>Two points make only a straight line, which says no more than the table does.</summary>
    private const int LeastLoadPoints = 3;

    private Catalogue Catalogue => locale.Catalogue;

    /// <summary>A downward axis that holds zero and some settlements in millimetres; null if nothing moves.</summary>
    public static ChartAxis? SettlementAxis(ReportLocale locale, IEnumerable<double> settlements)
    {
        var all = settlements.ToList();
        if (!all.Exists(settlement => Math.Abs(settlement) > LeastMovement))
        {
            return null;
        }

        return ChartAxis.SettlementDownward(locale, greatest: Math.Max(0, all.Max()), least: Math.Min(0, all.Min()));
    }

    /// <summary>Settlement against time, with any readings as dots.</summary>
    public Chart? AgainstTime()
    {
        var points = FollowedPoints();
        var readings = points.SelectMany(point => point.Readings).ToList();
        var end = readings.Select(reading => reading.Days).Append(LastDayComputed()).Max();
        var computed = points
            .SelectMany(point => point.Steps)
            .Where(step => step.Time.Days <= end)
            .Select(step => step.Displacement.Millimeters);
        if (end <= 0 || SettlementAxis(locale, computed.Concat(readings.Select(reading => reading.Millimetres))) is not { } settlement)
        {
            return null;
        }

        var title = readings.Count > 0 ? Phrases.ChartTitle.SettlementInTimeWithReadings : Phrases.ChartTitle.SettlementInTime;
        var chart = new Chart(Catalogue[title], new(Catalogue[Phrases.ChartAxisTitle.Time], 0, end), settlement);
        foreach (var (index, point) in points.Index())
        {
            chart.AddFamilyCurve(point.Name, index, point.Steps.Select(step => (step.Time.Days, step.Displacement.Millimeters)));
            chart.AddLine(null, ChartColours.OfCurve(index), point.Readings, LineStyle.None, hasMarkers: true);
        }

        return chart;
    }

    /// <summary>Settlement against the load factor, over the steps before time starts to pass.</summary>
    public Chart? AgainstLoad()
    {
        var points = FollowedPoints().ConvertAll(point => point with { Steps = [.. point.Steps.TakeWhile(step => step.Time.Days == 0)] });
        if (points.Count == 0 || points[0].Steps.Count < LeastLoadPoints)
        {
            return null;
        }

        var computed = points.SelectMany(point => point.Steps).Select(step => step.Displacement.Millimeters);
        if (SettlementAxis(locale, computed) is not { } settlement)
        {
            return null;
        }

        var loadFactor = new ChartAxis(Catalogue[Phrases.ChartAxisTitle.LoadFactor], 0, points[0].Steps.Max(step => step.Factor));
        var chart = new Chart(Catalogue[Phrases.ChartTitle.SettlementUnderLoading], loadFactor, settlement);
        foreach (var (index, point) in points.Index())
        {
            chart.AddFamilyCurve(point.Name, index, point.Steps.Select(step => (step.Factor, step.Displacement.Millimeters)));
        }

        return chart;
    }

    /// <summary>The last time that the case asks for; or, if it asks for none, the time that the analysis reached.</summary>
    private double LastDayComputed()
    {
        var asked = analysis.Case.Times.Max(time => (double?)time.Days) ?? 0;
        return asked > 0 ? asked : analysis.Reached.Time.Days;
    }

    /// <summary>The gauges if there are any, and otherwise the loads' centres and the points whose steps were kept.</summary>
    private List<FollowedPoint> FollowedPoints()
    {
        if (analysis.Gauges.Count > 0)
        {
            return [.. analysis.Gauges.Select(WithReadings)];
        }

        var centres = analysis.Loads.Select(load => new FollowedPoint(Catalogue[load.Label], load.Centre.Steps, []));
        var points = analysis.Points.Select(
            (point, index) => new FollowedPoint(Catalogue[Phrases.ChartLegend.Point(ReportFormat.Ordinal(index))], point.Steps, []));
        return [.. centres.Concat(points).Where(point => point.Steps.Count > 0)];
    }

    private static FollowedPoint WithReadings(FemGauge gauge)
    {
        var readings = gauge.Readings.Select(reading => (reading.Time.Days, Metric.MillimetresPerMetre * reading.Settlement.Meters));
        return new(gauge.Gauge.Name, gauge.Point.Steps, [.. readings]);
    }

    /// <summary>A point with its computed steps, and what was measured there.</summary>
    private sealed record FollowedPoint(string Name, ValueList<FemStep> Steps, List<(double Days, double Millimetres)> Readings);
}
