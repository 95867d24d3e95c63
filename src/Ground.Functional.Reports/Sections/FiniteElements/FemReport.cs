namespace Ground.Functional.Reports;

/// <summary>The report of a site's finite-element analysis.</summary>
internal static class FemReport
{
    public static void Write(ReportDocument document, FemAnalysis analysis, CancellationToken cancellation)
    {
        var designCase = analysis.Case;
        var settings = designCase.Fem ?? new();
        var curves = new FemCurveCharts(document.Locale, analysis);
        var fields = new FemFieldCharts(document.Locale, analysis, cancellation);

        TitleSection.Write(document, Phrases.ReportFem.Subtitle, designCase);
        if (!analysis.IsComplete)
        {
            document.AddParagraph(Phrases.ReportFem.Incomplete, CssClass.Verdict, CssClass.Fails);
        }

        FemResultTables.WriteFinalSettlements(document, analysis);
        document.AddNote(Phrases.ReportFem.FinalValues);
        document.AddFigure(curves.AgainstTime());
        document.AddFigure(fields.Profile());
        WarningsSection.Write(document, analysis.Warnings);

        document.AddChapter(Phrases.ReportGround.InputsHeading, onNewPage: true);
        GroundSection.Write(document, designCase, footing: null);
        SoilModelsSection.Write(document, designCase.Ground);
        LoadsSection.Write(document, designCase);
        RaftsSection.Write(document, settings);

        document.AddChapter(Phrases.ReportFem.ResultsHeading);
        document.AddFigure(curves.AgainstLoad());
        document.AddFigure(fields.Plan());
        document.AddFigure(fields.SettlementSection());
        document.AddFigure(fields.PorePressureSection());
        FemResultTables.WriteLoadHistories(document, analysis);
        FemResultTables.WritePointHistories(document, analysis);

        var mesh = analysis.Field.Size;
        var domain = DomainSize(analysis.Site.Domain, document.Units.Length);
        document.AddChapter(Phrases.ReportSources.FiniteElementHeading);
        document.AddParagraph(Phrases.ReportFem.Method(domain, mesh.Nodes, mesh.Elements, settings.Refine));
        document.AddParagraph(Phrases.ReportSources.FiniteElementModels);
    }

    private static string DomainSize(SiteDomain domain, DisplayUnit length)
    {
        var alongX = domain.Bounds[Mesh.X].Length;
        var alongY = domain.Bounds[Mesh.Y].Length;
        return $"{length.Number(alongX)} × {length.Number(alongY)} × {length.Quantity(domain.Depth)}";
    }
}
