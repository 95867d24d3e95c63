namespace Ground.Functional.Reports;

/// <summary>How a verdict is shown. It is true if the checks pass, false if one fails, and null if one could not be made.</summary>
internal static class VerdictStyle
{
    public static string ColourOf(bool? passes) => passes switch
    {
        true => CssClass.Passes,
        false => CssClass.Fails,
        null => CssClass.Unknown,
    };

    public static Phrase WordFor(bool? passes) => passes switch
    {
        true => Phrases.ReportSummary.Ok,
        false => Phrases.ReportSummary.NotOk,
        null => Phrases.ReportSummary.NotChecked,
    };

    public static ReportCell CellOf(bool? passes) => new(WordFor(passes)) { Style = ColourOf(passes) };
}
