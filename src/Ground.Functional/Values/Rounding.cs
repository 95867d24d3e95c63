using System.Globalization;

namespace Ground.Functional;

/// <summary>The ways in which numbers are rounded on purpose.</summary>
internal static class Rounding
{
    /// <summary>A fraction is shown as 1/n. Below this n, it needs decimals to be told from a limit such as 1/3.</summary>
    public const double LeastWholeRun = 20;

    // Between these, a decimal holds all 15 digits of a double.
    private const double SmallestDecimal = 1e-12;
    private const double LargestDecimal = 1e18;

    /// <summary>Removes the noise that a change of unit leaves in the last bits, so that 1 ft and 0.3048 m are the same double.</summary>
    public static double To15Digits(double value)
    {
        var fitsDecimal = Math.Abs(value) is > SmallestDecimal and < LargestDecimal;
        return fitsDecimal ? (double)(decimal)value : value;
    }

    /// <summary>To a few significant digits, so that a printed case is readable and gives exactly the same results.</summary>
    public static double ToDigits(double value, int digits)
    {
        var text = value.ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture);
        return double.Parse(text, CultureInfo.InvariantCulture);
    }

    /// <summary>Down to one decimal place: an allowable stress is never shown rounded up.</summary>
    public static double DownToTenth(double value)
    {
        // 37.2 may be computed as 37.199999999999996, and must not be shown as 37.1.
        const double Noise = 1e-6;
        return Math.Floor((10 * value) + Noise) / 10;
    }
}
