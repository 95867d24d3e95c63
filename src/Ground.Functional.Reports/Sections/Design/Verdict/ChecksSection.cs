namespace Ground.Functional.Reports;

/// <summary>Each check's demand beside its limit, and where that limit comes from.</summary>
internal static class ChecksSection
{
    /// <summary>The first page has room for this many. With more, it has the worst of each kind, and each chapter has its own.</summary>
    private const int MostOnFirstPage = 10;

    public static void Write(ReportDocument document, Analysis analysis)
    {
        if (analysis.Footings.Count == 0)
        {
            return;
        }

        var listsAll = ListsAll(analysis);
        document.AddSection(listsAll ? Phrases.ReportSummary.ChecksHeading : Phrases.ReportSummary.WorstChecksHeading);
        WriteTable(document, analysis.Case, listsAll ? analysis.Checks : analysis.WorstChecks());
    }

    /// <summary>A footing's own checks, unless the first page has them.</summary>
    public static void WriteOfFooting(ReportDocument document, Analysis analysis, FootingResult footing)
    {
        if (!ListsAll(analysis))
        {
            document.AddSection(Phrases.ReportSummary.ChecksHeading);
            WriteTable(document, analysis.Case, footing.Checks);
        }
    }

    /// <summary>Adds the columns of each footing's worst check.</summary>
    public static void AddWorstCheck(ReportTable<FootingResult> table)
    {
        table.AddText(Phrases.ReportHeading.WorstCheck, footing => footing.WorstCheck.Kind.Name());
        table.AddNumbers(Phrases.ReportHeading.Utilisation, footing => footing.WorstCheck.ShownUtilisation, "0.00");
    }

    private static bool ListsAll(Analysis analysis) => analysis.Checks.Count <= MostOnFirstPage;

    private static void WriteTable(ReportDocument document, DesignCase designCase, ValueList<DesignCheck> checks)
    {
        var units = document.Units;
        var table = new ReportTable<DesignCheck>(checks);
        table.AddText(Phrases.ReportHeading.Check, check => new(check.Kind.Name()) { Remark = CheckSteps.Combination(check) });
        table.AddText(Phrases.ReportHeading.Where, check => Place(check, designCase));
        table.AddValues(Phrases.ReportHeading.Demand, check => CheckSteps.Demand(check, units));
        table.AddValues(Phrases.ReportHeading.Limit, check => CheckSteps.Limit(check, units));
        table.AddText(Phrases.ReportHeading.LimitFrom, check => LimitSources.Of(check, designCase));
        table.AddNumbers(Phrases.ReportHeading.Utilisation, check => check.ShownUtilisation, "0.00");
        table.AddValues(Phrases.ReportHeading.Verdict, check => VerdictStyle.CellOf(check.Passes));
        document.AddTable(table);
    }

    private static Phrase Place(DesignCheck check, DesignCase designCase) => check.Kind == CheckKind.BlockBearing
        ? Phrases.ReportSummary.FootingCount(check.Footings.Count)
        : Phrase.Verbatim(string.Join(" – ", check.Footings.Select(designCase.NameOf)));
}
