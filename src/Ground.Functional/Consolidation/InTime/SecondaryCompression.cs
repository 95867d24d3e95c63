namespace Ground.Functional;

/// <summary>
/// Creep: a strain of Cα/(1 + e0) for each tenfold of the time since loading began, from the end of primary consolidation on,
/// under the load that acts at each time. Times are in days, and settlements in metres.
/// </summary>
internal static class SecondaryCompression
{
    // Primary consolidation is taken to end at this degree.
    private const double EndOfPrimaryDegree = 0.95;

    // Creep runs in full where the overburden is at most this many times the added stress, and in proportion to that stress below.
    private const double OverburdenRatioForFullCreep = 10;

    /// <summary>Adds a stratum's secondary compression at each of some times to the settlements at those times.</summary>
    public static void Add(StratumSolver stratum, LoadHistory loading, ValueList<Duration> times, Span<double> settlements)
    {
        var peakFactor = loading.PeakFactor;
        var creeps = SettlementPerLogCycle(stratum, peakFactor) > 0;
        if (!creeps || DurationOfPrimary(stratum, peakFactor) is not { } primaryDays || primaryDays <= 0)
        {
            return;
        }

        var firstStage = loading.Changes(double.PositiveInfinity).First(change => change.Amount > 0);
        var startOfLoading = firstStage.From;
        var endOfPrimary = firstStage.To + primaryDays;

        foreach (var (from, to) in PeriodsAfter(endOfPrimary, loading))
        {
            var perLogCycle = SettlementPerLogCycle(stratum, loading.FactorAt((from + to) / 2));
            for (var i = 0; i < times.Count; i++)
            {
                // A time before the period has a ratio below 1, and gets nothing from it.
                var until = Math.Min(to, times[i].Days);
                var timeRatio = (until - startOfLoading) / (from - startOfLoading);
                settlements[i] += perLogCycle * Math.Log10(Math.Max(1, timeRatio));
            }
        }
    }

    /// <summary>How long primary consolidation lasts under a load that is put on at once; null if it never ends.</summary>
    private static double? DurationOfPrimary(StratumSolver stratum, double factor)
    {
        var atOnce = new LoadHistory([new(Duration.Zero, factor)]);
        var stepper = new ConsolidationStepper([stratum], atOnce);
        return stepper.TimeToReach(EndOfPrimaryDegree * stratum.FinalSettlement(factor));
    }

    /// <summary>The periods between a load history's steps from a time on. The last ends after any valid time.</summary>
    private static IEnumerable<(double From, double To)> PeriodsAfter(double start, LoadHistory loading)
    {
        var laterSteps = loading.Steps.Select(step => step.Time.Days).Where(time => time > start);
        double[] boundaries = [start, .. laterSteps, 2 * Valid.Time.Maximum];
        return boundaries.Zip(boundaries.Skip(1));
    }

    /// <summary>The settlement for each tenfold of time under a load factor.</summary>
    private static double SettlementPerLogCycle(StratumSolver stratum, double factor)
    {
        var sum = 0.0;
        foreach (var cell in stratum.Cells)
        {
            if (cell.CreepStrainPerLogCycle is { } fullStrain)
            {
                var share = Math.Clamp(OverburdenRatioForFullCreep * factor * cell.Increase / cell.Overburden, 0, 1);
                sum += cell.HeightBelowPoint * (fullStrain * share);
            }
        }

        return sum;
    }
}
