using OxyPlot;
using static Ground.Functional.Pages.FunctionPlots;
using static Ground.Functional.Pages.UnitCircleProblem;

namespace Ground.Functional.Pages;

/// <summary>The error of each approximation against the exact solution, in the <see cref="UnitCircleProblem"/>.</summary>
internal static class ErrorMaps
{
    /// <summary>Too great a result is blue, and too small a one is vermilion.</summary>
    private static readonly (double Percent, OxyColor Colour, LineStyle Style)[] Levels =
    [
        (200, ChartColours.Blue, LineStyle.Solid),
        (50, ChartColours.Blue, LineStyle.Dash),
        (10, ChartColours.Blue, LineStyle.LongDashDot),
        (-10, ChartColours.Vermilion, LineStyle.LongDashDot),
        (-50, ChartColours.Vermilion, LineStyle.Dash),
        (-80, ChartColours.Vermilion, LineStyle.Solid),
    ];

    public static void Write()
    {
        Manual.SaveFigure(
            "error-equivalent-thickness",
            TwoLayers("Settlement by equivalent thickness or modulus, two layers", SettlementMethod.EquivalentThickness, Settlement));
        Manual.SaveFigure(
            "error-steinbrenner",
            TwoLayers("Settlement by the guideline formula, two layers", SettlementMethod.Steinbrenner, Settlement));
        Manual.SaveFigure(
            "error-stress-equivalent-thickness",
            TwoLayers("Interface stress by equivalent thickness", SettlementMethod.EquivalentThickness, InterfaceStress));
        Manual.SaveFigure(
            "error-stress-steinbrenner",
            TwoLayers("Interface stress by the guideline formula", SettlementMethod.Steinbrenner, InterfaceStress));
        Manual.SaveFigure(
            "error-three-layers-thickness",
            ThreeLayers("Settlement by equivalent thickness, three layers, a = H1 = H2", SettlementMethod.EquivalentThickness));
        Manual.SaveFigure(
            "error-three-layers-modulus",
            ThreeLayers("Settlement by equivalent modulus, three layers, a = H1 = H2", SettlementMethod.EquivalentModulus));
    }

    private static Chart TwoLayers(string title, SettlementMethod method, Func<SoilProfile, SettlementMethod, double> result)
    {
        var chart = new Chart(title, ModulusRatioAxis("E1/E2 (soft over stiff is on the left)"), LogAxis("H/a", 0.1, 10));
        AddErrorContours(chart, (modulus, thickness) => PercentError(Layered((thickness, modulus)), method, result));
        return chart;
    }

    private static Chart ThreeLayers(string title, SettlementMethod method)
    {
        var chart = new Chart(title, ModulusRatioAxis("E1/E3"), ModulusRatioAxis("E2/E3"));
        AddErrorContours(chart, (upper, middle) => PercentError(Layered((1, upper), (1, middle)), method, Settlement));
        return chart;
    }

    private static ChartAxis ModulusRatioAxis(string title) => LogAxis(title, 0.001, 1000);

    private static double PercentError(SoilProfile ground, SettlementMethod method, Func<SoilProfile, SettlementMethod, double> result) =>
        100 * ((result(ground, method) / result(ground, SettlementMethod.Exact)) - 1);

    /// <summary>A level that the error never passes is kept out of the legend.</summary>
    private static void AddErrorContours(Chart chart, Func<double, double, double> percentErrorAt)
    {
        var errors = chart.SampleOverPlot(percentErrorAt);
        foreach (var (percent, colour, style) in Levels)
        {
            var isPassed = errors.Cast<double>().Any(error => percent > 0 ? error > percent : error < percent);
            if (isPassed)
            {
                chart.AddContour($"{percent:+0;-0;0}%", colour, errors, percent, style);
            }
        }
    }
}
