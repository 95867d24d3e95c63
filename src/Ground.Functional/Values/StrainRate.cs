namespace Ground.Functional;

/// <summary>A strain per time. Two values are equal if they are the same per day.</summary>
public readonly record struct StrainRate
{
    private StrainRate(double perDay) => PerDay = Rounding.To15Digits(perDay);

    /// <summary>The strain, as a fraction, in a day.</summary>
    public double PerDay { get; }

    /// <summary>From a fraction in a day.</summary>
    public static StrainRate FromPerDay(double value) => new(value);

    /// <inheritdoc />
    public override string ToString() => Invariant($"{PerDay} /d");
}
