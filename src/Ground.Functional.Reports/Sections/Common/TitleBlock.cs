namespace Ground.Functional.Reports;

/// <summary>The head of a report: its title, its kind, and the version and digest that identify the calculation.</summary>
internal static class TitleBlock
{
    public static void Write(ReportDocument document, Phrase subtitle, object input)
    {
        var version = typeof(Analysis).Assembly.GetName().Version!.ToString(fieldCount: 3);
        document.AddTitle();
        document.AddNote(Phrases.ReportPage.MadeBy(subtitle, version));
        document.AddNote(Phrases.ReportPage.InputDigest(Digest.Of(input)));
    }
}
