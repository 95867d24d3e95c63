namespace Ground.Functional.FiniteElements;

/// <summary>A point on a plate's curve.</summary>
public sealed record ShaftPoint
{
    internal ShaftPoint(Length displacement, Pressure pressure)
    {
        Displacement = displacement;
        Pressure = pressure;
    }

    /// <summary>δ, in mm.</summary>
    public Length Displacement { get; }

    /// <summary>p, the load over B·L.</summary>
    public Pressure Pressure { get; }

    /// <summary>The secant k = p/δ.</summary>
    public SpecificWeight Coefficient => SpecificWeight.FromKilonewtonsPerCubicMeter(Pressure.Kilopascals / Displacement.Meters);
}
