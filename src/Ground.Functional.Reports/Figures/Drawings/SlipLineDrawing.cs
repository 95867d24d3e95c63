namespace Ground.Functional.Reports;

/// <summary>The critical composite slip line under a footing, in a section drawn to scale.</summary>
internal static class SlipLineDrawing
{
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
        var extent = new ChartBox(-halfWidth, Top: 0, line.Max(point => point.X), line.Max(point => point.Y));
        var chart = ScaledSection.Round(locale, Phrases.ChartTitle.SlipLine, extent, ground);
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
}
