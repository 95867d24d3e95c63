namespace Ground.Functional.Reports;

/// <summary>The report of an <see cref="Analysis"/>: the answer first, then the inputs, the site, and each footing's steps.</summary>
internal static class DesignReport
{
    public static void Write(ReportDocument document, Analysis analysis, List<FootingWorkings> detailed, CancellationToken cancellation)
    {
        var designCase = analysis.Case;
        TitleBlock.Write(document, Phrases.ReportSummary.Subtitle, designCase);
        SummarySection.Write(document, analysis, detailed);
        ChecksSection.Write(document, analysis);
        WarningsSection.Write(document, analysis.Warnings);

        document.AddChapter(Phrases.ReportGround.InputsHeading, onNewPage: true);
        GroundSection.Write(document, designCase, detailed.FirstOrDefault()?.Footing);
        LoadsSection.Write(document, designCase);

        SiteChapter.Write(document, analysis, cancellation);
        foreach (var footing in detailed)
        {
            WriteFootingChapter(document, footing, cancellation);
        }

        document.AddChapter(Phrases.ReportSources.Heading);
        document.AddParagraph(Phrases.ReportSources.EquationNumbers);
        document.AddParagraph(Phrases.ReportSources.Assumptions);
    }

    private static void WriteFootingChapter(ReportDocument document, FootingWorkings footing, CancellationToken cancellation)
    {
        var locale = document.Locale;
        document.AddChapter(Phrases.ReportSettlement.FootingHeading(footing.Result.Name));

        BearingSection.Write(document, footing);
        document.AddFigure(SlipLineDrawing.Draw(locale, footing));

        var byHand = HandImmediateSettlement.Of(footing);
        HandImmediateSection.Write(document, footing.Footing, byHand);
        HandConsolidationSection.Write(document, footing, byHand);
        MethodComparisonSection.Write(document, footing);
        document.AddFigure(StressChart.Draw(locale, footing));
        document.AddFigure(LayerSettlementChart.Draw(locale, footing));

        AllowableStressSection.Write(document, footing);
        document.AddFigure(LoadSettlementChart.Draw(locale, footing));

        ConsolidationTimeSection.Write(document, footing, cancellation);

        UncertaintySection.Write(document, footing);
        document.AddFigure(DistributionChart.Draw(locale, footing.Result));
    }
}
