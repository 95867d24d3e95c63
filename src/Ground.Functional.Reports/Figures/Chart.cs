using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Ground.Functional.Reports;

/// <summary>An axis, whose values are given in the library's units and shown in its own. It is marked up to <c>Ticks</c>.</summary>
internal sealed record Scale(string Title, Unit? Unit, double From, double To, bool IsLog = false, bool IsWhole = false, double Ticks = double.PositiveInfinity)
{
    public double Shown(double value) => value * (Unit?.Scale ?? 1);

    /// <summary>Values from one end to the other, evenly spaced as drawn.</summary>
    public IEnumerable<double> Values(int count) => Enumerable.Range(0, count).Select(i => IsLog ? From * Math.Pow(To / From, i / (count - 1.0)) : double.Lerp(From, To, i / (count - 1.0)));

    public Axis ToAxis(AxisPosition position)
    {
        Axis axis = IsLog ? new LogarithmicAxis() : new LinearAxis();
        (axis.Position, axis.Title, axis.Minimum, axis.Maximum) = (position, Unit is null ? Title : $"{Title} ({Unit.Name})", Shown(Math.Min(From, To)), Shown(Math.Max(From, To)));
        (axis.StartPosition, axis.EndPosition) = From < To ? (0, 1) : (1, 0);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.AxisTitleDistance) = (Ticks < 0 ? LineStyle.None : LineStyle.Solid, OxyColor.FromRgb(230, 230, 230), position == AxisPosition.Left ? 20 : 6);
        (axis.MinorTickSize, axis.IntervalLength, axis.MinimumMajorStep) = (0, IsWhole ? 16 : position == AxisPosition.Left ? 36 : 64, IsWhole ? 1 : 0);
        axis.LabelFormatter = value => value <= Ticks ? Voice.Number(value, "0.######") : "";
        axis.TickStyle = double.IsFinite(Ticks) ? TickStyle.None : TickStyle.Outside;
        return axis;
    }
}

/// <summary>A figure in the report's one style. The plot's area is fixed, so that a plan or a section can be drawn to scale, and names go in a legend beside it, where they cover nothing.</summary>
internal sealed class Chart
{
    public const double PlotWidth = 410;

    private const double Width = 660, Left = 76, Top = 12, Bottom = 46, TitleHeight = 22;

