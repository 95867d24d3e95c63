using System.Net;
using System.Text.RegularExpressions;
using Ground.Functional.FiniteElements;

namespace Ground.Functional.Reports.Tests;

public partial class ReportLanguageTests
{
    private static readonly ReportOptions InJapanese = new() { Language = ReportLanguage.Japanese };

    [Fact]
    public void Each_language_has_a_catalogue_of_its_own()
    {
        var analysis = Analysis.Of(new(Dry(Sand(null))));
        var languages = Enum.GetValues<ReportLanguage>();
        var titles = languages.Select(language => Title().Match(Report.Html(analysis, new() { Language = language })).Value);
        Assert.Distinct(titles);
    }

    [Fact]
    public void A_Japanese_report_has_no_English_sentence()
    {
        Assert.NotEmpty(EnglishIn(Report.Html(WarehouseSite.Analysed)));
        Assert.Empty(EnglishIn(Report.Html(WarehouseSite.Analysed, InJapanese)));
    }

    [Fact]
    public void The_warnings_of_a_Japanese_report_have_no_English_sentence() =>
        AwkwardCases.All.Always(designCase => Assert.Empty(EnglishIn(Report.Html(Analysis.Of(designCase), InJapanese))), count: 16);

    [Fact]
    public void A_Japanese_report_of_combinations_has_no_English_sentence()
    {
        DesignOptions[] codes = [new(), new() { BearingMethod = BearingMethod.Slices }, Eurocode(DesignApproach.DA1)];
        Assert.All(codes, options => Assert.Empty(EnglishIn(Report.Html(Analysis.Of(LoadedCases.ClosePads(options)), InJapanese))));
    }

    [Fact]
    public void A_Japanese_report_of_finite_elements_has_no_English_sentence()
    {
        var site = new DesignCase(Dry(Sand(4))) { Fills = [new(Rectangle(2, 2), KPa(50))], Fem = new() { Refine = 0.1 } };
        var html = Report.Html(FemAnalysis.Of(site), InJapanese);
        Assert.Empty(EnglishIn(html));
        Assert.DoesNotContain(">fill 1<", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_callers_own_warning_is_shown_as_it_was_written()
    {
        var site = new DesignCase(Dry(new Layer())) { Warnings = [new(WarningCodes.NotRead, "The second sheet is not used.")] };
        var html = Report.Html(Analysis.Of(site), InJapanese);
        Assert.Contains("<td class=\"text\">The second sheet is not used.</td>", html, StringComparison.Ordinal);
    }

    /// <summary>Every run of English words in the text of a report and of its figures.</summary>
    private static List<string> EnglishIn(string html)
    {
        var body = html.Split("<body>")[1];
        var text = WebUtility.HtmlDecode(Tag().Replace(body, "\n"));
        return [.. ThreeEnglishWords().Matches(text).Select(match => match.Value)];
    }

    /// <summary>Symbols, units and authors' names stand alone or in pairs, so they do not match.</summary>
    [GeneratedRegex("[A-Za-z]{2,}( [A-Za-z]{2,}){2,}")]
    private static partial Regex ThreeEnglishWords();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("<title>.*</title>")]
    private static partial Regex Title();
}
