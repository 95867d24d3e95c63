namespace Ground.Functional.Files;

/// <summary>The water levels that a log gives for one hole. The highest is used, as the safe one for bearing and consolidation.</summary>
internal sealed class WaterReadings(string file)
{
    private readonly List<WaterReading> readings = [];

    /// <summary>The reading of least depth, and of equal ones the first in the file; null if there is none.</summary>
    public WaterReading? Highest => readings.MinBy(reading => (reading.Depth, reading.Line));

    public Length? Depth => Highest is { } highest ? Length.FromMeters(highest.Depth) : null;

    public Phrase? Source => Highest is { } highest ? LogLine.Source(Phrases.Source.WaterLevel, file, highest.Line) : null;

    /// <summary>Adds a level, in metres below the surface.</summary>
    public void Add(double depth, int line) => readings.Add(new(depth, line));

    /// <summary>A warning that the readings differ; null if they do not.</summary>
    public DesignWarning? WarningOfSpread()
    {
        if (Highest is not { } highest)
        {
            return null;
        }

        var lowest = readings.Max(reading => reading.Depth);
        if (lowest == highest.Depth)
        {
            return null;
        }

        return LogLine.Warning(highest.Line, Phrases.Log.WaterReadingsDiffer(highest.Depth, lowest), WarningCodes.WaterTable);
    }
}

/// <summary>A water level in metres below the surface, and the line of the log that gives it.</summary>
internal sealed record WaterReading(double Depth, int Line);
