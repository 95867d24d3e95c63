namespace Ground.Functional;

/// <summary>What the demand and the limit of a <see cref="DesignCheck"/> are, which fixes their unit.</summary>
internal enum Measure
{
    Stress,
    Settlement,

    /// <summary>A slope, or another plain fraction.</summary>
    Fraction,
    Force,

    /// <summary>The force on one metre of a strip.</summary>
    LineLoad,
}

internal static class Measures
{
    /// <summary>Null for a plain fraction.</summary>
    public static string? Unit(this Measure measure) => measure switch
    {
        Measure.Stress => "kPa",
        Measure.Settlement => "mm",
        Measure.Fraction => null,
        Measure.Force => "kN",
        Measure.LineLoad => "kN/m",
    };

    public static IQuantity Quantity(this Measure measure, double value) => measure switch
    {
        Measure.Stress => Pressure.FromKilopascals(value),
        Measure.Settlement => Length.FromMillimeters(value),
        Measure.Fraction => Ratio.FromDecimalFractions(value),
        Measure.Force => Force.FromKilonewtons(value),
        Measure.LineLoad => ForcePerLength.FromKilonewtonsPerMeter(value),
    };
}
