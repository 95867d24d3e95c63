using static Ground.Functional.Cli.SummaryFormat;

namespace Ground.Functional.Cli;

/// <summary>The factor of safety of each embankment's cross-section.</summary>
internal static class EmbankmentSummary
{
    private const int FactorDecimals = 3;

    public static void Write(Analysis analysis, SummaryWriter writer)
    {
        var designCase = analysis.Case;
        string[] Row(EmbankmentResult result) =>
        [
            Words(designCase.LabelOfFill(result.Fill)),
            Fixed(result.Stability?.FactorOfSafety, FactorDecimals),
            Brief(designCase.Options.Safety.Fill),
            Fixed(result.Stability?.LowerBound, FactorDecimals),
            Fixed(result.Stability?.UpperBound, FactorDecimals),
            Fixed(result.Stability?.Bishop, FactorDecimals),
            result.Stability is { } stability ? Slip(stability.Circle) : Dash,
        ];

        var loads = analysis.CheckedLoadFactor == 1 ? "" : $", under {Brief(analysis.CheckedLoadFactor)} times their loads";
        var table = new SummaryTable()
            .Left("")
            .Right("Factor of safety", "Needed", "Lower bound", "Upper", "Bishop")
            .Left("Bishop's slip");
        writer.Section($"Stability of the embankments{loads}", table, analysis.Embankments.Select(Row));
    }

    private static string Slip(SlipCircle? circle)
    {
        if (circle is null)
        {
            return "a shallow slide of the face";
        }

        var reach = circle.Depth.Meters > 0 ? $"{Fixed(circle.Depth.Meters, 2)} m into the ground" : "within the fill";
        return $"a circle of radius {Fixed(circle.Radius.Meters, 2)} m, {reach}";
    }
}
