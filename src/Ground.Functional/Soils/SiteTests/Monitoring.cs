namespace Ground.Functional;

/// <summary>A settlement that was measured.</summary>
public readonly record struct SettlementReading
{
    private readonly double days;
    private readonly double metres;

    /// <summary>The downward movement at a time.</summary>
    public SettlementReading(Duration time, Length settlement)
    {
        days = Valid.Time.Check(time, nameof(time)).Days;
        metres = Valid.Reading.Check(settlement, nameof(settlement)).Meters;
    }

    /// <summary>When it was measured.</summary>
    public Duration Time => Duration.FromDays(days);

    /// <summary>What was measured.</summary>
    public Length Settlement => Length.FromMeters(metres);
}

/// <summary>Settlement readings at one place, and how to forecast from them.</summary>
public sealed record Monitoring
{
    /// <summary>1 to 100,000 readings, in order of time.</summary>
    public Monitoring(ValueList<SettlementReading> readings)
    {
        Readings = Valid.Items(readings, 1, Valid.MostSettlementReadings, nameof(readings));
        Fault.ThrowIfAny(Faults(readings), nameof(readings));
    }

    /// <summary>The readings.</summary>
    public ValueList<SettlementReading> Readings { get; }

    /// <summary>Only readings from this time on are used. Both methods need a load that no longer changes.</summary>
    /// <value>From 0 to 1E+09 d.</value>
    public Duration? From { get; init => field = value is { } given ? Valid.Time.Check(given) : null; }

    /// <summary>The interval of Asaoka's method; null for about a third of the time that the readings span.</summary>
    /// <value>From 1E-06 to 1E+09 d.</value>
    public Duration? Interval { get; init => field = value is { } given ? Valid.Interval.Check(given) : null; }

    /// <summary>The longest way that water travels to a drain, for Asaoka's method to give cv.</summary>
    /// <value>From 1E-08 to 1E+07 m.</value>
    public Length? DrainagePath { get; init => field = value is { } given ? Valid.Thickness.Check(given) : null; }

    internal static IEnumerable<Fault> Faults(IReadOnlyList<SettlementReading> readings)
    {
        for (var i = 1; i < readings.Count; i++)
        {
            if (readings[i].Time.Days <= readings[i - 1].Time.Days)
            {
                yield return new(
                    $"readings[{i}].time",
                    "It is not later than the reading before it.",
                    "List the readings in order of time, one for each.");
            }
        }
    }
}
