namespace Ground.Functional.Reports;

/// <summary>The calculation report of an analysis, and its figures. The same case and options give the same text.</summary>
public static class Report
{
    private const int MostInDetail = 3;

    // The parts of a report, in order. An analysis that has nothing for one leaves it out.
    private static readonly Action<Page, Analysis, List<Explanation>, CancellationToken>[] Sections =
    [
        (page, analysis, shown, _) => FirstPage.Write(page, analysis, shown),
        (page, analysis, shown, _) => Inputs.Ground(page, analysis.Case, shown.FirstOrDefault()),
        (page, analysis, _, _) => Inputs.Loads(page, analysis.Case),
        (page, analysis, _, cancellation) => SiteResults.Write(page, analysis, cancellation),
        (page, analysis, shown, _) => shown.ForEach(footing => FootingSteps.Write(page, analysis.Case, footing)),
        (page, _, _, _) => FirstPage.Sources(page),
    ];

    /// <summary>One HTML file that needs nothing else and prints on A4.</summary>
    public static string Html(Analysis analysis, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        var shown = Shown(analysis, options ??= new(), cancellation);
        var page = new Page(new(options));
        Array.ForEach(Sections, write => write(page, analysis, shown, cancellation));
        return page.Finish(analysis.Case.Title);
    }

    /// <summary>One figure as an SVG file, for the first footing that the report would show; null if the analysis has nothing to draw in it.</summary>
    public static string? Svg(Analysis analysis, Figure figure, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        var footing = Shown(analysis, options ??= new(), cancellation).FirstOrDefault();
        return Charts.Of(Valid.Defined(figure, nameof(figure)), new(options), analysis.Case, footing, cancellation)?.ToSvg(withTitle: true);
    }

    /// <summary>The report of a site's finite-element analysis.</summary>
    public static string Html(FemAnalysis analysis, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        var page = new Page(new(options ?? new()));
        FemPages.Write(page, analysis, cancellation);
        return page.Finish(analysis.Case.Title);
    }

    /// <summary>One of its figures as an SVG file; null if the analysis has nothing to draw in it.</summary>
    public static string? Svg(FemAnalysis analysis, Figure figure, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        return new FemCharts(new(options ?? new()), analysis, cancellation).Of(Valid.Defined(figure, nameof(figure)))?.ToSvg(withTitle: true);
    }

    /// <summary>The report of plate load tests in a shaft.</summary>
    public static string Html(ShaftAnalysis analysis, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        var page = new Page(new(options ?? new()));
        ShaftPages.Write(page, analysis, cancellation);
        return page.Finish(analysis.Test.Title);
    }

    /// <summary>One of its figures as an SVG file; null if the analysis has nothing to draw in it.</summary>
    public static string? Svg(ShaftAnalysis analysis, Figure figure, ReportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        return new ShaftCharts(new(options ?? new()), analysis, cancellation).Of(Valid.Defined(figure, nameof(figure)))?.ToSvg(withTitle: true);
    }

    private static List<Explanation> Shown(Analysis analysis, ReportOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(analysis);
        var all = Enumerable.Range(0, analysis.Footings.Count);
        var indexes = options.Footings.Count > 0 ? options.Footings.Select(index => (int)new ValidRange(0, analysis.Footings.Count - 1).Check(index, nameof(options)))
            : analysis.Footings.Count <= MostInDetail ? all
            : [all.MaxBy(index => analysis.Footings[index].Checks.Max(check => check.Utilisation))];
        return [.. indexes.Distinct().Select(index => new Explanation(analysis, index, cancellation))];
    }
}
