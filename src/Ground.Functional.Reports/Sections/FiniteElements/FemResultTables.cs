namespace Ground.Functional.Reports;

/// <summary>The tables of a site's finite-element results. In a history, only the first row of a load or a point names it.</summary>
internal static class FemResultTables
{
    private static readonly ColumnHeading TimeHeading = new(Phrases.ReportHeading.Time, Phrases.ReportHeading.InDays);

    public static void WriteFinalSettlements(ReportDocument document, FemAnalysis analysis)
    {
        var table = new ReportTable<FemFooting>(analysis.Loads);
        table.AddText(Phrases.ReportHeading.Load, load => load.Label);
        AddBaseColumns(table, document.Units.Settlement, load => load.Centre.Final, load => load.Final);
        document.AddTable(table);
    }

    public static void WriteLoadHistories(ReportDocument document, FemAnalysis analysis)
    {
        var rows = analysis.Loads.SelectMany(load => load.History.Select((_, timeIndex) => (load, timeIndex)));
        var table = new ReportTable<(FemFooting Load, int TimeIndex)>(rows);
        table.AddText(Phrases.ReportHeading.Load, row => row.TimeIndex == 0 ? row.Load.Label : ReportCell.Blank);
        table.AddValues(TimeHeading, row => TimeCell(analysis.Case.Times, row.TimeIndex));
        AddBaseColumns(
            table,
            document.Units.Settlement,
            row => row.Load.Centre.History[row.TimeIndex],
            row => row.Load.History[row.TimeIndex]);
        document.AddTable(table);
    }

    public static void WritePointHistories(ReportDocument document, FemAnalysis analysis)
    {
        var units = document.Units;
        var table = new ReportTable<PointRow>(PointRows(analysis));

        void AddCoordinate(ColumnHeading axis, Func<GroundPoint, Length> along) => table.AddValues(
            axis.WithUnit(units.Length.Symbol),
            row => row.TimeIndex == 0 ? units.Length.Number(along(row.Point).Meters) : "");

        table.AddText(Phrases.ReportHeading.Place, row => row.TimeIndex == 0 ? row.Name : "");
        AddCoordinate("x", point => point.X);
        AddCoordinate("y", point => point.Y);
        AddCoordinate("z", point => point.Depth);
        table.AddValues(TimeHeading, row => TimeCell(analysis.Case.Times, row.TimeIndex));
        table.AddQuantities(Phrases.ReportHeading.Settlement, units.Settlement, row => row.State?.Displacement.Millimeters);
        table.AddQuantities("Δσ_{z}", units.Stress, row => row.State?.Stress?.Kilopascals);
        table.AddQuantities(Phrases.ReportHeading.PorePressure, units.Stress, row => row.State?.PorePressure.Kilopascals);
        document.AddTable(table);
    }

    /// <summary>Adds the columns that tell how a base settles, at its centre and as a whole.</summary>
    private static void AddBaseColumns<TRow>(
        ReportTable<TRow> table, DisplayUnit settlement, Func<TRow, FemState?> centre, Func<TRow, BaseSettlement?> whole)
    {
        table.AddQuantities(Phrases.ReportHeading.Centre, settlement, row => centre(row)?.Displacement.Millimeters);
        table.AddQuantities(Phrases.ReportHeading.Greatest, settlement, row => whole(row)?.Greatest.Millimeters);
        table.AddQuantities(Phrases.ReportHeading.Least, settlement, row => whole(row)?.Least.Millimeters);
        table.AddQuantities(Phrases.ReportHeading.Differential, settlement, row => whole(row)?.Differential.Millimeters);
        table.AddValues(Phrases.ReportHeading.Tilt, row => ReportFormat.Slope(whole(row)?.Tilt));
    }

    /// <summary>The final state follows the case's last time.</summary>
    private static ReportCell TimeCell(ValueList<Duration> times, int index) =>
        index < times.Count ? ReportCell.Verbatim(ReportFormat.Number(times[index].Days)) : Phrases.ReportFem.Final;

    /// <summary>The gauges by name, and then the points and surveys by number, each at every time and in the end.</summary>
    private static IEnumerable<PointRow> PointRows(FemAnalysis analysis)
    {
        var gauges = analysis.Gauges.Select(gauge => (gauge.Gauge.Name, gauge.Point));
        var numbered = analysis.Points
            .Concat(analysis.Surveys.SelectMany(survey => survey))
            .Select((point, index) => (ReportFormat.Ordinal(index), point));

        foreach (var (name, result) in gauges.Concat(numbered))
        {
            foreach (var (timeIndex, state) in result.History.Append(result.Final).Index())
            {
                yield return new(name, result.Point, timeIndex, state);
            }
        }
    }

    /// <summary>A point at one time. Its state is null if the analysis stopped before then.</summary>
    private sealed record PointRow(string Name, GroundPoint Point, int TimeIndex, FemState? State);
}
