using System.Globalization;
using System.Net;
using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ground.Functional.Reports.Tests;

public partial class ReportTests
{
    private static readonly DesignCase Site = new(Wet(1.5, Sand(2.5), Clay(6) with { Cv = ConsolidationCoefficient.FromSquareMetersPerDay(0.02) }, Sand(null, 36, 80_000)))
    {
        Title = "Warehouse",
        Footings = [new(Rectangle(2, 3, 1), KPa(60))],
        Fills = [new(Circle(6) with { X = M(9) }, KPa(20))],
        Method = SettlementMethod.EquivalentThickness,
        Degrees = [0.9],
        PenetrationTests = [new(M(1.15), 12, Mm(300)), new(M(5.15), 2, Mm(350))],
        Origins = [new(0, "modulus", IsEstimate: true, "E = 1400N kPa"), new(1, "cohesion", IsEstimate: false, "lab.csv:2")],
        Uncertainty = new([new(1, SoilParameter.Modulus, 0.3)]) { Samples = 500 },
    };

    private static readonly Analysis Analysed = Analysis.Of(Site);

    [Theory]
    [InlineData(ReportLanguage.English)]
    [InlineData(ReportLanguage.Japanese)]
    public Task The_report_is_unchanged(ReportLanguage language) => Verify(Drawing().Replace(Report.Html(Analysed, new() { Language = language }).Split("<body>")[1], "<svg/>")).UseParameters(language);

    [Theory]
    [InlineData(DisplayUnits.Si)]
    [InlineData(DisplayUnits.UsCustomary)]
    public void Every_step_can_be_repeated_on_a_calculator(DisplayUnits units)
    {
        Footing[] footings = [Rectangle(2, 3, 1), Circle(3, 0.5) with { Inclination = Deg(8) }, Strip(1.5, 3) with { EccentricityX = M(0.1) }];
        var ground = Wet(1.5, Sand(2.5) with { Improvement = new(0.2, KPa(60_000)) }, Clay(3, ocr: 1.6), Clay(2, ocr: 1),
            Elastic(4, 9000, 0.4) with { UnitWeight = Weight(17), Cohesion = KPa(40), VolumeCompressibility = Compressibility.FromInverseKilopascals(0.0004) });
        var html = Report.Html(Analysis.Of(new(ground) { Footings = [.. footings.Select((each, i) => new LoadedFooting(each with { X = M(9 * i) }, KPa(90)))] }), new() { Units = units });
        var steps = Step().Matches(html).Select(step => (Numbers: WebUtility.HtmlDecode(step.Groups[1].Value).Split(" = ")[^1], Result: step.Groups[2].Value.Split(' ')[0])).ToList();
        Assert.True(steps.Count > 30);
        Assert.All(steps, step => Expect.Close(Calculator.Evaluate(step.Result), Calculator.Evaluate(step.Numbers), 0.015, step.Result.Contains('/', StringComparison.Ordinal) ? 0 : Math.Pow(10, -step.Result.Split('.')[^1].Length)));
    }

    [Fact]
    public void The_same_case_gives_the_same_bytes_in_any_locale_and_the_digest_follows_its_values()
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

        string Digest(Pressure pressure) => Hash().Match(Report.Html(Analysis.Of(Site with { Footings = [Site.Footings[0] with { Pressure = pressure }] }))).Value;
        Assert.Equal(Hash().Match(usual).Value, Digest(Pressure.FromPascals(60_000)));
        Assert.NotEqual(Hash().Match(usual).Value, Digest(KPa(60.0001)));
    }

    [Fact]
    public void Users_text_stays_text()
    {
        const string Name = "<script>x_{1}|\u0001\"&";
        var analysis = Analysis.Of(Site with
        {
            Title = Name,
            Ground = Site.Ground with { Layers = [.. Site.Ground.Layers.Select(layer => layer with { Name = Name })] },
            Footings = [.. Enumerable.Range(0, 2).Select(i => new LoadedFooting(Rectangle(2, 2, 1) with { Name = Name, Y = M(9 * i) }, KPa(500)))],
            Origins = [new(0, Name, IsEstimate: true, Name)],
        });
        var html = Report.Html(analysis);
        Assert.DoesNotContain("<script", html, StringComparison.Ordinal);
        Assert.DoesNotContain("x<sub>", html, StringComparison.Ordinal);
        Assert.Contains("<h1>&lt;script&gt;x_{1}| &quot;&amp;</h1>", html, StringComparison.Ordinal);
        Assert.Contains(XDocument.Parse(Report.Svg(analysis, Figure.Plan)).Descendants(), element => element.Value == "<script>");
    }

    [Fact]
    public void Each_figure_is_an_svg_file_of_its_own()
    {
        Assert.All(Enum.GetValues<Figure>().TakeWhile(figure => figure < Figure.Profile), figure => Assert.Equal(XName.Get("svg", "http://www.w3.org/2000/svg"), XDocument.Parse(Report.Svg(Analysed, figure)).Root.Name));
        Assert.Null(Report.Svg(Analysis.Of(Site with { Uncertainty = null }), Figure.Distribution));
    }

    [Fact]
    public void Every_warning_has_its_Japanese() => Assert.All(typeof(WarningCodes).GetFields(BindingFlags.Public | BindingFlags.Static), code =>
        Assert.Matches("<td class=\"text\">[^<]+。<div class=\"note\">detail", Report.Html(
            Analysis.Of(new(Dry(new Layer())) { Warnings = [new((string)code.GetValue(null), "detail")] }), new() { Language = ReportLanguage.Japanese })));

    [Fact]
    public void Any_case_gives_a_report_with_no_undefined_number()
    {
        Layer[] layers = [Sand(2), Clay(3), Clay(1, ocr: 1) with { Cv = ConsolidationCoefficient.FromSquareMetersPerDay(0.1) }, Elastic(2, 5000, 0.5), new() { Thickness = M(1) }, Sand(2, 0)];
        Footing[] footings = [Rectangle(2, 3), Circle(0.3, 0.5), Strip(2, 0.5), Footing.Polygon([(M(0), M(0)), (M(4), M(0)), (M(0), M(3))], M(0))];
        Pressure?[] pressures = [null, KPa(0), KPa(80), KPa(1e5)];
        Gen.Select(Gen.Int[0, 5].Array[1, 3], Gen.Bool, Gen.Select(Gen.Int[0, 3], Gen.Int[0, 3]).Array[0, 2], Gen.Enum<SettlementMethod>()).Always(
            each =>
            {
                var ground = Wet(0, [.. each.Item1.Select((kind, i) => i == each.Item1.Length - 1 && each.Item2 ? layers[kind] with { Thickness = null } : layers[kind])]);
                var analysis = Analysis.Of(new(ground) { Method = each.Item4, Footings = [.. each.Item3.Select((pair, i) => new LoadedFooting(footings[pair.Item1] with { X = M(7 * i) }, pressures[pair.Item2]))] });
                Assert.DoesNotMatch("NaN|Infinity|Exception", Report.Html(analysis));
            },
            16);
    }

    [GeneratedRegex("<svg.*?</svg>\n", RegexOptions.Singleline)]
    private static partial Regex Drawing();

    [GeneratedRegex("<br>= (.*?) = <b>(.*?)</b>")]
    private static partial Regex Step();

    [GeneratedRegex("[0-9a-f]{64}")]
    private static partial Regex Hash();
}