    // Okabe and Ito's colours, which readers with any kind of colour vision can tell apart.
    private static readonly OxyColor[] Colours = [.. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9" }.Select(OxyColor.Parse)];

    private readonly PlotModel model;
    private readonly double plotHeight;

    public Chart(string title, Scale across, Scale up, double plotHeight = 230)
    {
        (Title, Across, Up, this.plotHeight) = (title, across, up, plotHeight);
        model = new()
        {
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, 'Hiragino Sans', 'Yu Gothic', Meiryo, 'Noto Sans CJK JP', sans-serif",
            DefaultFontSize = 11,
            TitleFontSize = 12,
            TitleFontWeight = FontWeights.Normal,
            Padding = new(0),
        };
        model.Axes.Add(across.ToAxis(AxisPosition.Bottom));
        model.Axes.Add(up.ToAxis(AxisPosition.Left));
        model.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop, LegendSymbolLength = 22, LegendLineSpacing = 4, LegendMargin = 10 });
    }

    public string Title { get; }

    public Scale Across { get; }

    public Scale Up { get; }

    public static OxyColor Fill(SoilKind? soil) => OxyColor.Parse(soil switch { SoilKind.Sand => "#80F3DC96", SoilKind.Clay => "#80B4D3E6", SoilKind.Rock => "#80C4B6AC", _ => "#80E4E4E4" });

    /// <summary>A null colour is black, a null name keeps it out of the legend, and NaN breaks the line.</summary>
    public Chart Line(string? name, int? colour, IEnumerable<(double X, double Y)> points, LineStyle style = LineStyle.Solid, bool hasMarkers = false, double thickness = 1.6)
    {
        var series = new LineSeries { Title = name is null ? null : Plain(name), Color = Colour(colour), LineStyle = style, StrokeThickness = thickness, MarkerType = hasMarkers ? MarkerType.Circle : MarkerType.None, MarkerFill = Colour(colour), MarkerSize = 2.5 };
        series.Points.AddRange(points.Select(point => new DataPoint(Across.Shown(point.X), Up.Shown(point.Y))));
        if (series.Points.Exists(point => point.IsDefined()))
        {
            model.Series.Add(series);
        }

        return this;
    }

    /// <summary>One of up to twelve curves that users have named; the second six are dashed.</summary>
    public Chart Named(string name, int index, IEnumerable<(double X, double Y)> points) =>
        index < 2 * Colours.Length ? Line(string.Concat(name.EnumerateRunes().Take(name.Any(letter => letter > '\u2E7F') ? 11 : 20)), index, points, index < Colours.Length ? LineStyle.Solid : LineStyle.Dash) : this;

    public Chart Level(string? name, int? colour, double y, LineStyle style = LineStyle.Dash) => Line(name, colour, [(Across.From, y), (Across.To, y)], style, thickness: 1.1);

    public Chart Upright(string name, int? colour, double x, LineStyle style = LineStyle.Dash) => Line(name, colour, [(x, Up.From), (x, Up.To)], style, thickness: 1.1);

    public Chart Boxes(string? name, OxyColor fill, IEnumerable<(double Left, double Top, double Right, double Bottom)> boxes)
    {
        var series = new RectangleBarSeries { Title = name, FillColor = fill, StrokeColor = OxyColor.FromRgb(110, 110, 110), StrokeThickness = 0.5, LabelFormatString = null };
        foreach (var box in boxes)
        {
            series.Items.Add(new(Across.Shown(box.Left), Up.Shown(box.Top), Across.Shown(box.Right), Up.Shown(box.Bottom)));
        }

        if (series.Items.Count > 0)
        {
            model.Series.Add(series);
        }

        return this;
    }

    public Chart Bars(string name, int colour, IEnumerable<(double Left, double Top, double Right, double Bottom)> boxes) => Boxes(name, Colours[colour], boxes);

    /// <summary>A line of equal value on a grid that fills the plot.</summary>
    public Chart Contour(string name, int colour, double[,] grid, double level, LineStyle style = LineStyle.Solid)
    {
        double[] Along(Scale scale, int count) => [.. scale.Values(count).Select(scale.Shown)];

        model.Series.Add(new LineSeries { Title = name, Color = Colours[colour], LineStyle = style, StrokeThickness = 1.2 });
        model.Series.Add(new ContourSeries
        {
            ColumnCoordinates = Along(Across, grid.GetLength(0)),
            RowCoordinates = Along(Up, grid.GetLength(1)),
            Data = grid,
            ContourLevels = [level],
            Color = Colours[colour],
            LineStyle = style,
            StrokeThickness = 1.2,
            LabelStep = int.MaxValue,
            LabelFormatString = "' '",
            LabelBackground = OxyColors.Undefined,
        });
        return this;
    }

    /// <summary>Text centred on a point.</summary>
    public Chart Label(string text, double x, double y)
    {
        model.Annotations.Add(new TextAnnotation
        {
            Text = Plain(text),
            TextPosition = new(Across.Shown(x), Up.Shown(y)),
            TextVerticalAlignment = VerticalAlignment.Middle,
            StrokeThickness = 0,
            FontSize = 9,
            Padding = new(1, 0, 1, 0),
            Background = OxyColors.White,
        });
        return this;
    }

    public string ToSvg(bool withTitle)
    {
        // The title and the legend take their room first, and the margins make up the rest.
        var height = Top + plotHeight + Bottom + (withTitle ? TitleHeight : 0);
        (model.Title, model.PlotMargins) = (withTitle ? Title : null, new(Left, Top, 0, Bottom));
        ((Legend)model.Legends[0]).LegendMaxWidth = Width - Left - PlotWidth - 10;
        var exporter = new SvgExporter { Width = Width, Height = height, IsDocument = false, UseVerticalTextAlignmentWorkaround = true, TextMeasurer = new Measurer() };
        exporter.ExportToString(model);
        model.PlotMargins = new(Left, Top, model.PlotArea.Width - PlotWidth, Bottom + model.PlotArea.Height - plotHeight);
        var svg = exporter.ExportToString(model);
        return Invariant($"<svg role=\"img\" viewBox=\"0 0 {Width} {height}\"{svg[(svg.IndexOf("<svg", StringComparison.Ordinal) + 4)..]}\n").ReplaceLineEndings("\n");
    }

    /// <summary>The plotting library would take a brace for the start of a subscript.</summary>
    private static string Plain(string text) => Voice.Clean(text).Replace("{", "\u200B{", StringComparison.Ordinal);

    private static OxyColor Colour(int? index) => index is { } given ? Colours[given % Colours.Length] : OxyColors.Black;

    /// <summary>The exporter's own measure knows no Japanese, and is narrower than the fonts that readers have.</summary>
    private sealed class Measurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(fontSize * (text ?? "").Sum(letter => letter > '\u2E7F' ? 1.02 : 0.56), 1.2 * fontSize);
    }
}
