namespace Ground.Functional.Reports;

/// <summary>How far from its centre a footing's resultant lies, in its worst combination.</summary>
internal static class EccentricitySection
{
    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        if (footing.CheckOf(CheckKind.Eccentricity) is not { Workings: DesignLoad load } check)
        {
            return;
        }

        var steps = new DesignLoadSteps(document, footing, load);
        document.AddSection(Phrases.ReportStability.EccentricityHeading(load.Situation.Name));
        steps.WriteForces();
        steps.WriteEffectiveVertical();
        steps.WriteEccentricity();
        if (check.DemandValue is { } relative)
        {
            var step = RelativeStep(footing.Footing.Outline, load.Effective.Eccentricity, document.Units.Length);
            document.AddStep(step with { Result = ReportFormat.Number(relative, "0.000") });
        }

        CheckSteps.WriteVerdict(document, check, "(e/B) / (e/B)_{max}");
    }

    private static CalculationStep RelativeStep(Outline outline, (double X, double Y) e, DisplayUnit length)
    {
        var ex = length.Number(Math.Abs(e.X));
        var ey = length.Number(Math.Abs(e.Y));
        var width = length.Number(outline.Width);
        return outline.Shape switch
        {
            FootingShape.Rectangle => new("e/B = ((e_{x}/B_{x})^{2} + (e_{y}/B_{y})^{2})^{1/2}")
            {
                Numbers = $"(({ex} / {width})^{{2}} + ({ey} / {length.Number(outline.Length)})^{{2}})^{{1/2}}",
            },
            FootingShape.Circle => new("e/B = (e_{x}^{2} + e_{y}^{2})^{1/2} / B")
            {
                Numbers = $"({ex}^{{2}} + {ey}^{{2}})^{{1/2}} / {width}",
            },
            FootingShape.Strip => new("e/B = e_{x} / B") { Numbers = $"{ex} / {width}" },
            FootingShape.Polygon => new("e/B") { Source = Phrases.ReportStability.PolygonWidth },
        };
    }
}
