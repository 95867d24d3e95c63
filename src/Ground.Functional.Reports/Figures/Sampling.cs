namespace Ground.Functional.Reports;

internal static class Sampling
{
    private const int Count = 81;

    /// <summary>A function on an even grid from one corner to the other.</summary>
    public static double[,] Grid((double X, double Y) from, (double X, double Y) to, Func<double, double, double> value, CancellationToken cancellation)
    {
        var grid = new double[Count, Count];
        ParallelLoop.For(grid.Length, null, i => grid[i / Count, i % Count] = value(double.Lerp(from.X, to.X, i / Count / (Count - 1.0)), double.Lerp(from.Y, to.Y, i % Count / (Count - 1.0))), cancellation);
        return grid;
    }
}
