namespace Ground.Functional;

/// <summary>How the clay below one point consolidates in time, under all the loads of a case and its load history.</summary>
public sealed partial record ConsolidationCourse
{
    // The cells' final settlement is scaled to the reported one only if the two are within this factor of each other.
    // A greater difference is no error of the grid, as when both are nearly zero.
    private const double GreatestCorrection = 2;

    // Coarse sublayers can be much further out, and the course is still to end on their result.
    private const double GreatestCorrectionByHand = 100;

    private ConsolidationCourse()
    {
    }

    /// <summary>The primary consolidation at each of the case's <see cref="DesignCase.Times"/>, in mm.</summary>
    public ValueList<Length> Primary { get; private init; }

    /// <summary>The secondary compression at each of those times, in mm; zero if no layer has an index for it.</summary>
    public ValueList<Length> Secondary { get; private init; }

    /// <summary>
    /// For each of the case's <see cref="DesignCase.Degrees"/>, when the primary consolidation first reaches that share of
    /// what the greatest load would cause in the end; null if it never does.
    /// </summary>
    public ValueList<Duration?> TimesToDegrees { get; private init; }

    /// <summary>The course at a point on a vertical line.</summary>
    /// <param name="ground">The ground.</param>
    /// <param name="clay">The clay below the point, on whose final settlement the course ends; null at the rigid base.</param>
    /// <param name="line">The loads at a factor of 1, seen from the line.</param>
    /// <param name="depth">The point's depth, in metres.</param>
    /// <param name="loading">How the loads come and go.</param>
    /// <param name="times">The times at which the settlement is wanted, in any order.</param>
    /// <param name="degrees">The degrees of consolidation whose times are wanted, in any order.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="NoResultException">A clay lacks its cv or another value, or cannot drain.</exception>
    internal static ConsolidationCourse Of(
        SoilProfile ground,
        ClayColumn? clay,
        VerticalLine line,
        double depth,
        LoadHistory loading,
        ValueList<Duration> times,
        ValueList<double> degrees,
        CancellationToken cancellation)
    {
        if (clay is null || ClayStrata.Below(ground, line, depth) is not { Count: > 0 } strata)
        {
            return WithoutClay(times.Count, degrees.Count);
        }

        var peakFactor = loading.PeakFactor;
        var solvers = strata.ConvertAll(stratum => new StratumSolver(stratum, peakFactor));
        var finalOfCells = solvers.Sum(solver => solver.FinalSettlement(peakFactor));
        var correction = Correction(clay.Total(peakFactor) / finalOfCells, clay.IsHandCalculation);

        var primary = PrimaryAt(times, new(solvers, loading), correction, cancellation);
        var timesToDegrees = TimesTo(degrees, new(solvers, loading), finalOfCells);
        var secondary = new double[times.Count];
        foreach (var solver in solvers)
        {
            SecondaryCompression.Add(solver, loading, times, secondary);
        }

        return new()
        {
            Primary = Settlements(primary),
            Secondary = Settlements(secondary),
            TimesToDegrees = new(timesToDegrees),
        };
    }

    /// <summary>Nothing settles, and no degree is ever reached.</summary>
    private static ConsolidationCourse WithoutClay(int timeCount, int degreeCount)
    {
        var zeros = Settlements(new double[timeCount]);
        return new() { Primary = zeros, Secondary = zeros, TimesToDegrees = new(new Duration?[degreeCount]) };
    }

    /// <summary>What the cells' settlements are multiplied by, so that the course ends on the reported final settlement.</summary>
    private static double Correction(double reportedOverCells, bool isHandCalculation)
    {
        var isCredible = isHandCalculation
            ? reportedOverCells is > 0 and < GreatestCorrectionByHand
            : reportedOverCells is > 1 / GreatestCorrection and < GreatestCorrection;
        return isCredible ? reportedOverCells : 1;
    }

    /// <summary>In metres. A stepper only goes forward, so the times are taken in rising order.</summary>
    private static double[] PrimaryAt(
        ValueList<Duration> times, ConsolidationStepper stepper, double correction, CancellationToken cancellation)
    {
        var settlements = new double[times.Count];
        foreach (var (index, time) in times.Index().OrderBy(each => each.Item.Days))
        {
            cancellation.ThrowIfCancellationRequested();
            settlements[index] = correction * stepper.SettlementAt(time.Days);
        }

        return settlements;
    }

    private static Duration?[] TimesTo(ValueList<double> degrees, ConsolidationStepper stepper, double finalSettlement)
    {
        var times = new Duration?[degrees.Count];

        // A point that ends where it was, or higher, has no degree of consolidation.
        if (finalSettlement > 0)
        {
            foreach (var (index, degree) in degrees.Index().OrderBy(each => each.Item))
            {
                times[index] = stepper.TimeToReach(degree * finalSettlement) is { } days ? Duration.FromDays(days) : null;
            }
        }

        return times;
    }

    private static ValueList<Length> Settlements(double[] metres) => new(Array.ConvertAll(metres, Metric.SettlementOf));
}
