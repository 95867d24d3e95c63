namespace Ground.Functional;

/// <summary>A settlement that was measured.</summary>
public readonly record struct SettlementReading
{
    private readonly (double Days, double Metres) given;

    /// <summary>The downward movement at a time.</summary>
    public SettlementReading(Duration time, Length settlement) => given = (Valid.Time.Check(time, nameof(time)).Value, Valid.Reading.Check(settlement, nameof(settlement)).Value);

    /// <summary>When it was measured.</summary>
    public Duration Time => Duration.FromDays(given.Days);

    /// <summary>What was measured.</summary>
    public Length Settlement => Length.FromMeters(given.Metres);
}

/// <summary>Settlement readings at one place, and how to forecast from them.</summary>
public sealed record Monitoring
{
    /// <summary>1 to 100,000 readings, in order of time.</summary>
    public Monitoring(ValueList<SettlementReading> readings)
    {
        Fault.ThrowIfAny(Faults(Valid.Items(readings, 1, Valid.MostSettlementReadings, nameof(readings))), nameof(readings));
        Readings = readings;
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

    internal static IEnumerable<Fault> Faults(IReadOnlyList<SettlementReading> readings) => Enumerable.Range(1, Math.Max(0, readings.Count - 1))
        .Where(i => readings[i].Time.Value <= readings[i - 1].Time.Value)
        .Select(i => new Fault($"readings[{i}].time", "It is not later than the reading before it.", "List the readings in order of time, one for each."));
}
