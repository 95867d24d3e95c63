using static Ground.Functional.Cli.SummaryFormat;

namespace Ground.Functional.Cli;

/// <summary>The readable result of a site's finite-element analysis. Each place has a row for each time, and then a final one.</summary>
internal static class FemSummary
{
    public static void Write(FemAnalysis analysis, SummaryWriter writer)
    {
        string[] times = [.. analysis.Case.Times.Select(time => Brief(time.Days)), "final"];

        writer.Title(analysis.Case.Title);
        WriteLoadedAreas(analysis, times, writer);
        WritePoints(analysis, times, writer);

        var size = analysis.Field.Size;
        var counts = Invariant($"{size.Nodes:N0} nodes, {size.Elements:N0} elements, {size.Unknowns:N0} unknowns");
        writer.Line($"Mesh: {counts}. A higher --refine shows how much the results owe to it.");
        writer.Warnings(analysis.Warnings);
    }

    private static void WriteLoadedAreas(FemAnalysis analysis, string[] times, SummaryWriter writer)
    {
        var table = new SummaryTable()
            .Left("")
            .Right("Time, d", "Centre", "Greatest", "Least", "Differential", "Tilt", "Centre, closed form");
        var closedForm = analysis.ClosedForm.Footings;
        var footings = analysis.Footings.SelectMany((footing, index) => LoadedAreaRows(footing, times, closedForm[index].Total));
        var fills = analysis.Fills.SelectMany(fill => LoadedAreaRows(fill, times, closedFormTotal: null));
        writer.Section("Settlement under all loads by finite elements, in mm", table, footings.Concat(fills));
    }

    /// <summary>The rows of a footing or a fill.</summary>
    private static IEnumerable<string[]> LoadedAreaRows(FemFooting area, string[] times, Length? closedFormTotal)
    {
        FemState?[] centres = [.. area.Centre.History, area.Centre.Final];
        BaseSettlement?[] bases = [.. area.History, area.Final];
        for (var i = 0; i < times.Length; i++)
        {
            var wholeBase = bases[i];
            var isFinal = i == times.Length - 1;
            yield return
            [
                i == 0 ? area.Name : "",
                times[i],
                Fixed(centres[i]?.Displacement.Millimeters),
                Fixed(wholeBase?.Greatest.Millimeters),
                Fixed(wholeBase?.Least.Millimeters),
                Fixed(wholeBase?.Differential.Millimeters),
                wholeBase is null ? Dash : Slope(wholeBase.Tilt),
                isFinal ? Fixed(closedFormTotal?.Millimeters) : "",
            ];
        }
    }

    private static void WritePoints(FemAnalysis analysis, string[] times, SummaryWriter writer)
    {
        IEnumerable<string[]> NumberedRows(ValueList<FemPoint> points) =>
            points.SelectMany((point, index) => PointRows($"{index + 1}", point, times));

        var table = new SummaryTable()
            .Left("")
            .Right("x, m", "y, m", "Depth, m", "Time, d", "Settlement, mm", "Stress, kPa", "Pore pressure, kPa");
        writer.Section("Gauges", table, analysis.Gauges.SelectMany(gauge => PointRows(gauge.Gauge.Name, gauge.Point, times)));
        writer.Section("Points", table, NumberedRows(analysis.Points));
        foreach (var (survey, points) in analysis.Case.Surveys.Zip(analysis.Surveys))
        {
            writer.Section(SurveyTitle(survey), table, NumberedRows(points));
        }
    }

    private static IEnumerable<string[]> PointRows(string name, FemPoint point, string[] times)
    {
        FemState?[] states = [.. point.History, point.Final];
        foreach (var (i, state) in states.Index())
        {
            string[] place = i == 0 ? [name, .. Position(point.Point)] : ["", "", "", ""];
            yield return
            [
                .. place,
                times[i],
                Fixed(state?.Displacement.Millimeters, 2),
                Fixed(state?.Stress?.Kilopascals),
                Fixed(state?.PorePressure.Kilopascals),
            ];
        }
    }
}
