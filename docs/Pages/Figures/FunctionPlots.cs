using OxyPlot;

namespace Ground.Functional.Pages;

/// <summary>Draws functions on the report's own charts.</summary>
internal static class FunctionPlots
{
    private const int CurveSteps = 60;
    private const int ProfileSteps = 120;

    public static ChartAxis LogAxis(string title, double from, double to) => new(title, from, to) { IsLogarithmic = true };

    /// <summary>Adds a curve of y against x.</summary>
    public static void AddCurve(
        this Chart chart, string? name, OxyColor colour, Func<double, double> y, LineStyle style = LineStyle.Solid, int steps = CurveSteps)
    {
        var points = chart.Horizontal.Values(steps + 1).Select(x => (x, y(x)));
        chart.AddLine(name, colour, points, style);
    }

    /// <summary>Adds a curve of x against y, such as a depth.</summary>
    public static void AddProfile(this Chart chart, string name, OxyColor colour, Func<double, double> x) =>
        chart.AddLine(name, colour, chart.Vertical.Values(ProfileSteps + 1).Select(y => (x(y), y)));

    /// <summary>Adds an entry to the legend alone, as a line of one point.</summary>
    public static void AddLegendEntry(this Chart chart, string name, LineStyle style) =>
        chart.AddLine(name, ChartColours.Black, [(chart.Horizontal.From, chart.Vertical.From)], style);

    /// <summary>A function of x and y on a grid that fills the plot, indexed by x and then y.</summary>
    public static double[,] SampleOverPlot(this Chart chart, Func<double, double, double> valueAt)
    {
        var grid = new double[CurveSteps + 1, CurveSteps + 1];
        foreach (var (i, x) in chart.Horizontal.Values(CurveSteps + 1).Index())
        {
            foreach (var (j, y) in chart.Vertical.Values(CurveSteps + 1).Index())
            {
                grid[i, j] = valueAt(x, y);
            }
        }

        return grid;
    }
}
