using System.Globalization;

namespace Ground.Functional.Pages;

/// <summary>Runs the tests that are marked as validations, and tabulates the comparisons that they make.</summary>
internal static class Validation
{
    public static void Write()
    {
        var folder = Directory.CreateTempSubdirectory();
        Manual.Output("dotnet", "test", "--configuration", "Release", "--environment", $"GROUND_VALIDATION={folder.FullName}");
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        var all = folder.GetFiles().SelectMany(file => File.ReadLines(file.FullName)).Select(line => line.Split('\t'))
            .Select(cells => (Topic: cells[0], What: cells[1], Expected: Number(cells[2]), Found: Number(cells[3]), Allowed: Number(cells[4]))).ToList();
        folder.Delete(recursive: true);
        Manual.Block("validation", "comparisons", all.GroupBy(each => each.Topic).OrderBy(topic => topic.Key, StringComparer.Ordinal).SelectMany(IEnumerable<string> (topic) =>
        [
            "", $"## {topic.Key}", "",
            .. Manual.Table(["Compared with", "Values", "Expected", "Found", "Difference", "Allowed"], topic.GroupBy(each => each.What).OrderBy(same => same.Key, StringComparer.Ordinal).Select(string[] (same) =>
            {
                var (_, what, expected, found, allowed) = same.MaxBy(each => (Math.Abs(each.Found - each.Expected) / (each.Allowed + double.Epsilon), each.Expected));
                return [what, $"{same.Count():N0}", $"{expected:G6}", $"{found:G6}", $"{Math.Abs(found - expected):0.0e0}", $"{allowed:0.0e0}"];
            })),
        ]).Skip(1));
    }
}
