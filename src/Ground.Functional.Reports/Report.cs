namespace Ground.Functional.Reports;

/// <summary>The calculation report of an analysis, and its figures. The same case and options give the same text.</summary>
public static class Report
{
    /// <summary>One HTML file that needs nothing else and prints on A4.</summary>
    public static string Html(Analysis analysis, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        var detailed = DetailedFootings.Of(analysis, options);
        var document = new ReportDocument(ReportLocale.Of(options), analysis.Case.TitlePhrase);
        DesignReport.Write(document, analysis, detailed, options ?? new(), cancellation);
        return document.ToHtml();
    }

    /// <summary>
    /// One figure as an SVG file, for the first footing that the report would show; null if the analysis has nothing to draw in it.
    /// </summary>
    public static string? Svg(Analysis analysis, Figure figure, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        var footing = DetailedFootings.Of(analysis, options).FirstOrDefault();
        Valid.Defined(figure, nameof(figure));
        var chart = FigureSelection.Draw(figure, ReportLocale.Of(options), analysis, footing, cancellation);
        return chart?.ToSvg(withTitle: true);
    }

    /// <summary>The report of a site's finite-element analysis.</summary>
    public static string Html(FemAnalysis analysis, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        var document = new ReportDocument(ReportLocale.Of(options), analysis.Case.TitlePhrase);
        FemReport.Write(document, analysis, cancellation);
        return document.ToHtml();
    }

    /// <summary>One of its figures as an SVG file; null if the analysis has nothing to draw in it.</summary>
    public static string? Svg(FemAnalysis analysis, Figure figure, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        Valid.Defined(figure, nameof(figure));
        var chart = FigureSelection.Draw(figure, ReportLocale.Of(options), analysis, cancellation);
        return chart?.ToSvg(withTitle: true);
    }

    /// <summary>The report of plate load tests in a shaft.</summary>
    public static string Html(ShaftAnalysis analysis, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        var title = analysis.Test.Title is { } given ? Phrase.Verbatim(given) : null;
        var document = new ReportDocument(ReportLocale.Of(options), title);
        ShaftReport.Write(document, analysis, cancellation);
        return document.ToHtml();
    }

    /// <summary>One of its figures as an SVG file; null if the analysis has nothing to draw in it.</summary>
    public static string? Svg(
        ShaftAnalysis analysis, Figure figure, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        Valid.Defined(figure, nameof(figure));
        var chart = FigureSelection.Draw(figure, ReportLocale.Of(options), analysis, cancellation);
        return chart?.ToSvg(withTitle: true);
    }
}
