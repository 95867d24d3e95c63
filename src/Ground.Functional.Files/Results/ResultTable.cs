using System.Globalization;

namespace Ground.Functional.Files;

/// <summary>Writes the results of a <see cref="CaseTable"/> as the CSV of <c>ground batch</c>.</summary>
public static class ResultTable
{
    private const string Heading = "line,name,status,allowableKPa,governedBy,ultimateKPa,immediateMm,consolidationMm,totalMm,warnings,message\n";

    /// <summary>Writes each row as it comes, with commas, decimal points and full precision. An unknown value is an empty cell.</summary>
    public static void Write(IEnumerable<TableRow> rows, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentNullException.ThrowIfNull(writer);
        var heading = Heading;
        foreach (var row in rows)
        {
            var (footing, warnings) = (row.Analysis?.Footings[0], row.Analysis?.Warnings ?? []);
            var messages = row.Problems.Select(problem => $"{(problem.Field == "" ? "" : $"{problem.Field}: ")}{problem.Cause} {problem.Remedy}")
                .Concat(warnings.Where(warning => WarningCodes.LeavesNoResult(warning.Code) || warning.Code == WarningCodes.NotRead).Select(warning => Catalogue.Tool[warning.Phrase]));
            writer.Write(heading);
            writer.Write(string.Join(
                ',',
                Number(row.Line),
                Text(row.Name),
                footing is null ? "error" : footing.Passes switch { true => "passes", false => "fails", null => "unknown" },
                Number(footing?.Allowable?.Stress.Value),
                footing?.Allowable is { } allowable ? Field.Word(allowable.GovernedBy) : "",
                Number(footing?.Bearing[row.Analysis!.Case.Options.BearingMethod]?.Ultimate.Value),
                Number(footing?.TotalImmediate?.Value),
                Number(footing?.TotalConsolidation?.Value),
                Number(footing?.Total?.Value),
                string.Join(' ', warnings.Select(warning => warning.Code).Distinct()),
                Text(string.Join(' ', messages))));
            writer.Write('\n');
            heading = "";
        }

        writer.Write(heading);
    }

    private static string Number(double? value) => value?.ToString("R", CultureInfo.InvariantCulture) ?? "";

    /// <summary>A spreadsheet must not take a user's text for a formula.</summary>
    private static string Text(string? text)
    {
        var line = Typing.OneLine(text ?? "");
        line = Typing.Fold(line) is ['=' or '+' or '-' or '@', ..] ? "'" + line : line;
        return line.AsSpan().ContainsAny(",;\"") ? $"\"{line.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : line;
    }
}
