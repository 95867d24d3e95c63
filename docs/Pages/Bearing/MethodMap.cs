using static System.FormattableString;

namespace Ground.Functional.Pages;

/// <summary>Sets each hand method of bearing capacity against the bounds that <see cref="BoundsStudy"/> has stored.</summary>
internal static class MethodMap
{
    private const string Page = "theory/bearing-map";

    private static readonly string[] MethodNames = Array.ConvertAll(HandMethod.All, method => method.Name);

    public static void Write()
    {
        var profiles = Array.FindAll(StudyProfile.ReadAll(BoundsStudy.TablePath), each => each.Family != BoundsStudy.SandOverBeads);
        var strips = Array.FindAll(profiles, profile => !profile.IsCircle);
        Manual.ReplaceBlock(Page, "strips", RangesByGround(strips));
        Manual.ReplaceBlock(Page, "circles", RangesByGround(profiles.Except(strips)));
        Manual.ReplaceBlock(Page, "warnings", Warnings(profiles));
        Manual.SaveFigure("bearing-multiples", Distributions(strips));
    }

    private static List<HandResult> ResultsOf(HandMethod method, IEnumerable<StudyProfile> profiles) =>
        [.. profiles.Select(method.On).OfType<HandResult>().OrderBy(result => result.Multiple)];

    private static IEnumerable<string> RangesByGround(IEnumerable<StudyProfile> profiles)
    {
        static string Range(List<HandResult> results)
        {
            var range = Invariant($"{results[0].Multiple:0.0}–{results[^1].Multiple:0.0}");
            return results[^1].IsTooHigh ? $"**{range}**" : range;
        }

        static string[] Row(IGrouping<string, StudyProfile> family) =>
            [char.ToUpperInvariant(family.Key[0]) + family.Key[1..], .. HandMethod.All.Select(method => Range(ResultsOf(method, family)))];

        return Manual.Table(["Ground", .. MethodNames], profiles.GroupBy(profile => profile.Family).Select(Row));
    }

    private static IEnumerable<string> Warnings(StudyProfile[] profiles)
    {
        var results = Array.ConvertAll(HandMethod.All, method => ResultsOf(method, profiles));
        string[] Row(string heading, Func<List<HandResult>, FormattableString> cell) =>
            [heading, .. results.Select(cell).Select(Invariant)];

        return Manual.Table(
            [Invariant($"Of {profiles.Length} footings"), .. MethodNames],
            [
                Row("With a result", each => $"{each.Count}"),
                Row("Median multiple", each => $"{each[each.Count / 2].Multiple:0.00}"),
                Row("Over 20% too high", each => $"{each.Count(result => result.IsTooHigh)}"),
                Row("Warned of", each => $"{each.Count(result => result.IsWarnedOf)}"),
                Row("Greatest multiple with no warning", each => $"{each.Last(result => !result.IsWarnedOf).Multiple:0.00}"),
            ]);
    }

    private static Chart Distributions(StudyProfile[] strips)
    {
        var chart = new Chart(
            "Hand methods on the strips", new("Capacity over the true one", 0, 2.2), new("Strips at or under it, %", 0, 100));
        var shown = HandMethod.All.Where(method => method.Formula != BearingFormula.Caquot);
        foreach (var (index, method) in shown.Index())
        {
            var results = ResultsOf(method, strips);
            chart.AddFamilyCurve(method.Name, index, results.Select((result, i) => (result.Multiple, 100.0 * (i + 1) / results.Count)));
        }

        chart.AddVerticalRule("the true capacity", ChartColours.Black, 1);
        return chart;
    }
}
