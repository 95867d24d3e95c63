namespace Ground.Functional.Reports;

/// <summary>The head of a report: its title, its kind, and the version and digest that identify the calculation.</summary>
internal static class TitleSection
{
    public static void Write(ReportDocument document, Phrase subtitle, object input)
    {
        var version = typeof(Analysis).Assembly.GetName().Version!.ToString(fieldCount: 3);
        document.AddTitle();
        document.AddNote(Phrases.ReportPage.MadeBy(subtitle, version));
        document.AddNote(Phrases.ReportPage.InputDigest(Digest.Of(input)));
        if (input is DesignCase { TitleBlock: { } block })
        {
            WriteBlock(document, block);
        }
    }

    /// <summary>A part that is not given stays blank, to be filled in on paper.</summary>
    private static void WriteBlock(ReportDocument document, TitleBlock block)
    {
        var table = new ReportTable<TitleBlock>([block]);
        table.AddText(Phrases.ReportHeading.Project, row => row.Project ?? "");
        table.AddText(Phrases.ReportHeading.Author, row => row.Author ?? "");
        table.AddText(Phrases.ReportHeading.Checker, row => row.Checker ?? "");
        table.AddText(Phrases.ReportHeading.Date, row => row.Date ?? "");
        document.AddTable(table);
    }
}
