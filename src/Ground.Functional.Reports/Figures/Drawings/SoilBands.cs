namespace Ground.Functional.Reports;

/// <summary>Draws the ground behind a vertical section, on a chart whose vertical axis is <see cref="ChartAxis.Depth"/>.</summary>
internal static class SoilBands
{
    /// <summary>The height that a label needs, in pixels.</summary>
    public const double LabelHeight = 11;

    /// <summary>A section has its layers' numbers this fraction of the way across, just inside its right edge.</summary>
    public const double LabelsAcross = 0.975;

    /// <summary>Adds each layer as a band in its soil's colour, with its number at an x if there is room for it.</summary>
    public static void AddSoilBands(this Chart chart, Catalogue catalogue, SoilColumn column, double labelX)
    {
        var deepest = chart.Vertical.From;
        var layers = Enumerable.Range(0, column.Count)
            .Where(layer => column.Top(layer) < deepest)
            .ToList();

        ChartBox BandOf(int layer) =>
            new(chart.Horizontal.From, column.Top(layer), chart.Horizontal.To, Math.Min(deepest, column.Bottom(layer)));

        foreach (var sameSoil in layers.GroupBy(layer => column[layer].ImpliedSoil))
        {
            var name = sameSoil.Key is { } soil ? catalogue[soil.Name()] : null;
            chart.AddBoxes(name, ChartColours.OfSoil(sameSoil.Key), sameSoil.Select(BandOf));
        }

        foreach (var layer in layers)
        {
            var band = BandOf(layer);
            var pixels = (band.Bottom - band.Top) * chart.PlotHeight / (deepest - chart.Vertical.To);
            if (pixels >= LabelHeight)
            {
                chart.AddLabel(ReportFormat.Ordinal(layer), labelX, (band.Top + band.Bottom) / 2);
            }
        }
    }

    /// <summary>Adds the water table at a depth in metres. Water above the ground is drawn at the surface.</summary>
    public static void AddWaterTable(this Chart chart, Catalogue catalogue, double depth) =>
        chart.AddHorizontalRule(catalogue[Phrases.ReportTerm.WaterTable], ChartColours.Blue, Math.Max(0, depth));
}
