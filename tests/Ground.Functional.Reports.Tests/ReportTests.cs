using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ground.Functional.Reports.Tests;

public partial class ReportTests
{
    private static readonly DesignCase Site = WarehouseSite.Case;
    private static readonly Analysis Analysed = WarehouseSite.Analysed;

    [Theory]
    [InlineData(ReportLanguage.English)]
    [InlineData(ReportLanguage.Japanese)]
    public Task The_report_is_unchanged(ReportLanguage language)
    {
        var body = Report.Html(Analysed, new() { Language = language }).Split("<body>")[1];
        return Verify(Drawing().Replace(body, "<svg/>")).UseParameters(language);
    }

    [Theory]
    [InlineData(ReportLanguage.English)]
    [InlineData(ReportLanguage.Japanese)]
    public Task The_report_to_Eurocode_7_is_unchanged(ReportLanguage language)
    {
        var analysis = Analysis.Of(LoadedCases.ClosePads(Eurocode(DesignApproach.DA2)));
        var body = Report.Html(analysis, new() { Language = language, Footings = [1] }).Split("<body>")[1];
        return Verify(Drawing().Replace(body, "<svg/>")).UseParameters(language);
    }

    [Theory]
    [InlineData(ReportLanguage.English)]
    [InlineData(ReportLanguage.Japanese)]
    public Task The_report_by_limit_analysis_is_unchanged(ReportLanguage language)
    {
        var analysis = Analysis.Of(new(Dry(Clay(2, cohesion: 60), Clay(8, cohesion: 25)))
        {
            Footings = [new(Rectangle(2, 3, 1) with { Inclination = Deg(5) }, KPa(40))],
            Options = new() { BearingMethod = BearingMethod.LimitAnalysis, LimitAnalysis = new() { Gap = 0.1, Dilation = Deg(5) } },
        });
        var options = new ReportOptions { Language = language };
        Assert.Contains("polygon", Report.Svg(analysis, Figure.Mechanism, options), StringComparison.Ordinal);

        var body = Report.Html(analysis, options).Split("<body>")[1];
        return Verify(Drawing().Replace(body, "<svg/>")).UseParameters(language);
    }

    [Theory]
    [InlineData(ReportLanguage.English)]
    [InlineData(ReportLanguage.Japanese)]
    public Task The_report_of_embankments_is_unchanged(ReportLanguage language)
    {
        var analysis = Analysis.Of(new(Wet(1, Clay(6, cohesion: 14), Sand(5)))
        {
            Fills =
            [
                LoadedFooting.Of(Bank(30, 3, 2, friction: 35, cohesion: 5) with { CrestPressure = KPa(10) }, name: "A1"),
                LoadedFooting.Of(Bank(10, 1, 2, friction: 35), x: M(30)),
                LoadedFooting.Of(new(M(10), M(1), 2, Weight(18)), x: M(-30)),
            ],
        });
        var options = new ReportOptions { Language = language };
        Assert.Contains("A1", XDocument.Parse(Report.Svg(analysis, Figure.Embankment, options)).Root.Value, StringComparison.Ordinal);

        var body = Report.Html(analysis, options).Split("<body>")[1];
        return Verify(Drawing().Replace(body, "<svg/>")).UseParameters(language);
    }

    [Fact]
    public void Footings_that_overlap_are_reported_without_a_pass()
    {
        var pad = Rectangle(2, 2, depth: 1);
        var site = new DesignCase(Dry(Sand(9))) { Footings = [new(pad, KPa(50)), new(pad with { X = M(0.5) }, KPa(50))] };
        var html = Report.Html(Analysis.Of(site));
        Assert.Contains("their bearing cannot be checked", html, StringComparison.Ordinal);
        Assert.DoesNotContain("verdict passes", html, StringComparison.Ordinal);
    }

    [Fact]
    public void The_same_case_gives_the_same_bytes_in_any_locale()
    {
        var usual = Report.Html(Analysed);
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        try
        {
            Assert.Equal(usual, Report.Html(Analysis.Of(Site)));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void The_digest_follows_the_values_and_not_their_units()
    {
        static string DigestOf(Analysis analysis) => Sha256().Match(Report.Html(analysis)).Value;
        static Analysis Under(Pressure pressure) => Analysis.Of(Site with { Footings = [Site.Footings[0] with { Pressure = pressure }] });

        var usual = DigestOf(Analysed);
        Assert.Equal(usual, DigestOf(Under(Pressure.FromPascals(60_000))));
        Assert.NotEqual(usual, DigestOf(Under(KPa(60.0001))));
    }

    [Fact]
    public void Users_text_stays_text()
    {
        const string Name = "<script>x_{1}|\u0001\"&";
        var footing = Rectangle(2, 2, 1) with { Name = Name };
        var analysis = Analysis.Of(Site with
        {
            Title = Name,
            Ground = Site.Ground with { Layers = [.. Site.Ground.Layers.Select(layer => layer with { Name = Name })] },
            Footings = [new(footing, KPa(500)), new(footing with { Y = M(9) }, KPa(500))],
            Origins = [new(0, Name, IsEstimate: true, Name)],
        });

        var html = Report.Html(analysis);
        Assert.DoesNotContain("<script", html, StringComparison.Ordinal);
        Assert.DoesNotContain("x<sub>", html, StringComparison.Ordinal);
        Assert.Contains("<h1>&lt;script&gt;x_{1}| &quot;&amp;</h1>", html, StringComparison.Ordinal);

        var plan = XDocument.Parse(Report.Svg(analysis, Figure.Plan));
        Assert.Contains(plan.Descendants(), element => element.Value == "<script>");
    }

    [Fact]
    public void Each_figure_is_an_svg_file_of_its_own()
    {
        // The figures from Profile on are those of finite elements.
        var figures = Enum.GetValues<Figure>().TakeWhile(figure => figure < Figure.Profile);
        var svg = XName.Get("svg", "http://www.w3.org/2000/svg");
        Assert.All(figures, figure => Assert.Equal(svg, XDocument.Parse(Report.Svg(Analysed, figure)).Root.Name));
        Assert.Null(Report.Svg(Analysis.Of(Site with { Uncertainty = null }), Figure.Distribution));
    }

    [Fact]
    public void A_layer_property_that_has_no_column_is_a_remark()
    {
        var layer = Sand(null) with { RetardationTime = Duration.FromDays(2), K0 = 0.45 };
        var html = Report.Html(Analysis.Of(new(Dry(layer))));
        Assert.Contains("<div class=\"note\">retardation time 2 d; K₀ = 0.45</div>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_case_gives_a_report_with_no_undefined_number()
    {
        static void HasNoUndefinedNumber(DesignCase designCase) =>
            Assert.DoesNotMatch("NaN|Infinity|Exception", Report.Html(Analysis.Of(designCase)));

        AwkwardCases.All.Always(HasNoUndefinedNumber, count: 16);
    }

    [GeneratedRegex("<svg.*?</svg>\n", RegexOptions.Singleline)]
    private static partial Regex Drawing();

    [GeneratedRegex("[0-9a-f]{64}")]
    private static partial Regex Sha256();
}
