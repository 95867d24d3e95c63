namespace Ground.Functional.Reports;

/// <summary>The layers with their N values, the water table and a footing.</summary>
internal static class SoilColumnDrawing
{
    private const double PlotHeight = 300;

    // The horizontal axis is one of N. Past its last label lie the footing, drawn as a slab under a column, and the layers' numbers.
    private const double LeftEdge = -1.5;
    private const double GreatestN = 50;
    private const double SlabLeft = 53;
    private const double ColumnLeft = 57.5;
    private const double ColumnRight = 59.5;
    private const double SlabRight = 64;
    private const double LayerNumbersAt = 68;
    private const double RightEdge = 70;

    /// <summary>The slab's thickness as a fraction of the depth drawn. One on the surface is drawn a quarter as thick, below it.</summary>
    private const double SlabThickness = 0.02;

    // Without a rigid base, the drawing runs a quarter past the top of the last layer, two widths below the footing, and at least 1 m.
    private const double PastLastInterface = 1.25;
    private const double WidthsBelowFooting = 2;
    private const double LeastDepth = 1;

    public static Chart Draw(ReportLocale locale, DesignCase designCase, Footing? footing)
    {
        var catalogue = locale.Catalogue;
        var column = new SoilColumn(designCase.Ground, 0);
        var deepest = DepthDrawn(designCase, column, footing);
        var title = footing is null ? Phrases.ChartTitle.SoilColumn : Phrases.ChartTitle.SoilColumnWithFooting;
        var horizontal = designCase.PenetrationTests.Count > 0
            ? new ChartAxis(catalogue[Phrases.ChartAxisTitle.NValue(GreatestN)], LeftEdge, RightEdge) { LastLabel = GreatestN }
            : new ChartAxis("", LeftEdge, RightEdge) { LastLabel = LeftEdge, HasGrid = false };

        var chart = new Chart(catalogue[title], horizontal, ChartAxis.Depth(locale, deepest), PlotHeight);
        chart.AddSoilBands(catalogue, column, LayerNumbersAt);
        if (footing is not null)
        {
            chart.AddBoxes(catalogue[Phrases.ChartLegend.Footing], ChartColours.Concrete, FootingBoxes(footing.Depth.Meters, deepest));
        }

        if (designCase.Ground.WaterTable is { } waterTable)
        {
            chart.AddWaterTable(catalogue, waterTable.Meters);
        }

        var blows = designCase.PenetrationTests.Select(test => (Math.Min(GreatestN, test.N), test.Depth.Meters));
        chart.AddLine(catalogue[Phrases.ChartLegend.NValue], ChartColours.Black, blows, hasMarkers: true, thickness: Chart.ThinLine);
        return chart;
    }

    private static double DepthDrawn(DesignCase designCase, SoilColumn column, Footing? footing)
    {
        if (designCase.Ground.RigidBaseDepth is { } rigidBase)
        {
            return rigidBase.Meters;
        }

        var explored = designCase.ExploredDepth?.Meters ?? 0;
        var pastLastInterface = PastLastInterface * column.Top(column.Count - 1);
        var belowFooting = footing is null ? 0 : footing.Depth.Meters + (WidthsBelowFooting * footing.Outline.ShortSide);
        return Math.Max(Math.Max(LeastDepth, explored), Math.Max(pastLastInterface, belowFooting));
    }

    private static ChartBox[] FootingBoxes(double baseDepth, double deepest)
    {
        var thickness = SlabThickness * deepest;
        var slab = new ChartBox(SlabLeft, Math.Max(0, baseDepth - thickness), SlabRight, Math.Max(baseDepth, thickness / 4));
        var column = new ChartBox(ColumnLeft, 0, ColumnRight, baseDepth);
        return [slab, column];
    }
}
