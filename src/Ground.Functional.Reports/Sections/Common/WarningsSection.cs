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

        var rows = warnings.GroupBy(warning => warning.Code).SelectMany(sameCode => sameCode.Index());
        var table = new ReportTable<(int PlaceInGroup, DesignWarning Warning)>(rows);
        table.AddText(ColumnHeading.None, row => CodeCell(row.PlaceInGroup == 0 ? row.Warning.Code : ""));
        table.AddText(ColumnHeading.None, row => row.Warning.Phrase);
        document.AddTable(table);
    }

    private static ReportCell CodeCell(string code) => ReportCell.Verbatim(code) with { Style = CssClass.WarningCode };
}
