namespace Ground.Functional.Reports;

/// <summary>How the ground under a footing fails, by limit analysis, in a section drawn to scale.</summary>
internal static class MechanismDrawing
{
    /// <summary>Null if the footing has no bounds.</summary>
    public static Chart? Draw(ReportLocale locale, FootingWorkings footing, LimitCapacity? bounds)
    {
        if (bounds?.Mechanism is not { } mechanism)
        {
            return null;
        }

        var baseDepth = footing.Footing.Depth.Meters;
        var halfWidth = mechanism.Section.HalfWidth;
        var shading = new MechanismShading(mechanism, baseDepth);
        (double X, double Y)[] points = [(-halfWidth, baseDepth), (halfWidth, baseDepth), .. shading.Points];
        var extent = new ChartBox(points.Min(point => point.X), Top: 0, points.Max(point => point.X), points.Max(point => point.Y));

        var section = LimitAnalysisSteps.NameOf(mechanism.Section);
        var title = mechanism.IsSymmetric ? Phrases.ChartTitle.HalfMechanism(section) : Phrases.ChartTitle.Mechanism(section);
        var chart = ScaledSection.Round(locale, title, extent, footing.Case.Ground);
        chart.AddFootingAndWater(locale.Catalogue, halfWidth, baseDepth, footing.Case.Ground);
        shading.AddTo(chart, locale.Catalogue);
        return chart;
    }
}
