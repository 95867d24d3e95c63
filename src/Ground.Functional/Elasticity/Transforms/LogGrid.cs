namespace Ground.Functional;

/// <summary>
/// The one grid on which wavenumbers (1/m) and radii (m) are sampled: index i stands for e^(i·Step). A layered ground's
/// response is smooth in the logarithm whatever its thicknesses and moduli, so a fixed step is accurate for all of them.
/// </summary>
internal static class LogGrid
{
    public const double Step = 1.0 / 16;
    public const int Lowest = -1152;
    public const int Highest = 640;

    /// <summary>Ranges of wavenumbers start and end on multiples of this, so that they are whole vectors of any width.</summary>
    public const int Block = 8;

    private static readonly double[] Values = [.. Enumerable.Range(Lowest, Highest - Lowest).Select(index => Math.Exp(index * Step))];

    public static double At(int index) => Values[index - Lowest];

    public static ReadOnlySpan<double> From(int index) => Values.AsSpan(index - Lowest);

    public static int Below(double value) => Block * (int)Math.Floor(Math.Clamp(Math.Log(value) / Step, Lowest, Highest - (8 * Block)) / Block);

    public static int Above(double value) => Below(value) + (2 * Block);
}
