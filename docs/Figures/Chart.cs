using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Ground.Functional.Figures;

/// <summary>An axis, and the values along it at which curves are computed.</summary>
internal sealed record Scale(string Title, double From, double To, bool IsLog = false)
{
    public IEnumerable<double> Values(int steps) =>
        Enumerable.Range(0, steps + 1).Select(i => IsLog ? From * Math.Pow(To / From, (double)i / steps) : double.Lerp(From, To, (double)i / steps));

    public Axis ToAxis(AxisPosition position)
    {
        Axis axis = IsLog ? new LogarithmicAxis() : new LinearAxis();
        (axis.Position, axis.Title, axis.Minimum, axis.Maximum) = (position, Title, Math.Min(From, To), Math.Max(From, To));
        axis.AxisTitleDistance = 16;
        (axis.StartPosition, axis.EndPosition) = From < To ? (0, 1) : (1, 0);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.StringFormat) = (LineStyle.Solid, OxyColor.FromRgb(228, 228, 228), "0.####");
        return axis;
    }
}

/// <summary>A line chart in the manual's one style.</summary>
internal sealed class Chart
{
    // Okabe and Ito's colours, which readers with any kind of colour vision can tell apart.
    private static readonly OxyColor[] Colours = [.. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9" }.Select(OxyColor.Parse)];

    private readonly PlotModel model;
    private readonly Scale across;
    private readonly Scale up;

    public Chart(string title, Scale across, Scale up)
    {
        (this.across, this.up) = (across, up);
        model = new() { Title = title, TitleFontSize = 14, TitleFontWeight = FontWeights.Normal, Background = OxyColors.White, Padding = new(10, 10, 16, 10), DefaultFont = "Helvetica, Arial, sans-serif" };
        model.Axes.Add(across.ToAxis(AxisPosition.Bottom));
        model.Axes.Add(up.ToAxis(AxisPosition.Left));
        model.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop, LegendSymbolLength = 30, LegendLineSpacing = 4 });
    }

    /// <summary>A curve of y against x. A null colour is black, and a null name keeps it out of the legend.</summary>
    public Chart Curve(string? name, int? colour, Func<double, double> y, LineStyle style = LineStyle.Solid, int steps = 60) =>
        Line(name, colour, across.Values(steps).Select(x => (x, y(x))), style);

    /// <summary>A curve of x against y, such as a depth.</summary>
    public Chart Profile(string name, int colour, Func<double, double> x) => Line(name, colour, up.Values(120).Select(y => (x(y), y)));

    public Chart Line(string? name, int? colour, IEnumerable<(double X, double Y)> points, LineStyle style = LineStyle.Solid)
    {
        var series = new LineSeries { Title = name, Color = colour is { } index ? Colours[index] : OxyColors.Black, LineStyle = style, StrokeThickness = 1.6 };
        series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        model.Series.Add(series);
        return this;
    }

    /// <summary>Lines of equal value, named in the legend: warm for negative levels and cool for positive ones.</summary>
    public Chart Contours(Func<double, double, double> value, params (double Level, int? Colour, LineStyle Style)[] levels)
    {
        double[] xs = [.. across.Values(60)], ys = [.. up.Values(60)];
        var data = new double[xs.Length, ys.Length];
        for (var i = 0; i < data.Length; i++)
        {
            data[i / ys.Length, i % ys.Length] = value(xs[i / ys.Length], ys[i % ys.Length]);
        }

        foreach (var (level, colour, style) in levels.Where(each => data.Cast<double>().Any(at => Math.Sign(each.Level) * (at - each.Level) > 0)))
        {
            Line($"{level:+0;-0;0}%", colour, [], style);
            model.Series.Add(new ContourSeries
            {
                ColumnCoordinates = xs,
                RowCoordinates = ys,
                Data = data,
                ContourLevels = [level],
                Color = colour is { } index ? Colours[index] : OxyColors.Black,
                LineStyle = style,
                StrokeThickness = 1.6,
                LabelStep = int.MaxValue,
                TextColor = OxyColors.Transparent,
                LabelBackground = OxyColors.Undefined,
            });
        }

        return this;
    }

    public Chart Note(string text, double x, double y)
    {
        model.Annotations.Add(new TextAnnotation { Text = text, TextPosition = new(x, y), StrokeThickness = 0 });
        return this;
    }

    public string ToSvg() =>
        new SvgExporter { Width = 720, Height = 400, UseVerticalTextAlignmentWorkaround = true, TextMeasurer = new Roomy() }.ExportToString(model).ReplaceLineEndings("\n") + "\n";

    /// <summary>The exporter measures text in a narrower font than readers see, and would clip the legend.</summary>
    private sealed class Roomy() : PdfRenderContext(720, 400, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(text, fontFamily, fontSize, fontWeight) is var size ? new(1.35 * size.Width, size.Height) : default;
    }
}
