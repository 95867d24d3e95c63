namespace Ground.Functional;

/// <summary>Darcy's coefficient of permeability k. Two values are equal if they are the same in m/day.</summary>
public readonly record struct HydraulicConductivity
{
    private HydraulicConductivity(double metersPerDay) => MetersPerDay = Rounding.To15Digits(metersPerDay);

    /// <summary>The value in m/day.</summary>
    public double MetersPerDay { get; }

    /// <summary>From m/day.</summary>
    public static HydraulicConductivity FromMetersPerDay(double value) => new(value);

    /// <summary>From m/s.</summary>
    public static HydraulicConductivity FromMetersPerSecond(double value) => new(86_400 * value);

    /// <inheritdoc />
    public override string ToString() => Invariant($"{MetersPerDay} m/d");
}
