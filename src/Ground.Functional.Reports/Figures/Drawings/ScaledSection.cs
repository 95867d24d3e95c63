namespace Ground.Functional.Reports;

/// <summary>A vertical section of the ground, with one scale across and down.</summary>
internal static class ScaledSection
{
    /// <summary>The section is at least this many times as wide and as high as what it holds.</summary>
    private const double Margin = 1.2;

    // The plot's height in pixels.
    private const double LeastHeight = 130;
    private const double GreatestHeight = 260;

    /// <summary>A section that holds a box, in metres across and below the surface. The box's top is zero, or above the ground.</summary>
    public static Chart Round(ReportLocale locale, Phrase title, ChartBox box, SoilProfile ground)
    {
        var neededHeight = Margin * (box.Bottom - box.Top);
        var neededWidth = Margin * (box.Right - box.Left);
        var width = Math.Max(neededWidth, neededHeight * ChartLayout.PlotWidth / GreatestHeight);
        var plotHeight = Math.Max(LeastHeight, ChartLayout.PlotWidth * neededHeight / width);
        var top = Margin * box.Top;
        var deepest = top + (plotHeight * width / ChartLayout.PlotWidth);
        var left = ((box.Right + box.Left) / 2) - (width / 2);

        var catalogue = locale.Catalogue;
        var distance = new ChartAxis(catalogue[Phrases.ChartAxisTitle.Distance], left, left + width, locale.Units.Length);
        var chart = new Chart(catalogue[title], distance, ChartAxis.Depth(locale, deepest) with { To = top }, plotHeight);
        chart.AddSoilBands(catalogue, new SoilColumn(ground, 0), left + (SoilBands.LabelsAcross * width));
        return chart;
    }
}
