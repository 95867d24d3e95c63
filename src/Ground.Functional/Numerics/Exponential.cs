namespace Ground.Functional;

internal static class Exponential
{
    /// <summary>(eˣ − 1)/x, without the loss of digits near zero.</summary>
    public static double Mean(double x) => Math.Abs(x) < 1e-3 ? 1 + (x * (0.5 + (x * ((1.0 / 6) + (x / 24))))) : (Math.Exp(x) - 1) / x;

    /// <summary>The derivative of <see cref="Mean"/>.</summary>
    public static double MeanSlope(double x) => Math.Abs(x) < 1e-3 ? 0.5 + (x * ((1.0 / 3) + (x / 8))) : (Math.Exp(x) - Mean(x)) / x;

    /// <summary>ln(1 + eˣ) and its derivative, for any x.</summary>
    public static (double Value, double Slope) Soft(double x)
    {
        var small = Math.Exp(-Math.Abs(x));
        return (Math.Max(x, 0) + (small < 1e-5 ? small * (1 - (small / 2)) : Math.Log(1 + small)), (x > 0 ? 1 : small) / (1 + small));
    }
}
