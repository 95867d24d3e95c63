using Ground.Functional.Kernels;

// A circle of radius 1 m under 100 kPa, on layers that end 1, 3 and 6 m down.
double[] bottoms = [1, 3, 6];
double[] weights = [100 / 20_000.0, 100 / 8_000.0, 100 / 40_000.0];
var shares = new double[3];
var metres = Westergaard.IOverLayers(bottoms, poisson: 0, weights, shares);
Console.WriteLine(FormattableString.Invariant($"Settlement: {1000 * metres:F1} mm"));

internal static partial class Westergaard
{
    /// <summary>Westergaard's stress under a circle's centre, integrated from the surface to n radii down.</summary>
    [Kernel(Depth = nameof(n), Integrate = true)]
    public static double I(double n, double poisson)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        var eta = Math.Sqrt((1 - (2 * poisson)) / (2 - (2 * poisson)));
        return n - ((Math.Sqrt(1 + Math.Pow(eta * n, 2)) - 1) / eta);
    }
}
