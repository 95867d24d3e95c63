namespace Ground.Functional.Reports;

/// <summary>The warnings, grouped by code. A code is printed once, beside the first of its group.</summary>
internal static class WarningsSection
{
    public static void Write(ReportDocument document, ValueList<DesignWarning> warnings)
    {
        document.AddSection(Phrases.ReportPage.WarningsHeading);
        if (warnings.Count == 0)
        {
            document.AddParagraph(Phrases.ReportPage.NoWarnings);
            return;
        }

        WriteTable(document, warnings);
    }

    /// <summary>Those of one relevance under a heading; nothing if there are none.</summary>
    public static void Write(ReportDocument document, Phrase heading, ValueList<DesignWarning> warnings, WarningRelevance relevance)
    {
        var chosen = ReadingOrder.Of(warnings, relevance);
        if (chosen.Count > 0)
        {
            document.AddSection(heading);
            WriteTable(document, chosen);
        }
    }

    public static void WriteTable(ReportDocument document, IEnumerable<DesignWarning> warnings)
    {
        var rows = warnings.GroupBy(warning => warning.Code).SelectMany(sameCode => sameCode.Index());
        var table = new ReportTable<(int PlaceInGroup, DesignWarning Warning)>(rows);
        table.AddText(ColumnHeading.None, row => CodeCell(row.PlaceInGroup == 0 ? row.Warning.Code : ""));
        table.AddText(ColumnHeading.None, row => row.Warning.Phrase);
        document.AddTable(table);
    }

    private static ReportCell CodeCell(string code) => ReportCell.Verbatim(code) with { Style = CssClass.WarningCode };
}
