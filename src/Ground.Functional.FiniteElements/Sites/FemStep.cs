namespace Ground.Functional.FiniteElements;

/// <summary>A point after one step.</summary>
public readonly record struct FemStep
{
    internal FemStep(Duration time, double factor, Length displacement, Pressure porePressure)
    {
        Time = time;
        Factor = factor;
        Displacement = displacement;
        PorePressure = porePressure;
    }

    /// <summary>The time.</summary>
    public Duration Time { get; }

    /// <summary>The load factor.</summary>
    public double Factor { get; }

    /// <summary>The downward movement, in mm.</summary>
    public Length Displacement { get; }

    /// <summary>The pore pressure above the hydrostatic.</summary>
    public Pressure PorePressure { get; }
}
