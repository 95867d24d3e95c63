using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>
/// The curves of plate load tests in a shaft, after the figures of Ogata, Kurachi and Koseki. A chart with nothing to draw is null.
/// </summary>
internal sealed class ShaftCharts(ReportLocale locale, ShaftAnalysis analysis)
{
    // The two displacements at which a plate's k is read, besides yield.
    public const string AtNormalisedDisplacement = "δ/√(BL) = 0.01";
    public const string AtDisplacement = "δ = 10 mm";

    // The axes of the scale effect start a little below 1 and end a little above it, or above the greatest ratio of widths.
    private const double RoomBelow = 0.9;
    private const double RoomAbove = 1.1;

    /// <summary>The axis of k/k₀ ends at this fraction of the value that the steepest guide, n = −1, comes down to.</summary>
    private const double RoomBelowGuides = 0.6;

    private Catalogue Catalogue => locale.Catalogue;

    /// <summary>False if the analysis stopped before some plate had been loaded.</summary>
    public static bool EveryPlateHasACurve(ShaftAnalysis analysis) => analysis.Plates.All(plate => plate.Curve.Count > 0);

    /// <summary>Each plate's pressure against its displacement over √(BL).</summary>
    public Chart? LoadCurves()
    {
        if (!EveryPlateHasACurve(analysis))
        {
            return null;
        }

        var displacement = new ChartAxis("δ/√(BL)", 0, analysis.Test.Limit);
        var chart = new Chart(Catalogue[Phrases.ChartTitle.PlateCurves], displacement, PressureAxis(analysis.Plates));
        foreach (var (index, plate) in analysis.Plates.Index())
        {
            var size = Math.Sqrt(plate.Plate.Area);
            var points = plate.Curve.Select(point => (point.Displacement.Meters / size, point.Pressure.Kilopascals));
            chart.AddFamilyCurve(plate.Name, index, points.Prepend((0, 0)));
        }

        return chart;
    }

    /// <summary>k/k₀ against B/B₀, where the narrowest plate has k₀ and B₀, with some power laws as guides.</summary>
    public Chart? ScaleEffect()
    {
        var plates = analysis.Series.OrderBy(plate => plate.Plate.Width.Meters).ToList();
        var narrowest = plates[0];

        double WidthRatio(ShaftPlateResult plate) => plate.Plate.Width.Meters / narrowest.Plate.Width.Meters;

        var widest = WidthRatio(plates[^1]);
        if (!EveryPlateHasACurve(analysis) || widest == 1)
        {
            return null;
        }

        var chart = new Chart(
            Catalogue[Phrases.ChartTitle.ScaleEffect],
            new("B/B₀", RoomBelow, RoomAbove * widest) { IsLogarithmic = true },
            new("k/k₀", RoomBelowGuides / widest, RoomAbove) { IsLogarithmic = true });

        void AddRatios(string name, OxyColor colour, Func<ShaftPlateResult, ShaftPoint?> pointOf)
        {
            double K(ShaftPlateResult plate) => pointOf(plate)?.Coefficient.KilonewtonsPerCubicMeter ?? double.NaN;

            chart.AddLine(name, colour, plates.Select(plate => (WidthRatio(plate), K(plate) / K(narrowest))), hasMarkers: true);
        }

        void AddGuide(string name, double exponent, LineStyle style) =>
            chart.AddLine(name, ChartColours.Black, [(1, 1), (widest, Math.Pow(widest, exponent))], style, thickness: Chart.ThinLine);

        AddRatios(Catalogue[Phrases.ChartLegend.AtYield], ChartColours.Blue, plate => plate.AtYield);
        AddRatios(AtNormalisedDisplacement, ChartColours.Vermilion, plate => plate.AtNormalisedDisplacement);
        AddRatios(AtDisplacement, ChartColours.Green, plate => plate.AtDisplacement);
        AddGuide("n = −1/2", -0.5, LineStyle.Dot);
        AddGuide("n = −3/4", -0.75, LineStyle.Dash);
        AddGuide("n = −1", -1, LineStyle.DashDot);
        return chart;
    }

    /// <summary><see cref="BesideRule"/> for the first plate that has it.</summary>
    public Chart? FirstBesideRule() =>
        EveryPlateHasACurve(analysis) ? analysis.Plates.Select(BesideRule).FirstOrDefault(chart => chart is not null) : null;

    /// <summary>A plate's curve, beside the straight line that the road-bridge rule gives from each of its measured moduli.</summary>
    public Chart? BesideRule(ShaftPlateResult plate)
    {
        if (plate.Rules.Count == 0 || plate.Curve.Count == 0)
        {
            return null;
        }

        var last = plate.Curve[^1].Displacement;
        var displacement = new ChartAxis("δ", 0, last.Millimeters, locale.Units.Settlement);
        var chart = new Chart(Catalogue[Phrases.ChartTitle.BesideRule(plate.Name)], displacement, PressureAxis([plate]));

        var computed = plate.Curve.Select(point => (point.Displacement.Millimeters, point.Pressure.Kilopascals));
        chart.AddLine(Catalogue[Phrases.ChartLegend.Analysis], ChartColours.Black, computed.Prepend((0, 0)));
        foreach (var (index, (measured, rule)) in plate.Plate.Moduli.Zip(plate.Rules).Index())
        {
            var pressure = rule.Coefficient.KilonewtonsPerCubicMeter * last.Meters;
            var name = Catalogue[measured.Test.Name()];
            chart.AddLine(name, ChartColours.OfCurve(index), [(0, 0), (last.Millimeters, pressure)], LineStyle.Dash);
        }

        return chart;
    }

    private ChartAxis PressureAxis(IEnumerable<ShaftPlateResult> plates)
    {
        var greatest = plates.SelectMany(plate => plate.Curve).Max(point => point.Pressure.Kilopascals);
        return new(Catalogue[Phrases.ChartAxisTitle.PlatePressure], 0, ChartAxis.Headroom * greatest, locale.Units.Stress);
    }
}
