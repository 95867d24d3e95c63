using System.Globalization;

namespace Ground.Functional.Pages;

/// <summary>Runs the tests that are marked as validations, and tabulates the comparisons that they make.</summary>
internal static class ValidationPage
{
    private static readonly string[] Headings = ["Compared with", "Values", "Expected", "Found", "Difference", "Allowed"];

    public static void Write()
    {
        var topics = RunTests()
            .GroupBy(comparison => comparison.Topic)
            .OrderBy(topic => topic.Key, StringComparer.Ordinal);

        List<string> lines = [];
        foreach (var topic in topics)
        {
            if (lines.Count > 0)
            {
                lines.Add("");
            }

            var rows = topic
                .GroupBy(comparison => comparison.Reference)
                .OrderBy(sameReference => sameReference.Key, StringComparer.Ordinal)
                .Select(sameReference => WorstRow([.. sameReference]));
            lines.Add($"## {topic.Key}");
            lines.Add("");
            lines.AddRange(Manual.Table(Headings, rows));
        }

        Manual.ReplaceBlock("validation", "comparisons", lines);
    }

    /// <summary>The tests write each comparison as a line of a file, in the folder that GROUND_VALIDATION names.</summary>
    private static List<ValidatedValue> RunTests()
    {
        var folder = Directory.CreateTempSubdirectory();
        ExternalProgram.Run("dotnet", "test", "--configuration", "Release", "--environment", $"GROUND_VALIDATION={folder.FullName}");
        var comparisons = folder.GetFiles()
            .SelectMany(file => File.ReadLines(file.FullName))
            .Select(ValidatedValue.Parse)
            .ToList();
        folder.Delete(recursive: true);
        return comparisons;
    }

    /// <summary>Of the values compared with one reference, shows the one nearest its tolerance, and of equals the greatest.</summary>
    private static string[] WorstRow(List<ValidatedValue> comparisons)
    {
        var worst = comparisons.MaxBy(comparison => (comparison.ShareOfTolerance, comparison.Expected))!;
        return
        [
            worst.Reference,
            $"{comparisons.Count:N0}",
            $"{worst.Expected:G6}",
            $"{worst.Found:G6}",
            $"{worst.Difference:0.0e0}",
            $"{worst.Allowed:0.0e0}",
        ];
    }

    /// <summary>One value that a test compared with a reference, and the absolute difference that it allowed.</summary>
    private sealed record ValidatedValue(string Topic, string Reference, double Expected, double Found, double Allowed)
    {
        public double Difference => Math.Abs(Found - Expected);

        /// <summary>The epsilon keeps an exact comparison from dividing zero by zero.</summary>
        public double ShareOfTolerance => Difference / (Allowed + double.Epsilon);

        public static ValidatedValue Parse(string line)
        {
            var cells = line.Split('\t');

            double Number(int index) => double.Parse(cells[index], CultureInfo.InvariantCulture);

            return new(Topic: cells[0], Reference: cells[1], Expected: Number(2), Found: Number(3), Allowed: Number(4));
        }
    }
}
