using OxyPlot;

namespace Ground.Functional.Reports;

/// <summary>The added stress, the overburden and the yield stress against depth, under a footing's centre.</summary>
internal static class StressChart
{
    // The chart runs this many widths below the base: to where the added stress has died away, or through the clay if that is near.
    private const double LeastWidths = 3;
    private const double MostWidths = 8;

    /// <summary>The axis runs this far past the greatest stress.</summary>
    private const double Headroom = 1.05;

    public static Chart? Draw(ReportLocale locale, FootingWorkings footing)
    {
        var deepest = DepthDrawn(footing);
        var points = CentreStressCurve.Of(footing, deepest);
        if (points.Count == 0)
        {
            return null;
        }

        var greatest = points.Max(point => Math.Max(point.Added + (point.Overburden ?? 0), point.Yield ?? 0));
        if (greatest is not > 0)
        {
            return null;
        }

        IEnumerable<(double X, double Y)> Curve(Func<CentreStress, double?> stressOf) =>
            points.Select(point => (stressOf(point) ?? double.NaN, point.Depth));

        var catalogue = locale.Catalogue;
        var stress = new ChartAxis(catalogue[Phrases.ChartAxisTitle.Stress], 0, Headroom * greatest, locale.Units.Stress);
        var chart = new Chart(catalogue[Phrases.ChartTitle.Stress], stress, ChartAxis.Depth(locale, deepest));
        chart.AddLine(catalogue[Phrases.ChartLegend.AddedStress], ChartColours.Vermilion, Curve(point => point.Added));
        chart.AddLine(catalogue[Phrases.ChartLegend.Overburden], ChartColours.Black, Curve(point => point.Overburden));
        chart.AddLine("σ' + Δσ", ChartColours.Blue, Curve(point => point.Overburden + point.Added));
        chart.AddLine(catalogue[Phrases.ChartLegend.YieldStress], ChartColours.Green, Curve(point => point.Yield), LineStyle.Dash);
        return chart;
    }

    private static double DepthDrawn(FootingWorkings footing)
    {
        var baseDepth = footing.Footing.Depth.Meters;
        var width = footing.Footing.Outline.ShortSide;
        var clayBottom = footing.Result.Consolidation[footing.Case.Method]?.Layers.Max(layer => layer.Bottom?.Meters) ?? 0;
        var wanted = Math.Clamp(clayBottom, baseDepth + (LeastWidths * width), baseDepth + (MostWidths * width));
        return Math.Min(wanted, footing.Case.Ground.RigidBaseDepth?.Meters ?? Valid.MostDepth);
    }
}
