namespace Ground.Functional;

/// <summary>The coefficient of consolidation cv, an area per time. Two values are equal if they are the same in m²/day.</summary>
public readonly record struct ConsolidationCoefficient
{
    private ConsolidationCoefficient(double squareMetersPerDay) => SquareMetersPerDay = Rounding.To15Digits(squareMetersPerDay);

    /// <summary>The value in m²/day.</summary>
    public double SquareMetersPerDay { get; }

    /// <summary>From m²/day.</summary>
    public static ConsolidationCoefficient FromSquareMetersPerDay(double value) => new(value);

    /// <summary>From m² in a year of 365.25 days.</summary>
    public static ConsolidationCoefficient FromSquareMetersPerYear(double value) => new(value / 365.25);

    /// <summary>From cm²/day.</summary>
    public static ConsolidationCoefficient FromSquareCentimetersPerDay(double value) => new(value / 1e4);

    /// <inheritdoc />
    public override string ToString() => Invariant($"{SquareMetersPerDay} m²/d");
}
