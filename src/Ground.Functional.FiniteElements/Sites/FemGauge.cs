namespace Ground.Functional.FiniteElements;

/// <summary>A monitoring point.</summary>
public sealed record FemGauge
{
    internal FemGauge(Gauge gauge, FemPoint point)
    {
        Gauge = gauge;
        Point = point;
    }

    /// <summary>The gauge.</summary>
    public Gauge Gauge { get; }

    /// <summary>What was computed there.</summary>
    public FemPoint Point { get; }

    /// <summary>Its readings on the scales of the analysis: later by its start, and lower by the settlement computed up to then.</summary>
    public ValueList<SettlementReading> Readings { get; internal init; }
}
