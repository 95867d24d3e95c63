namespace Ground.Functional.Reports;

/// <summary>Draws a field as up to six contours at round values.</summary>
internal static class ContourPlot
{
    private const int MostLevels = 6;

    /// <summary>The points along each side of a grid that is sampled here.</summary>
    private const int SamplesAlongSide = 81;

    /// <summary>A field whose greatest value is over this many times its least has contours in a geometric series.</summary>
    private const double WideRange = 10;

    /// <summary>That series stops at the greatest value over this.</summary>
    private const double WidestRange = 60;

    /// <summary>1, 2 and 5 times each power of ten from 10⁻⁶ to 10⁷.</summary>
    private static readonly double[] RoundValues =
    [
        .. Enumerable.Range(-6, 14)
            .Select(exponent => Math.Pow(10, exponent))
            .SelectMany(power => new[] { power, 2 * power, 5 * power }),
    ];

    /// <summary>A function of x and y on an even grid from one corner to the other, indexed by x and then y.</summary>
    public static double[,] Sample(
        (double X, double Y) from, (double X, double Y) to, Func<double, double, double> valueAt, CancellationToken cancellation)
    {
        var grid = new double[SamplesAlongSide, SamplesAlongSide];

        void SampleOne(int index)
        {
            var (i, j) = Math.DivRem(index, SamplesAlongSide);
            var x = double.Lerp(from.X, to.X, i / (SamplesAlongSide - 1.0));
            var y = double.Lerp(from.Y, to.Y, j / (SamplesAlongSide - 1.0));
            grid[i, j] = valueAt(x, y);
        }

        ParallelLoop.For(grid.Length, null, SampleOne, cancellation);
        return grid;
    }

    /// <summary>Adds the contours of a grid that fills the plot.</summary>
    /// <param name="chart">Where to draw them.</param>
    /// <param name="grid">In the library's own unit. NaN marks where there is no ground.</param>
    /// <param name="unit">The unit in which the levels are round.</param>
    /// <param name="evenlySpaced">True to space them evenly however wide the range is.</param>
    public static void AddContours(this Chart chart, double[,] grid, DisplayUnit unit, bool evenlySpaced)
    {
        var values = grid.Cast<double>().Where(double.IsFinite).ToList();
        var levels = Levels(values.Min() * unit.Factor, values.Max() * unit.Factor, evenlySpaced);
        foreach (var (level, colour) in levels.Zip(ChartColours.CoolToWarm))
        {
            var name = $"{ReportFormat.Number(level, ChartAxis.LabelFormat)} {unit.Symbol}";
            chart.AddContour(name, colour, grid, level / unit.Factor);
        }
    }

    private static IEnumerable<double> Levels(double least, double greatest, bool evenlySpaced)
    {
        if (evenlySpaced)
        {
            // Where some of the field is positive, the contours are spent on that part.
            return EvenLevels(greatest > 0 ? Math.Max(0, least) : least, greatest);
        }

        return least < greatest / WideRange ? GeometricLevels(least, greatest) : EvenLevels(least, greatest);
    }

    private static IEnumerable<double> GeometricLevels(double least, double greatest)
    {
        var lowest = Math.Max(least, greatest / WidestRange);
        return RoundValues.Where(level => level > lowest && level < greatest).TakeLast(MostLevels);
    }

    private static IEnumerable<double> EvenLevels(double least, double greatest)
    {
        var step = Array.Find(RoundValues, round => round >= (greatest - least) / MostLevels);
        var stepsBelowLeast = Math.Floor(least / step);
        return Enumerable.Range(1, MostLevels)
            .Select(i => (stepsBelowLeast + i) * step)
            .Where(level => level < greatest);
    }
}
