namespace Ground.Functional.Files;

/// <summary>Reads the <c>monitoring</c> block of a case file, and the settlement readings of a gauge.</summary>
internal static class MonitoringReader
{
    /// <summary>Null if the readings have problems.</summary>
    public static Monitoring? Read(CaseMapping fields, CaseDocument document)
    {
        var monitoring = ReadReadings(fields["readings"].Required("[{ time: 30 d, settlement: 12 mm }, ...]"), document);
        var from = fields["from"].Time(Valid.Time);
        var interval = fields["interval"].Time(Valid.Interval);
        var drainagePath = fields["drainagePath"].Length(Valid.Thickness);
        return monitoring is null ? null : monitoring with { From = from, Interval = interval, DrainagePath = drainagePath };
    }

    /// <summary>A list of readings, or a pointer to a table of them; null if it is absent or has problems.</summary>
    public static Monitoring? ReadReadings(CaseField source, CaseDocument document)
    {
        var problemsBefore = document.ProblemCount;
        var readings = source.IsList ? source.ListOfMaps(ReadReading) : ReadFromFile(source, document.Links);
        source.ForbidEmptyList("Give at least four readings.");
        document.Report(Monitoring.Faults(readings), $"{source.ParentPath}.");

        var isSound = document.ProblemCount == problemsBefore;
        return isSound && readings.Count > 0 ? new([.. readings]) : null;
    }

    private static SettlementReading ReadReading(CaseMapping fields)
    {
        var time = fields["time"].Required("30 d").Time(Valid.Time);
        var settlement = fields["settlement"].Required("12 mm").Length(Valid.Reading);
        return new(time ?? Duration.Zero, settlement ?? Length.Zero);
    }

    private static List<SettlementReading> ReadFromFile(CaseField pointer, LinkedFiles links)
    {
        var hole = links.ReadHole(pointer, "settlement readings", each => each.Monitoring is not null);
        return [.. hole?.Monitoring?.Readings ?? []];
    }
}
