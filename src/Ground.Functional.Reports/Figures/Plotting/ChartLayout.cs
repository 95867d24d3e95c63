using System.Globalization;
using OxyPlot;
using OxyPlot.Legends;

namespace Ground.Functional.Reports;

/// <summary>
/// The layout round a chart's plot, in pixels, and its export as SVG. The plot's area is fixed, so that a plan or a section can be drawn
/// to scale. Names go in a legend beside it, where they cover nothing.
/// </summary>
internal static class ChartLayout
{
    public const double PlotWidth = 410;

    private const double Width = 660;
    private const double LeftMargin = 76;
    private const double TopMargin = 12;
    private const double BottomMargin = 46;
    private const double TitleHeight = 22;
    private const double LegendGap = 10;

    /// <summary>A viewer takes each character from the first of these that has it.</summary>
    private const string Fonts = "Helvetica, Arial, 'Hiragino Sans', 'Yu Gothic', Meiryo, 'Noto Sans CJK JP', sans-serif";

    /// <summary>A plot with no axes and no curves yet.</summary>
    public static PlotModel EmptyModel()
    {
        var legend = new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.RightTop,
            LegendSymbolLength = 22,
            LegendLineSpacing = 4,
            LegendMargin = LegendGap,
            LegendMaxWidth = Width - LeftMargin - PlotWidth - LegendGap,
        };
        return new()
        {
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            DefaultFont = Fonts,
            DefaultFontSize = 11,
            TitleFontSize = 12,
            TitleFontWeight = FontWeights.Normal,
            Padding = new(0),
            Legends = { legend },
        };
    }

    public static string ToSvg(PlotModel model, double plotHeight, string? title)
    {
        var height = TopMargin + plotHeight + BottomMargin + (title is null ? 0 : TitleHeight);
        var exporter = new SvgExporter
        {
            Width = Width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new ChartTextMeasurer(),
        };

        // A trial export shows how much room the title and the legend leave. The margins then take whatever the plot does not need.
        model.Title = title;
        model.PlotMargins = new(LeftMargin, TopMargin, 0, BottomMargin);
        exporter.ExportToString(model);
        var rightMargin = model.PlotArea.Width - PlotWidth;
        var bottomMargin = BottomMargin + model.PlotArea.Height - plotHeight;
        model.PlotMargins = new(LeftMargin, TopMargin, rightMargin, bottomMargin);

        return Scalable(exporter.ExportToString(model), height);
    }

    /// <summary>Drops whatever precedes the svg element, and gives it a view box so that it can shrink to fit a page.</summary>
    private static string Scalable(string svg, double height)
    {
        const string Opening = "<svg";
        var afterOpening = svg[(svg.IndexOf(Opening, StringComparison.Ordinal) + Opening.Length)..];
        return Invariant($"{Opening} role=\"img\" viewBox=\"0 0 {Width} {height}\"{afterOpening}\n").ReplaceLineEndings("\n");
    }
}
