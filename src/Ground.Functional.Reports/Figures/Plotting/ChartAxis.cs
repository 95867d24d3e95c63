using OxyPlot;
using OxyPlot.Axes;

namespace Ground.Functional.Reports;

/// <summary>An axis of a <see cref="Chart"/>. Its values are given in the library's own units.</summary>
/// <param name="Title">What it measures.</param>
/// <param name="From">The value at its left or lower end.</param>
/// <param name="To">The value at its right or upper end. On an axis of depth this is the smaller one.</param>
/// <param name="Unit">The unit in which it is marked; null for plain numbers.</param>
internal sealed record ChartAxis(string Title, double From, double To, DisplayUnit? Unit = null)
{
    /// <summary>An axis runs this far past its greatest value, so that no curve touches the frame.</summary>
    public const double Headroom = 1.08;

    /// <summary>The format of a round number on an axis or a contour.</summary>
    public const string LabelFormat = "0.######";

    // The room that each label needs along the axis, in pixels.
    private const double WholeNumberSpacing = 16;
    private const double VerticalSpacing = 36;
    private const double HorizontalSpacing = 64;

    // The gap between the labels and the title, in pixels.
    private const double VerticalTitleGap = 20;
    private const double HorizontalTitleGap = 6;

    public bool IsLogarithmic { get; init; }

    /// <summary>Whether it counts things, and so is marked at whole numbers only.</summary>
    public bool IsWholeNumbers { get; init; }

    public bool HasGrid { get; init; } = true;

    /// <summary>Beyond this value it has no labels, and serves only as room to draw in. Such an axis has no ticks.</summary>
    public double LastLabel { get; init; } = double.PositiveInfinity;

    /// <summary>Depth in metres, from the surface at the top.</summary>
    public static ChartAxis Depth(ReportLocale locale, double deepest) =>
        new(locale.Catalogue[Phrases.ChartAxisTitle.Depth], deepest, 0, locale.Units.Length);

    /// <summary>Settlement in millimetres, growing downward.</summary>
    public static ChartAxis SettlementDownward(ReportLocale locale, double greatest, double least = 0) =>
        new(locale.Catalogue[Phrases.ChartAxisTitle.Settlement], Headroom * greatest, Headroom * least, locale.Units.Settlement);

    /// <summary>Settlement in millimetres, growing to the right.</summary>
    public static ChartAxis SettlementAcross(ReportLocale locale, double greatest, double least = 0) =>
        new(locale.Catalogue[Phrases.ChartAxisTitle.Settlement], Headroom * least, Headroom * greatest, locale.Units.Settlement);

    /// <summary>A value in the unit in which the axis is marked.</summary>
    public double Shown(double value) => value * (Unit?.Factor ?? 1);

    /// <summary>Values from one end to the other, evenly spaced as drawn.</summary>
    public IEnumerable<double> Values(int count)
    {
        for (var i = 0; i < count; i++)
        {
            var fraction = i / (count - 1.0);
            yield return IsLogarithmic ? From * Math.Pow(To / From, fraction) : double.Lerp(From, To, fraction);
        }
    }

    public Axis ToPlotAxis(AxisPosition position)
    {
        var isVertical = position == AxisPosition.Left;
        var isReversed = !(From < To);
        var usualSpacing = isVertical ? VerticalSpacing : HorizontalSpacing;

        Axis axis = IsLogarithmic ? new LogarithmicAxis() : new LinearAxis();
        axis.Position = position;
        axis.Title = Unit is null ? Title : $"{Title} ({Unit.Symbol})";
        axis.AxisTitleDistance = isVertical ? VerticalTitleGap : HorizontalTitleGap;

        axis.Minimum = Shown(Math.Min(From, To));
        axis.Maximum = Shown(Math.Max(From, To));
        axis.StartPosition = isReversed ? 1 : 0;
        axis.EndPosition = isReversed ? 0 : 1;

        axis.MajorGridlineStyle = HasGrid ? LineStyle.Solid : LineStyle.None;
        axis.MajorGridlineColor = ChartColours.GridLine;
        axis.TickStyle = double.IsPositiveInfinity(LastLabel) ? TickStyle.Outside : TickStyle.None;
        axis.MinorTickSize = 0;

        axis.IntervalLength = IsWholeNumbers ? WholeNumberSpacing : usualSpacing;
        axis.MinimumMajorStep = IsWholeNumbers ? 1 : 0;
        axis.LabelFormatter = value => value <= LastLabel ? ReportFormat.Number(value, LabelFormat) : "";
        return axis;
    }
}
