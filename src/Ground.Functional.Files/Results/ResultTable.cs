using System.Globalization;

namespace Ground.Functional.Files;

/// <summary>Writes the results of a <see cref="CaseTable"/> as the CSV of <c>ground batch</c>.</summary>
public static class ResultTable
{
    private const string Heading =
        "line,name,status,allowableKPa,governedBy,ultimateKPa,immediateMm,consolidationMm,totalMm,warnings,message,failed,notChecked\n";

    /// <summary>Writes each row as it comes, with commas, decimal points and full precision. An unknown value is an empty cell.</summary>
    public static void Write(IEnumerable<TableRow> rows, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentNullException.ThrowIfNull(writer);

        // The first row is read before the heading is written, so that a table that cannot be read leaves no output.
        using var remaining = rows.GetEnumerator();
        var hasRow = remaining.MoveNext();
        writer.Write(Heading);

        while (hasRow)
        {
            writer.Write(string.Join(',', Cells(remaining.Current)));
            writer.Write('\n');
            hasRow = remaining.MoveNext();
        }
    }

    /// <summary>The cells of a row, in the order of <see cref="Heading"/>.</summary>
    private static string[] Cells(TableRow row)
    {
        var footing = row.Analysis?.Footings[0];
        var capacity = footing?.Bearing[row.Analysis!.Case.Options.BearingMethod];
        var warnings = row.Analysis?.Warnings ?? [];
        var codes = warnings.Select(warning => warning.Code).Distinct();
        var failed = footing?.Checks.Where(check => check.Passes is false) ?? [];
        var notChecked = row.Analysis?.NotChecked ?? [];

        return
        [
            Number(row.Line),
            Text(row.Name),
            Status(footing),
            Number(footing?.Allowable?.Stress.Kilopascals),
            footing?.Allowable?.GovernedBy.Key() ?? "",
            Number(capacity?.Ultimate.Kilopascals),
            Number(footing?.TotalImmediate?.Millimeters),
            Number(footing?.TotalConsolidation?.Millimeters),
            Number(footing?.Total?.Millimeters),
            string.Join(' ', codes),
            Text(Message(row, warnings)),
            string.Join(' ', failed.Select(check => check.Kind.Key())),
            string.Join(' ', notChecked.Select(omission => omission.Kind).Distinct()),
        ];
    }

    private static string Status(FootingResult? footing) => footing switch
    {
        null => "error",
        { Passes: true } => "passes",
        { Passes: false } => "fails",
        { Passes: null } => "unknown",
    };

    /// <summary>What is wrong with a row, why a result is missing, and what was not read. Other warnings appear only as codes.</summary>
    private static string Message(TableRow row, ValueList<DesignWarning> warnings)
    {
        var omissions = warnings
            .Where(warning => WarningCodes.LeavesNoResult(warning.Code) || warning.Code == WarningCodes.NotRead)
            .Select(warning => Catalogue.Tool[warning.Phrase]);
        return string.Join(' ', row.Problems.Select(Describe).Concat(omissions));
    }

    private static string Describe(InputProblem problem)
    {
        var causeAndRemedy = $"{problem.Cause} {problem.Remedy}";
        return problem.Field == "" ? causeAndRemedy : $"{problem.Field}: {causeAndRemedy}";
    }

    private static string Number(double? value) => value?.ToString("R", CultureInfo.InvariantCulture) ?? "";

    private static string Text(string? text)
    {
        var cell = Typing.OneLine(text ?? "");

        // A spreadsheet must not take a user's text for a formula.
        if (Typing.Fold(cell) is ['=' or '+' or '-' or '@', ..])
        {
            cell = "'" + cell;
        }

        if (!cell.AsSpan().ContainsAny(",;\""))
        {
            return cell;
        }

        var escaped = cell.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
