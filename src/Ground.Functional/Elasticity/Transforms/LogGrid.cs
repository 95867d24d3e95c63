namespace Ground.Functional;

/// <summary>
/// The one grid on which wavenumbers (1/m) and radii (m) are sampled: index i stands for e^(i·Step). A layered ground's
/// response is smooth in the logarithm whatever its thicknesses and moduli, so a fixed step is accurate for all of them.
/// On a shared grid, the index of a product kρ is the sum of the two indexes.
/// </summary>
internal static class LogGrid
{
    public const double Step = 1.0 / 16;

    /// <summary>The first index, for e^−72 or 5e-32.</summary>
    public const int Lowest = -1152;

    /// <summary>The index after the last, for e^40 or 2e17.</summary>
    public const int Highest = 640;

    /// <summary>Ranges of wavenumbers start and end on multiples of this, so that they are whole vectors of any width.</summary>
    public const int WidestVector = 8;

    /// <summary>A search stops this far short of the grid's end, because ranges run on past the index that it finds.</summary>
    private const int Headroom = 8 * WidestVector;

    private static readonly double[] Values = [.. Enumerable.Range(Lowest, Highest - Lowest).Select(index => Math.Exp(index * Step))];

    public static double ValueAt(int index) => Values[index - Lowest];

    public static ReadOnlySpan<double> ValuesFrom(int index) => Values.AsSpan(index - Lowest);

    /// <summary>The start of a range that takes in a value.</summary>
    public static int IndexBelow(double value)
    {
        var position = Math.Clamp(Math.Log(value) / Step, Lowest, Highest - Headroom);
        return WidestVector * (int)Math.Floor(position / WidestVector);
    }

    /// <summary>The end of a range that takes in a value, and a whole vector beyond it.</summary>
    public static int IndexAbove(double value) => IndexBelow(value) + (2 * WidestVector);
}
