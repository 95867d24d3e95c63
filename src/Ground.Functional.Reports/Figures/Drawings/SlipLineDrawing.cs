namespace Ground.Functional.Reports;

/// <summary>The critical composite slip line under a footing, in a section drawn to scale.</summary>
internal static class SlipLineDrawing
{
    /// <summary>The section is at least this many times as wide and as deep as the slip line.</summary>
    private const double Margin = 1.2;

    // The plot's height in pixels.
    private const double LeastHeight = 130;
    private const double GreatestHeight = 260;

    // The footing's thickness as a fraction of the depth drawn: above its base, or below the surface if it stands there.
    private const double FootingThickness = 0.04;
    private const double SurfaceFootingThickness = 0.01;

    public static Chart? Draw(ReportLocale locale, FootingWorkings footing)
    {
        if (footing.Result.Bearing[BearingMethod.Slices] is not SlipCapacity slip)
        {
            return null;
        }

        // The line starts at the footing's left edge, and x is measured from its centre.
        var baseDepth = footing.Footing.Depth.Meters;
        var halfWidth = -slip.Line[0].X.Meters;
        var line = slip.Line.Select(point => (X: point.X.Meters, Y: baseDepth + point.Depth.Meters)).ToList();

        var catalogue = locale.Catalogue;
        var ground = footing.Case.Ground;
        var chart = SectionRound(locale, -halfWidth, line.Max(point => point.X), line.Max(point => point.Y), ground);
        var deepest = chart.Vertical.From;

        var top = Math.Max(0, baseDepth - (FootingThickness * deepest));
        var bottom = Math.Max(baseDepth, SurfaceFootingThickness * deepest);
        chart.AddBoxes(catalogue[Phrases.ChartLegend.Footing], ChartColours.Concrete, [new(-halfWidth, top, halfWidth, bottom)]);
        if (ground.WaterTable is { } waterTable && waterTable.Meters < deepest)
        {
            chart.AddWaterTable(catalogue, waterTable.Meters);
        }

        if (baseDepth + slip.WeakGround?.Depth.Meters is { } plane && plane < deepest)
        {
            chart.AddHorizontalRule(catalogue[Phrases.ChartLegend.CountedAsWeak], ChartColours.Vermilion, plane);
        }

        chart.AddLine(catalogue[Phrases.ChartLegend.SlipLine], ChartColours.Vermilion, line, thickness: 2);
        return chart;
    }

    /// <summary>A section of the ground, with one scale across and down, that holds a line of this extent in metres.</summary>
    private static Chart SectionRound(ReportLocale locale, double lineLeft, double lineRight, double lineDepth, SoilProfile ground)
    {
        var neededDepth = Margin * lineDepth;
        var neededWidth = Margin * (lineRight - lineLeft);
        var width = Math.Max(neededWidth, neededDepth * ChartLayout.PlotWidth / GreatestHeight);
        var plotHeight = Math.Max(LeastHeight, ChartLayout.PlotWidth * neededDepth / width);
        var deepest = plotHeight * width / ChartLayout.PlotWidth;
        var left = ((lineRight + lineLeft) / 2) - (width / 2);

        var catalogue = locale.Catalogue;
        var distance = new ChartAxis(catalogue[Phrases.ChartAxisTitle.Distance], left, left + width, locale.Units.Length);
        var chart = new Chart(catalogue[Phrases.ChartTitle.SlipLine], distance, ChartAxis.Depth(locale, deepest), plotHeight);
        chart.AddSoilBands(catalogue, new SoilColumn(ground, 0), left + (SoilBands.LabelsAcross * width));
        return chart;
    }
}
