namespace Ground.Functional.Reports;

/// <summary>The critical composite slip line under a footing, in a section drawn to scale.</summary>
internal static class SlipLineDrawing
{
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
        chart.AddFootingAndWater(catalogue, halfWidth, baseDepth, ground);
        if (baseDepth + slip.WeakGround?.Depth.Meters is { } plane && plane < chart.Vertical.From)
        {
            chart.AddHorizontalRule(catalogue[Phrases.ChartLegend.CountedAsWeak], ChartColours.Vermilion, plane);
        }

        chart.AddLine(catalogue[Phrases.ChartLegend.SlipLine], ChartColours.Vermilion, line, thickness: 2);
        return chart;
    }
}
