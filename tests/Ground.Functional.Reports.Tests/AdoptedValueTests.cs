using System.Globalization;
using System.Text.RegularExpressions;
using UnitsNet.Units;

namespace Ground.Functional.Reports.Tests;

/// <summary>The tables that a report prints add up to the settlements that its verdict rests on.</summary>
public partial class AdoptedValueTests
{
    /// <summary>In mm. A table's cells have two decimals.</summary>
    private const double Rounding = 0.0051;

    [Fact]
    public void The_printed_tables_sum_to_the_adopted_values() => LoadedCases.All.Always(ExpectTablesToSum, count: 40);

    [Fact]
    public void So_do_they_with_the_stresses_of_Boussinesq() => LoadedCases.All.Always(
        designCase => ExpectTablesToSum(designCase with
        {
            Options = designCase.Options with { ConsolidationStresses = ConsolidationStresses.Boussinesq },
        }),
        count: 12);

    [Fact]
    public void The_steps_of_Hirai_and_Kamei_appear_on_request()
    {
        const string EquivalentThickness = "H<sub>e</sub> = ";
        var analysis = Analysis.Of(LoadedCases.ClosePads(new()));
        Assert.DoesNotContain(EquivalentThickness, Report.Html(analysis), StringComparison.Ordinal);
        Assert.Contains(EquivalentThickness, Report.Html(analysis, new() { ShowsEquivalentThickness = true }), StringComparison.Ordinal);
    }

    private static void ExpectTablesToSum(DesignCase designCase)
    {
        var analysis = Analysis.Of(designCase);
        var html = Report.Html(analysis);

        double Adopted(CheckKind kind) => analysis.Checks.Single(check => check.Kind == kind).Demand.As(LengthUnit.Millimeter);
        ExpectColumn(TableUnder("Immediate settlement", html), Adopted(CheckKind.ImmediateSettlement));
        if (Adopted(CheckKind.ConsolidationSettlement) != 0)
        {
            ExpectColumn(TableUnder("Consolidation", html), Adopted(CheckKind.ConsolidationSettlement));
        }
    }

    /// <summary>The cells of each row of the first table with a sum after a heading, without the row of headings.</summary>
    private static List<string[]> TableUnder(string heading, string html)
    {
        var section = Regex.Match(html, $"<h3>[0-9.]+ {heading}.*?(?=<h3>)", RegexOptions.Singleline).Value;
        var table = section.Split("</table>").First(each => each.Contains("Σ</td>", StringComparison.Ordinal));
        return [.. Row().Matches(table).Select(row => Cell().Matches(row.Value).Select(cell => cell.Groups[1].Value).ToArray())];
    }

    private static void ExpectColumn(List<string[]> rows, double adopted)
    {
        var column = Array.IndexOf(rows[^1], "Σ") + 1;
        var values = rows.ConvertAll(row => double.Parse(row[column], CultureInfo.InvariantCulture));
        var parts = values[..^1];
        Assert.Equal(adopted, values[^1], Rounding);
        Assert.Equal(adopted, parts.Sum(), Rounding * parts.Count);
    }

    [GeneratedRegex("<tr><td.*?</tr>")]
    private static partial Regex Row();

    [GeneratedRegex("<td[^>]*>(.*?)</td>")]
    private static partial Regex Cell();
}
