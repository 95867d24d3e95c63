namespace Ground.Functional;

/// <summary>
/// The hyperbolic method. With the time t and the settlement s counted from the first reading, t/s = α + β·t is a straight line.
/// So s tends to 1/β, and is halfway there at t = α/β.
/// </summary>
/// <remarks>Times are in days, and lengths in metres.</remarks>
internal static class HyperbolicMethod
{
    // If t/s grows by less than this share over the readings, the settlement is at a steady rate.
    private const double LeastGrowth = 1e-6;

    /// <param name="readings">At least four, in order of time.</param>
    /// <exception cref="NoResultException">The readings do not rise and level off.</exception>
    public static ForecastCurve Fit(SettlementReading[] readings)
    {
        var points = TimeOverSettlement(readings);
        if (points.Count < Forecast.FewestReadings - 1)
        {
            throw NotLevellingOff();
        }

        var line = RegressionLine.Through(points);
        var span = readings[^1].Time.Days - readings[0].Time.Days;
        var final = readings[0].Settlement.Meters + (1 / line.Slope);
        var levelsOff = line.Intercept > 0 && line.Slope * span > LeastGrowth * line.Intercept;
        if (!levelsOff || final <= 0)
        {
            throw NotLevellingOff();
        }

        return new(final, line.Intercept / line.Slope, line.RSquared);
    }

    /// <summary>t/s against t, for each reading that has settled more than the first.</summary>
    private static List<RegressionPoint> TimeOverSettlement(SettlementReading[] readings)
    {
        List<RegressionPoint> points = [];
        foreach (var reading in readings)
        {
            var t = reading.Time.Days - readings[0].Time.Days;
            var s = reading.Settlement.Meters - readings[0].Settlement.Meters;
            if (s > 0)
            {
                // An error in t/s is t/s² times the error in s. Without this weight the first, small readings would rule the line.
                points.Add(new(X: t, Y: t / s, Weight: Math.Pow(s * s / t, 2)));
            }
        }

        return points;
    }

    private static NoResultException NotLevellingOff() =>
        new(WarningCodes.NotConverged, Phrases.ForecastReadings.NotLevellingForHyperbolic);
}
