namespace Ground.Functional.Reports;

/// <summary>The stability of each embankment's cross-section.</summary>
internal static class EmbankmentChapter
{
    private const string FactorFormat = "0.000";

    /// <summary>The slips of only this many embankments are drawn.</summary>
    private const int MostDrawn = 6;

    /// <summary>Those that have a factor of safety, from the lowest up.</summary>
    public static IEnumerable<EmbankmentResult> WorstFirst(Analysis analysis) => analysis.Embankments
        .Where(result => result.Stability is not null)
        .OrderBy(result => result.Stability!.FactorOfSafety);

    /// <summary>The table of the factors, for the first page.</summary>
    public static void WriteFactors(ReportDocument document, Analysis analysis)
    {
        if (analysis.Embankments.Count == 0)
        {
            return;
        }

        document.AddSection(Phrases.ReportEmbankment.Heading);
        var table = new ReportTable<EmbankmentResult>(analysis.Embankments);
        table.AddText(Phrases.ReportEmbankment.Embankment, result => analysis.Case.LabelOfFill(result.Fill));
        table.AddNumbers(Phrases.ReportEmbankment.FactorOfSafety, result => result.Stability?.FactorOfSafety, FactorFormat);
        table.AddNumbers(Phrases.ReportEmbankment.Needed, _ => analysis.Case.Options.Safety.Fill);
        table.AddNumbers(Phrases.ReportBounds.Lower, result => result.Stability?.LowerBound, FactorFormat);
        table.AddNumbers(Phrases.ReportBounds.Upper, result => result.Stability?.UpperBound, FactorFormat);
        table.AddNumbers(Phrases.ReportEmbankment.Bishop, result => result.Stability?.Bishop, FactorFormat);
        document.AddTable(table);
    }

    public static void Write(ReportDocument document, Analysis analysis)
    {
        if (!WorstFirst(analysis).Any())
        {
            return;
        }

        document.AddChapter(Phrases.ReportEmbankment.Heading);
        document.AddParagraph(Phrases.ReportEmbankment.Assumptions);
        if (analysis.CheckedLoadFactor != 1)
        {
            document.AddParagraph(Phrases.ReportEmbankment.AtGreatestLoad(analysis.CheckedLoadFactor));
        }

        foreach (var result in WorstFirst(analysis).Take(MostDrawn).OrderBy(result => result.Fill))
        {
            document.AddSection(analysis.Case.LabelOfFill(result.Fill));
            WriteBounds(document, result.Stability!, analysis.Case.Options.LimitAnalysis);
            WriteSlip(document, analysis.Case.Fills[result.Fill].Embankment!, result.Stability!);
            document.AddFigure(EmbankmentDrawing.Draw(document.Locale, analysis.Case, result));
        }
    }

    private static void WriteBounds(ReportDocument document, EmbankmentStability stability, LimitAnalysisOptions options)
    {
        if (stability is { LowerBound: { } lower, UpperBound: { } upper })
        {
            document.AddParagraph(Phrase.Sentences(Phrases.ReportBounds.OfEmbankment(lower, upper), LimitAnalysisSteps.FlowRule(options)));
        }
    }

    private static void WriteSlip(ReportDocument document, Embankment embankment, EmbankmentStability stability)
    {
        var factor = ReportFormat.Number(stability.Bishop, FactorFormat);
        if (stability.Circle is not { } circle)
        {
            document.AddLead(Phrases.ReportEmbankment.FaceSlide);
            document.AddStep(new("F = tan φ / tan β = n tan φ")
            {
                Numbers = $"{ReportFormat.Number(embankment.Slope)} × tan {ReportFormat.Number(embankment.Friction?.Degrees ?? 0)}°",
                Result = factor,
            });
            return;
        }

        var length = document.Units.Length;
        document.AddLead(Phrases.ReportEmbankment.Circle(
            length.Quantity(circle.Radius.Meters), length.Quantity(circle.Centre.X.Meters), length.Quantity(circle.Centre.Y.Meters)));
        document.AddStep(new("F = Σ[(c b + W′ tan φ) / (cos α + sin α tan φ / F)] / Σ W sin α")
        {
            Result = factor,
            Source = Phrases.ReportEmbankment.BishopsMethod,
        });
    }
}
