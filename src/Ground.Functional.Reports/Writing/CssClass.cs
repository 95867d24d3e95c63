namespace Ground.Functional.Reports;

/// <summary>The classes of report.css.</summary>
internal static class CssClass
{
    // Headings and paragraphs.
    public const string NewPage = "page";
    public const string Lead = "lead";
    public const string Note = "note";
    public const string Step = "step";
    public const string Verdict = "verdict";

    // The colours of a verdict.
    public const string Passes = "passes";
    public const string Fails = "fails";
    public const string Unknown = "unknown";

    // Tables.
    public const string KeptOnOnePage = "short";
    public const string MayCrossPages = "long";
    public const string Narrow = "narrow";

    // Cells.
    public const string Text = "text";
    public const string WarningCode = "code";
    public const string Wraps = "wraps";
    public const string Sum = "sum";
}
