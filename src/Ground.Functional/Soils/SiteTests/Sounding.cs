namespace Ground.Functional;

/// <summary>One step of a screw-weight sounding, usually 25 cm long.</summary>
public readonly record struct SoundingReading
{
    private readonly (double Depth, double Load) given;

    /// <summary>A step that ends at a depth, under a load of up to 1 kN. It took no half-turns if the rod sank under the load alone.</summary>
    public SoundingReading(Length depth, Force load, double halfTurns)
    {
        given = (Valid.Thickness.Check(depth, nameof(depth)).Value, Valid.SoundingLoad.Check(ValidRange.Tidy(load.Kilonewtons), nameof(load)));
        HalfTurns = Valid.HalfTurns.Check(halfTurns, nameof(halfTurns));
    }

    /// <summary>The depth at the end of the step. It starts where the one before ends.</summary>
    public Length Depth => Length.FromMeters(given.Depth);

    /// <summary>Wsw, the load on the rod.</summary>
    public Force Load => Force.FromKilonewtons(given.Load);

    /// <summary>Na, the half-turns in this step.</summary>
    public double HalfTurns { get; }
}

/// <summary>A screw-weight sounding (Swedish weight sounding) from the surface down.</summary>
public sealed record Sounding
{
    /// <summary>A sounding of 1 to 10,000 steps, in order of depth.</summary>
    public Sounding(ValueList<SoundingReading> readings)
    {
        Fault.ThrowIfAny(Faults(Valid.Items(readings, 1, Valid.MostReadings, nameof(readings))), nameof(readings));
        Readings = readings;
    }

    /// <summary>The steps.</summary>
    public ValueList<SoundingReading> Readings { get; }

    internal static IEnumerable<Fault> Faults(IReadOnlyList<SoundingReading> readings)
    {
        for (var i = 0; i < readings.Count; i++)
        {
            if (i > 0 && readings[i].Depth.Value <= readings[i - 1].Depth.Value)
            {
                yield return new($"sounding[{i}].depth", "It is not below the reading before it.", "List the readings from the surface down.");
            }

            if (readings[i] is { HalfTurns: > 0, Load.Value: < 0.95 })
            {
                yield return new($"sounding[{i}].load", "The rod is turned only under the full load of 1 kN.", "Check whether the load and the half-turns belong to this step.");
            }
        }
    }

    /// <summary>Each step's part between two depths: its top, its length there, and its half-turns a metre.</summary>
    internal IEnumerable<(double Top, double Length, double Nsw, double Load)> Between(double top, double bottom) => Readings
        .Select((reading, i) => (From: i == 0 ? 0 : Readings[i - 1].Depth.Value, To: reading.Depth.Value, Reading: reading))
        .Select(step => (Math.Max(step.From, top), Length: Math.Min(step.To, bottom) - Math.Max(step.From, top), step.Reading.HalfTurns / (step.To - step.From), step.Reading.Load.Value))
        .Where(part => part.Length > 1e-9);
}
