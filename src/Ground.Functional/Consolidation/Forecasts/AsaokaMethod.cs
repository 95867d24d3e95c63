namespace Ground.Functional;

/// <summary>
/// Asaoka's observational method. At equal intervals Δt, each settlement is β0 + β1 × the one before. That line meets the
/// diagonal at the final settlement β0/(1 − β1), and what is left to come decays with the time constant −Δt/ln β1.
/// </summary>
/// <remarks>Times are in days, and lengths in metres.</remarks>
internal static class AsaokaMethod
{
    // By default the readings span this many intervals. A short interval lets noise flatten the line, and so understates what is to come.
    private const int DefaultIntervals = 3;

    // This bounds the number of settlements that a very short interval would have interpolated.
    private const int MostIntervals = 10_000;

    // A slope that is nearer than this to 1 is settlement at a steady rate.
    private const double GreatestSlope = 0.999_999;

    // Keeps the last reading when rounding leaves the count of steps just short of a whole number.
    private const double CountTolerance = 1e-9;

    // Interpolation across a gap is doubtful if the gap is long beside both the time constant and the mean spacing of the readings.
    private const double LongGapInTimeConstants = 0.5;
    private const double LongGapInSpacings = 1.5;

    /// <param name="readings">At least four, in order of time.</param>
    /// <param name="givenInterval">Δt; null for the default.</param>
    /// <param name="drainagePath">The longest way to a drain, if cv is wanted.</param>
    /// <exception cref="NoResultException">The readings span too few intervals, or do not level off.</exception>
    public static ForecastCurve Fit(SettlementReading[] readings, double? givenInterval, double? drainagePath)
    {
        // The default is a whole number of spacings, so that evenly spaced readings need no interpolation.
        var defaultInterval = MeanSpacing(readings) * ((readings.Length - 1) / DefaultIntervals);
        var interval = Math.Max(givenInterval ?? defaultInterval, DaysSpanned(readings) / MostIntervals);

        var pairs = PairsAnIntervalApart(readings, interval);
        if (pairs.Count < Forecast.FewestReadings - 1)
        {
            throw new NoResultException(WarningCodes.MissingInput, Phrases.ForecastReadings.TooFew);
        }

        var line = RegressionLine.Through(pairs);
        var final = line.Intercept / (1 - line.Slope);
        var levelsOff = line.Slope is > 0 and < GreatestSlope;
        var rises = final > Math.Max(0, readings[0].Settlement.Meters);
        if (!levelsOff || !rises)
        {
            throw new NoResultException(WarningCodes.NotConverged, Phrases.ForecastReadings.NotLevellingForAsaoka);
        }

        var timeConstant = -interval / Math.Log(line.Slope);
        return new(final, timeConstant, line.RSquared)
        {
            Cv = drainagePath is { } path ? CvOf(path, timeConstant) : null,
            Warnings = WarningIfSparse(readings, timeConstant),
        };
    }

    private static double DaysSpanned(SettlementReading[] readings) => readings[^1].Time.Days - readings[0].Time.Days;

    private static double MeanSpacing(SettlementReading[] readings) => DaysSpanned(readings) / (readings.Length - 1);

    /// <summary>
    /// Each settlement against the one an interval before. The readings are interpolated at even steps of about their own spacing,
    /// and every pair counts, so that a long interval leaves none of them unused.
    /// </summary>
    private static List<RegressionPoint> PairsAnIntervalApart(SettlementReading[] readings, double interval)
    {
        var span = DaysSpanned(readings);
        var stepsPerInterval = Math.Max(1, (int)Math.Round(Math.Min(interval, span) / MeanSpacing(readings)));
        var steps = (int)((span * stepsPerInterval / interval) + CountTolerance);

        var days = Array.ConvertAll(readings, reading => reading.Time.Days);
        var metres = Array.ConvertAll(readings, reading => reading.Settlement.Meters);
        double SettlementAt(int step) => Table.At(days, metres, days[0] + (step * interval / stepsPerInterval));

        List<RegressionPoint> pairs = [];
        for (var step = stepsPerInterval; step <= steps; step++)
        {
            pairs.Add(new(X: SettlementAt(step - stepsPerInterval), Y: SettlementAt(step), Weight: 1));
        }

        return pairs;
    }

    /// <summary>The first term of Terzaghi's series decays with the time constant 4H²/(π²·cv).</summary>
    private static ConsolidationCoefficient CvOf(double drainagePath, double timeConstant) =>
        ConsolidationCoefficient.FromSquareMetersPerDay(4 * drainagePath * drainagePath / (Math.PI * Math.PI * timeConstant));

    private static ValueList<DesignWarning> WarningIfSparse(SettlementReading[] readings, double timeConstant)
    {
        var longestGap = readings
            .Zip(readings.Skip(1), (before, after) => after.Time.Days - before.Time.Days)
            .Max();
        var bendsWithinGap = longestGap > LongGapInTimeConstants * timeConstant;
        var isUneven = longestGap > LongGapInSpacings * DaysSpanned(readings) / (readings.Length - 1);
        if (bendsWithinGap && isUneven)
        {
            return [new(WarningCodes.SparseReadings, Phrases.ForecastReadings.LongGap(longestGap))];
        }

        return [];
    }
}
