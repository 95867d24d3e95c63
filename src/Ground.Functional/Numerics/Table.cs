namespace Ground.Functional;

/// <summary>Piecewise linear interpolation in a table.</summary>
/// <remarks>The linear spline of MathNet.Numerics allocates, and extrapolates beyond the table's ends.</remarks>
internal static class Table
{
    /// <summary>The value at x, given two or more rising abscissae. Beyond their ends it is held level.</summary>
    public static double At(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double x)
    {
        var found = xs.BinarySearch(x);
        var firstNotBelow = found < 0 ? ~found : found;
        var upper = Math.Clamp(firstNotBelow, 1, xs.Length - 1);
        var lower = upper - 1;

        var share = (x - xs[lower]) / (xs[upper] - xs[lower]);
        return double.Lerp(ys[lower], ys[upper], Math.Clamp(share, 0, 1));
    }
}
