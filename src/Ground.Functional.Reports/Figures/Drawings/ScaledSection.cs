namespace Ground.Functional.Reports;

/// <summary>A vertical section of the ground, with one scale across and down.</summary>
internal static class ScaledSection
{
    /// <summary>The section is at least this many times as wide and as high as what it holds.</summary>
    private const double Margin = 1.2;

    // The plot's height in pixels.
    private const double LeastHeight = 130;
    private const double GreatestHeight = 260;

    // A footing's thickness as a fraction of the depth drawn: above its base, or below the surface if it stands there.
    private const double FootingThickness = 0.04;
    private const double SurfaceFootingThickness = 0.01;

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

    /// <summary>Adds a footing about x = 0, and the water table if it lies within the section.</summary>
    public static void AddFootingAndWater(this Chart chart, Catalogue catalogue, double halfWidth, double baseDepth, SoilProfile ground)
    {
        var deepest = chart.Vertical.From;
        var top = Math.Max(0, baseDepth - (FootingThickness * deepest));
        var bottom = Math.Max(baseDepth, SurfaceFootingThickness * deepest);
        chart.AddBoxes(catalogue[Phrases.ChartLegend.Footing], ChartColours.Concrete, [new(-halfWidth, top, halfWidth, bottom)]);
        chart.AddWaterIfWithin(catalogue, ground);
    }

    /// <summary>Adds the water table, unless it lies below the section.</summary>
    public static void AddWaterIfWithin(this Chart chart, Catalogue catalogue, SoilProfile ground)
    {
        if (ground.WaterTable is { } waterTable && waterTable.Meters < chart.Vertical.From)
        {
            chart.AddWaterTable(catalogue, waterTable.Meters);
        }
    }
}
