namespace Ground.Functional;

internal static class Table
{
    /// <summary>Linear interpolation in rising abscissae, held level beyond their ends.</summary>
    public static double At(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double x)
    {
        var found = xs.BinarySearch(x);
        var upper = Math.Clamp(found < 0 ? ~found : found, 1, xs.Length - 1);
        return double.Lerp(ys[upper - 1], ys[upper], Math.Clamp((x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]), 0, 1));
    }
}
