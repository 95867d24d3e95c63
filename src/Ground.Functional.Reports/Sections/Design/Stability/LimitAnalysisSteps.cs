using static Ground.Functional.Reports.ReportFormat;

namespace Ground.Functional.Reports;

/// <summary>The bounds of each section that limit analysis solved, the step from them to the footing, and the mechanism.</summary>
internal static class LimitAnalysisSteps
{
    public static void Write(ReportDocument document, FootingWorkings footing, LimitCapacity bounds)
    {
        var stress = document.Units.Stress;
        document.AddLead(Phrase.Sentences(Phrases.ReportBounds.OfFooting, FlowRule(footing.Case.Options.LimitAnalysis)));

        var table = new ReportTable<(LoadedSection Section, SectionBounds Bounds)>(bounds.Parts);
        table.AddText(Phrases.ReportBounds.Section, part => NameOf(part.Section));
        table.AddQuantities("B", document.Units.Length, part => 2 * part.Section.HalfWidth);
        table.AddQuantities(Phrases.ReportBounds.Lower, stress, part => part.Bounds.Lower);
        table.AddQuantities(Phrases.ReportBounds.Upper, stress, part => part.Bounds.Upper);
        table.AddNumbers(Phrases.ReportBounds.Triangles, part => part.Bounds.Triangles);
        document.AddTable(table);

        var isInterpolated = bounds.IsEstimate && footing.Footing.Shape != FootingShape.Strip;
        var step = isInterpolated ? Interpolation(document, bounds) : new("q_{u} = q_{L}");
        document.AddStep(step with { Result = stress.Quantity(bounds.Ultimate.Kilopascals), Source = BearingMethod.LimitAnalysis.Name() });
        document.AddFigure(MechanismDrawing.Draw(document.Locale, footing, bounds));
    }

    public static Phrase FlowRule(LimitAnalysisOptions options) =>
        options.Dilation is { } dilation ? Phrases.ReportBounds.Davis(dilation.Degrees) : Phrases.ReportBounds.Associated;

    public static Phrase NameOf(LoadedSection section) => section switch
    {
        { IsAxisymmetric: true } => Phrases.ReportBounds.Circle,
        { IsSymmetric: true } => Phrases.ReportBounds.Strip,
        { HorizontalShare: < 0 } => Phrases.ReportBounds.StripLeaningBack,
        _ => Phrases.ReportBounds.LeaningStrip,
    };

    private static CalculationStep Interpolation(ReportDocument document, LimitCapacity bounds)
    {
        var stress = document.Units.Stress;
        var lower = bounds.LowerInterpolation;
        var circle = stress.Number(lower.Circle!.Value);
        var share = Number(lower.Sections.AreaShare);
        var squareness = Number(lower.Sections.Squareness);
        var ofEnvelope = lower.Sections.AreaShare > 1 ? Phrases.ReportBounds.Envelope : null;
        document.AddLead(Phrase.Sentences(Phrases.ReportBounds.Estimate, ofEnvelope));
        if (lower.Strip is not { } ofStrip)
        {
            return new("q_{u} = q_{circle} · A'/A") { Numbers = $"{circle} × {share}" };
        }

        const string Symbols = "(q_{strip} + (q_{circle} − q_{strip}) · B'/L')";
        var strip = stress.Number(ofStrip);
        var numbers = $"({strip} + ({circle} − {strip}) × {squareness})";
        if (lower.Leaning is null)
        {
            return new($"q_{{u}} = {Symbols} · A'/A") { Numbers = $"{numbers} × {share}" };
        }

        document.AddLead(Phrases.ReportBounds.Inclination);
        return new($"q_{{u}} = {Symbols} · i · A'/A") { Numbers = $"{numbers} × {Number(lower.InclinationFactor)} × {share}" };
    }
}
