namespace Ground.Functional.Reports;

/// <summary>A footing's own tilt. A level footing has no section.</summary>
internal static class TiltSection
{
    private const string SlopeFormat = "0.000000";

    public static void Write(ReportDocument document, FootingWorkings footing)
    {
        var check = footing.CheckOf(CheckKind.Tilt) ?? footing.CheckOf(CheckKind.FootingTilt);
        if (check is not { Workings: FootingTilt { Slope: > 0 } tilt })
        {
            return;
        }

        var alongX = ReportFormat.Term(ReportFormat.Number(tilt.SlopeX, SlopeFormat));
        var alongY = ReportFormat.Term(ReportFormat.Number(tilt.SlopeY, SlopeFormat));
        document.AddSection(Phrases.ReportSettlement.TiltHeading);
        document.AddLead(Phrases.ReportSettlement.TiltRule);
        document.AddStep(new("ω = (ω_{x}^{2} + ω_{y}^{2})^{1/2}")
        {
            Numbers = $"({alongX}^{{2}} + {alongY}^{{2}})^{{1/2}}",
            Result = ReportFormat.Number(tilt.Slope, SlopeFormat),
            Source = Phrase.Verbatim(ReportFormat.Slope(tilt.Slope)),
        });
        CheckSteps.WriteVerdict(document, check, "ω / ω_{max}");
    }
}
