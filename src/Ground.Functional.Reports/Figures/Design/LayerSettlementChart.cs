namespace Ground.Functional.Reports;

/// <summary>Each layer's settlement as a bar: its immediate settlement, and then its consolidation.</summary>
internal static class LayerSettlementChart
{
    // Along the axis of the layers' numbers: half a bar's thickness, and the room beyond the first and last numbers.
    private const double HalfBar = 0.35;
    private const double EndRoom = 0.6;

    // In pixels.
    private const double HeightPerLayer = 22;
    private const double LeastHeight = 90;

    public static Chart? Draw(ReportLocale locale, FootingWorkings footing)
    {
        var bars = BarsOf(footing.Result, footing.Case.Method);
        if (!bars.Exists(bar => bar.Total > 0))
        {
            return null;
        }

        var catalogue = locale.Catalogue;
        var settlement = ChartAxis.SettlementAcross(locale, bars.Max(bar => bar.Total), Math.Min(0, bars.Min(bar => bar.Immediate)));
        var layers = new ChartAxis(catalogue[Phrases.ChartAxisTitle.Layer], bars[^1].Number + EndRoom, bars[0].Number - EndRoom)
        {
            IsWholeNumbers = true,
        };
        var plotHeight = Math.Clamp(HeightPerLayer * bars.Count, LeastHeight, Chart.UsualHeight);

        var immediate = bars.Select(bar => bar.Box(0, bar.Immediate));
        var consolidation = bars.Where(bar => bar.Total != bar.Immediate).Select(bar => bar.Box(bar.Immediate, bar.Total));

        var chart = new Chart(catalogue[Phrases.ChartTitle.LayerSettlement], settlement, layers, plotHeight);
        chart.AddBoxes(catalogue[Criterion.Immediate.Name()], ChartColours.Blue, immediate);
        chart.AddBoxes(catalogue[Criterion.Consolidation.Name()], ChartColours.Vermilion, consolidation);
        return chart;
    }

    private static List<LayerBar> BarsOf(FootingResult footing, SettlementMethod method)
    {
        var sublayers = footing.OwnConsolidation?.Layers ?? [];
        var consolidation = sublayers.ToLookup(sublayer => sublayer.Layer, sublayer => sublayer.Settlement.Millimeters);

        List<LayerBar> bars = [];
        foreach (var layer in footing.Immediate[method]?.Layers ?? [])
        {
            var immediate = layer.Settlement.Millimeters;
            bars.Add(new(layer.Layer + 1, immediate, immediate + consolidation[layer.Layer].Sum()));
        }

        return bars;
    }

    /// <summary>A layer by its number from 1, and its settlements in millimetres.</summary>
    private sealed record LayerBar(int Number, double Immediate, double Total)
    {
        public ChartBox Box(double from, double to) => new(from, Number - HalfBar, to, Number + HalfBar);
    }
}
