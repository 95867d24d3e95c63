using OxyPlot;

namespace Ground.Functional.Pages;

/// <summary>Draws functions on the report's own charts.</summary>
internal static class Curves
{
    public static Scale Axis(string title, double from, double to, bool isLog = false) => new(title, null, from, to, isLog);

    /// <summary>A curve of y against x.</summary>
    public static Chart Curve(this Chart chart, string? name, int? colour, Func<double, double> y, LineStyle style = LineStyle.Solid, int steps = 60) =>
        chart.Line(name, colour, chart.Across.Values(steps + 1).Select(x => (x, y(x))), style);

    /// <summary>A curve of x against y, such as a depth.</summary>
    public static Chart Profile(this Chart chart, string name, int colour, Func<double, double> x) => chart.Line(name, colour, chart.Up.Values(121).Select(y => (x(y), y)));

    /// <summary>An entry in the legend alone.</summary>
    public static Chart Key(this Chart chart, string name, LineStyle style) => chart.Line(name, null, [(chart.Across.From, chart.Up.From)], style);

    /// <summary>Lines of equal error, in percent.</summary>
    public static Chart Contours(this Chart chart, Func<double, double, double> value, params (double Level, int Colour, LineStyle Style)[] levels)
    {
        double[] xs = [.. chart.Across.Values(61)], ys = [.. chart.Up.Values(61)];
        var grid = new double[xs.Length, ys.Length];
        for (var i = 0; i < grid.Length; i++)
        {
            grid[i / ys.Length, i % ys.Length] = value(xs[i / ys.Length], ys[i % ys.Length]);
        }

        return levels.Where(each => grid.Cast<double>().Any(at => Math.Sign(each.Level) * (at - each.Level) > 0))
            .Aggregate(chart, (sofar, each) => sofar.Contour($"{each.Level:+0;-0;0}%", each.Colour, grid, each.Level, each.Style));
    }
}
