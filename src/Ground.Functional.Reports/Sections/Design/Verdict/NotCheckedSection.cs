namespace Ground.Functional.Reports;

/// <summary>The ways of failing that the verdict says nothing of.</summary>
internal static class NotCheckedSection
{
    public static void Write(ReportDocument document, ValueList<Omission> omissions)
    {
        if (omissions.Count == 0)
        {
            return;
        }

        var table = new ReportTable<Omission>(omissions);
        table.AddText(ColumnHeading.None, omission => new(omission.Topic.Name) { Style = CssClass.WarningCode });
        table.AddText(ColumnHeading.None, omission => omission.ReasonPhrase);
        document.AddSection(Phrases.ReportSummary.NotCheckedHeading);
        document.AddTable(table);
    }
}
