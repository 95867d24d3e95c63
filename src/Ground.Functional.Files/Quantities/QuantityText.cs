namespace Ground.Functional.Files;

/// <summary>Reads quantities as people type them, as in case files: <c>2.5 m</c>, <c>6 ft</c>, <c>2000 psf</c>, <c>８０ｋＰａ</c>.</summary>
public static class QuantityText
{
    /// <summary>A length.</summary>
    /// <exception cref="FormatException">Says what is wrong and how to write it.</exception>
    public static Length ToLength(string text) => Length.FromMeters(Value(text, Dimension.Length));

    /// <summary>A pressure, stress or modulus.</summary>
    /// <exception cref="FormatException">Says what is wrong and how to write it.</exception>
    public static Pressure ToPressure(string text) => Pressure.FromKilopascals(Value(text, Dimension.Stress));

    /// <summary>The value in kN, m, days and degrees.</summary>
    internal static Parsed Parse(string text, Dimension dimension)
    {
        var number = NumberText.Split(text, out var unitText);
        if (number.Cause is not null)
        {
            return number;
        }

        var unit = UnitText.Parse(unitText);
        if (unit is { } known && known.Powers == dimension.Powers)
        {
            return new(known.Size == 1 ? number.Value : Rounding.To15Digits(number.Value * known.Size));
        }

        var cause = unitText == "" ? $"{Problems.Quote(text)} has no unit."
            : unit is null ? $"{Problems.Quote(unitText)} is not a known unit."
            : $"{Problems.Quote(text)} is not {dimension.Name}.";
        return Parsed.Failure(cause, Invariant($"Write {dimension.Name} such as '{number.Value} {dimension.Unit}' (or in {dimension.OtherUnits})."));
    }

    private static double Value(string text, Dimension dimension)
    {
        ArgumentNullException.ThrowIfNull(text);
        var parsed = Parse(text, dimension);
        return parsed.Cause is not null ? throw new FormatException($"{parsed.Cause} {parsed.Remedy}")
            : double.IsFinite(parsed.Value) ? parsed.Value
            : throw new FormatException($"{Problems.Quote(text)} is too large. Check the exponent.");
    }
}
