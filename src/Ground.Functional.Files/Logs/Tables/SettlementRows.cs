namespace Ground.Functional.Files;

/// <summary>Reads one place's rows of settlement readings. Times are in days and settlements in metres.</summary>
internal static class SettlementRows
{
    /// <summary>A column of bad dates usually has one cause, so only its first cells are named.</summary>
    private const int MostDateProblems = 20;

    /// <summary>Rounds away the noise in the difference of two dates. It keeps a millisecond.</summary>
    private const int DayDecimals = 8;

    public static void Read(SiteTable table, List<SiteTableRow> rows)
    {
        foreach (var row in rows.Where(row => !row.IsFilled("settlement")))
        {
            row.Warn(Phrases.SiteTable.NoSettlement);
        }

        var filled = rows.FindAll(row => row.IsFilled("settlement"));
        var timeKey = table.Has("time") ? "time" : "date";
        var series = InOrderOfTime(filled, timeKey);
        if (series.Count == 0)
        {
            return;
        }

        var areLevels = series[^1].Settlement < series[0].Settlement && series[^1].Settlement < 0;
        if (areLevels)
        {
            filled[0].Warn(Phrases.SiteTable.FallingReadings);
            series = series.ConvertAll(each => each with { Settlement = -each.Settlement });
        }

        AddToHole(series, filled[0], timeKey);
    }

    private static List<SettlementRow> InOrderOfTime(List<SiteTableRow> rows, string timeKey)
    {
        var times = timeKey == "time" ? rows.ConvertAll(row => row.Needed("time", Dimension.Time, Valid.Time)) : DaysFromFirstDate(rows);
        List<SettlementRow> series = [];
        foreach (var (row, days) in rows.Zip(times))
        {
            var settlement = row.Needed("settlement", Dimension.Length, Valid.Reading);
            if (days is not null && settlement is not null)
            {
                series.Add(new(row, days.Value, settlement.Value));
            }
        }

        return [.. series.OrderBy(each => each.Days)];
    }

    private static List<double?> DaysFromFirstDate(List<SiteTableRow> rows)
    {
        var dates = DateText.Parse(rows.ConvertAll(row => row.Text("date") ?? ""));
        var failures = rows.Zip(dates, (row, date) => (Row: row, Date: date)).Where(each => !each.Date.IsValid);
        foreach (var (row, date) in failures.Take(MostDateProblems))
        {
            row.AddProblem("date", date.Cause!, date.Remedy);
        }

        var days = dates.ConvertAll(date => date.IsValid ? date.Value : (double?)null);
        var first = days.Min();
        return days.ConvertAll(day => day - first is { } elapsed ? Math.Round(elapsed, DayDecimals) : (double?)null);
    }

    private static void AddToHole(List<SettlementRow> series, SiteTableRow firstRow, string timeKey)
    {
        var readings = series.ConvertAll(each => new SettlementReading(Duration.FromDays(each.Days), Length.FromMeters(each.Settlement)));

        // The readings are sorted, so the only fault left is two at one time.
        var faults = Monitoring.Faults(readings).ToList();
        foreach (var fault in faults)
        {
            const string Remedy = "Keep one, or tell the places apart with a column named 'hole'.";
            series[FaultPath.ItemIndex(fault)].Row.AddProblem(timeKey, "Another reading has the same time.", Remedy);
        }

        if (readings.Count > Valid.MostSettlementReadings || firstRow.Hole.Monitoring is not null)
        {
            const string Remedy = "Tell the places apart with a column named 'hole'.";
            firstRow.AddProblem(timeKey, "A place has one series of up to 100,000 readings.", Remedy);
        }
        else if (faults.Count == 0)
        {
            firstRow.Hole.Monitoring = new([.. readings]);
        }
    }

    private sealed record SettlementRow(SiteTableRow Row, double Days, double Settlement);
}
