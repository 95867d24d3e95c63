using OxyPlot;
using static Ground.Functional.Pages.FunctionPlots;
using static Ground.Functional.Pages.UnitCircleProblem;

namespace Ground.Functional.Pages;

/// <summary>Hirai and Kamei's figures 7 to 12, which set the approximations beside the exact solution.</summary>
internal static class HiraiKameiFigures
{
    private static readonly PlottedMethod Exact = new(SettlementMethod.Exact, "exact", LineStyle.Solid);
    private static readonly PlottedMethod Thickness = new(SettlementMethod.EquivalentThickness, "equivalent thickness", LineStyle.Dash);
    private static readonly PlottedMethod Guideline = new(SettlementMethod.Steinbrenner, "guideline", LineStyle.LongDashDot);
    private static readonly PlottedMethod[] AllMethods = [Exact, Thickness, Guideline];

    /// <summary>What a figure plots, for the ratio of moduli that marks a curve and a value of its horizontal axis.</summary>
    private delegate double PlottedResult(double modulusRatio, double x, SettlementMethod method);

    public static void Write()
    {
        Manual.SaveFigure("hirai-7", SettlementOnTwoLayers());
        Manual.SaveFigure("hirai-8", SettlementOnThreeLayers(figure: 8, Guideline));
        Manual.SaveFigure("hirai-9", SettlementOnThreeLayers(figure: 9, Thickness));
        Manual.SaveFigure("hirai-10", StressUnderOneLayer());
        Manual.SaveFigure("hirai-11", StressUnderTwoLayersByModulus());
        Manual.SaveFigure("hirai-12", StressUnderTwoLayersByRadius());
    }

    private static Chart SettlementOnTwoLayers()
    {
        static double Result(double ratio, double thickness, SettlementMethod method) => Settlement(Layered((thickness, ratio)), method);

        var chart = new Chart("Figure 7: settlement on two layers", new("H/a", 0, 6), LogAxis("F = S·E2/(aq)", 0.03, 2));
        AddFamilies(chart, AllMethods, "E1/E2", [2, 10, 100], Result);
        return chart;
    }

    private static Chart SettlementOnThreeLayers(int figure, PlottedMethod approximation)
    {
        // The half-space alone settles by 2(1 − ν²)·aq/E3.
        const double HalfSpaceSettlement = 1.5;

        static double Result(double middleModulus, double upperShare, SettlementMethod method)
        {
            var ground = Layered((2 * upperShare, 100), (2 * (1 - upperShare), middleModulus));
            return Settlement(ground, method) / HalfSpaceSettlement;
        }

        var title = $"Figure {figure}: settlement on three layers, H/a = 2, E1/E3 = 100";
        var chart = new Chart(title, new("H1/(H1 + H2)", 0, 1), new("F = S·E3/(1.5aq)", 0, 0.8));
        AddFamilies(chart, [Exact, approximation], "E2/E3", [2, 10, 50], Result);
        return chart;
    }

    private static Chart StressUnderOneLayer()
    {
        static double Result(double ratio, double radiusOverThickness, SettlementMethod method) =>
            InterfaceStress(Layered((1 / radiusOverThickness, ratio)), method);

        var chart = new Chart("Figure 10: stress at the interface of two layers", new("a/H", 0.1, 4), new("Stress / q", 0, 1));
        AddFamilies(chart, AllMethods, "E1/E2", [2, 10, 100], Result);
        return chart;
    }

    private static Chart StressUnderTwoLayersByModulus()
    {
        static double Result(double ratio, double middleModulus, SettlementMethod method) =>
            InterfaceStress(Layered((1, ratio * middleModulus), (1, middleModulus)), method);

        const string Title = "Figure 11: stress under the second of three layers, a = H1 = H2";
        var chart = new Chart(Title, LogAxis("E2/E3", 1, 200), LogAxis("Stress / q", 0.001, 1));
        AddFamilies(chart, AllMethods, "E1/E2", [2, 20, 200], Result);
        return chart;
    }

    private static Chart StressUnderTwoLayersByRadius()
    {
        const double MiddleModulus = 2;

        static double Result(double ratio, double radiusOverThickness, SettlementMethod method)
        {
            var thickness = 1 / radiusOverThickness;
            return InterfaceStress(Layered((thickness, MiddleModulus * ratio), (thickness, MiddleModulus)), method);
        }

        var chart = new Chart("Figure 12: the same for E2/E3 = 2 and H1 = H2", LogAxis("a/H2", 0.1, 3.2), LogAxis("Stress / q", 0.0001, 1));
        AddFamilies(chart, AllMethods, "E1/E2", [2, 20, 200], Result);
        return chart;
    }

    /// <summary>Adds a curve for each method and ratio. Its colour tells the ratio, and its style the method.</summary>
    private static void AddFamilies(Chart chart, PlottedMethod[] methods, string ratioName, double[] ratios, PlottedResult result)
    {
        foreach (var plotted in methods)
        {
            foreach (var (index, ratio) in ratios.Index())
            {
                var name = plotted == Exact ? $"{ratioName} = {ratio}" : null;
                chart.AddCurve(name, ChartColours.OfCurve(index), x => result(ratio, x, plotted.Method), plotted.Style);
            }
        }

        foreach (var plotted in methods)
        {
            chart.AddLegendEntry(plotted.Name, plotted.Style);
        }
    }

    /// <summary>A method, with its name in the legend and the style of its lines.</summary>
    private sealed record PlottedMethod(SettlementMethod Method, string Name, LineStyle Style);
}
