using static Ground.Functional.Cli.SummaryFormat;

namespace Ground.Functional.Cli;

/// <summary>The head of a summary: the checks, the warnings that bear on them, and what was not checked.</summary>
internal static class VerdictSummary
{
    /// <summary>Whether the checks say more than a lone footing's allowable stress and settlement do.</summary>
    public static bool NeedsTable(Analysis analysis) =>
        analysis.Case.LoadsInteract
        || analysis.CheckedLoadFactor != 1
        || analysis.Footings.SelectMany(footing => footing.FurtherChecks).Any(check => check.DemandValue > 0 || check.Passes is false);

    public static void WriteChecks(Analysis analysis, SummaryWriter writer)
    {
        string[] Row(DesignCheck check) =>
        [
            Words(check.Kind.Name()),
            Place(check, analysis),
            Amount(check.DemandValue, check.Measure),
            check.Measure == Measure.Stress ? StressLimit(check) : Amount(check.LimitValue, check.Measure),
            Verdict(check.Passes),
            Combination(check),
        ];

        var loads = analysis.CheckedLoadFactor == 1 ? "all loads" : $"{Brief(analysis.CheckedLoadFactor)} times all loads";
        var code = analysis.Case.Options.Eurocode is null ? "" : " to Eurocode 7";
        var title = $"Checks{code} under {loads}, the worst of each kind  {Verdict(analysis.Passes)}".TrimEnd();
        var table = new SummaryTable()
            .Left("Check", "Where")
            .Right("Found", "Limit")
            .Left("", "");
        writer.Section(title, table, analysis.WorstChecks().Select(Row));
    }

    public static void WriteCaveats(Analysis analysis, SummaryWriter writer)
    {
        var title = analysis.Footings.Count > 0 ? "Warnings that bear on the verdict" : "Warnings";
        writer.Warnings(title, ReadingOrder.Of(analysis.Warnings, WarningRelevance.Verdict));

        var rows = analysis.NotChecked.Select(omission => new[] { Words(omission.Topic.Name), Words(omission.ReasonPhrase) });
        writer.Section("Not checked", new SummaryTable().Left("", ""), rows);
    }

    /// <summary>Whose factors a check has, and its combination.</summary>
    public static string Combination(DesignCheck check)
    {
        if (check.Workings?.Situation is not { } situation)
        {
            return "";
        }

        return check.Combination is { } combination ? $"{Words(situation.Name)}: {combination}" : Words(situation.Name);
    }

    private static string Place(DesignCheck check, Analysis analysis) => check.Kind == CheckKind.BlockBearing
        ? $"{check.Footings.Count} footings"
        : string.Join(" to ", check.Footings.Select(index => analysis.Footings[index].Name));

    private static string StressLimit(DesignCheck check) => check.Limit is Pressure allowable ? $"{Allowable(allowable)} kPa" : Dash;

    private static string Amount(double? value, Measure measure)
    {
        if (value is not { } number)
        {
            return Dash;
        }

        return measure.Unit() is { } unit ? $"{Fixed(number)} {unit}" : Slope(number);
    }
}
