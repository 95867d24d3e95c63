namespace Ground.Functional;

/// <summary>How settlement readings are extrapolated.</summary>
public enum ForecastMethod
{
    /// <summary>Asaoka's: each reading against the one an interval before is a straight line. It gives the end of primary consolidation.</summary>
    Asaoka,

    /// <summary>Time over settlement, against time, is a straight line. It takes in some creep, and so gives more.</summary>
    Hyperbolic,
}

/// <summary>The settlement to come, from readings.</summary>
public sealed record Forecast
{
    private const int FewestReadings = 4;

    private readonly (double Days, double Metres) start;

    private Forecast(ForecastMethod method, (double Days, double Metres) start, double final, double days) =>
        (Method, this.start, Final, TimeConstant) = (method, start, Length.FromMillimeters(1000 * final), Duration.FromDays(days));

    /// <summary>The method used.</summary>
    public ForecastMethod Method { get; }

    /// <summary>The time of the first reading that was used.</summary>
    public Duration From => Duration.FromDays(start.Days);

    /// <summary>The settlement in the end, in mm.</summary>
    public Length Final { get; }

    /// <summary>The time in which what is left falls to 1/e (Asaoka), or from the first reading to a half (hyperbolic).</summary>
    public Duration TimeConstant { get; }

    /// <summary>The last reading over <see cref="Final"/>.</summary>
    public double Degree { get; private init; }

    /// <summary>R² of the straight line.</summary>
    public double Fit { get; private init; }

    /// <summary>cv, by Asaoka's method with a drainage path; otherwise null.</summary>
    public ConsolidationCoefficient? Cv { get; private init; }

    /// <summary>Whether the readings are too early to rely on.</summary>
    public ValueList<DesignWarning> Warnings { get; private init; }

    /// <summary>Fits the readings.</summary>
    /// <exception cref="NoResultException">There are fewer than four readings to use, or the settlement is not slowing down.</exception>
    public static Forecast Of(Monitoring monitoring, ForecastMethod method)
    {
        ArgumentNullException.ThrowIfNull(monitoring);
        var used = monitoring.Readings.Where(reading => !(reading.Time.Value < monitoring.From?.Value)).Select(reading => (Days: reading.Time.Value, Metres: reading.Settlement.Value)).ToArray();
        var forecast = used.Length < FewestReadings ? throw TooFew() : Valid.Defined(method, nameof(method)) == ForecastMethod.Asaoka ? Asaoka(used, monitoring) : Hyperbolic(used);
        var degree = 1000 * used[^1].Metres / forecast.Final.Value;
        return forecast with
        {
            Degree = degree,
            Warnings = degree < 0.6 ? [new(WarningCodes.EarlyForecast,
                $"The readings reach under 60% of {(method == ForecastMethod.Asaoka ? "Asaoka's" : "the hyperbolic")} forecast, which is too early to rely on it. Keep measuring.")] : [],
        };
    }

    /// <summary>The settlement at a time that is not before <see cref="From"/>, in mm.</summary>
    public Length At(Duration time)
    {
        var elapsed = ((Valid.Time with { Least = start.Days }).Check(time, nameof(time)).Value - start.Days) / TimeConstant.Value;
        return Length.FromMillimeters(double.Lerp(Final.Value, 1000 * start.Metres, Method == ForecastMethod.Asaoka ? Math.Exp(-elapsed) : 1 / (1 + elapsed)));
    }

    private static Forecast Asaoka((double Days, double Metres)[] readings, Monitoring monitoring)
    {
        var span = readings[^1].Days - readings[0].Days;
        var interval = Math.Max(monitoring.Interval?.Value ?? span / (readings.Length - 1), span / 10_000);
        double[] days = [.. readings.Select(reading => reading.Days)], metres = [.. readings.Select(reading => reading.Metres)];
        var even = Enumerable.Range(0, (int)((span / interval) + 1e-9) + 1).Select(i => Table.At(days, metres, days[0] + (i * interval))).ToList();
        var (intercept, slope, fit) = even.Count < FewestReadings ? throw TooFew() : Line([.. even.Zip(even.Skip(1))]);
        var (final, constant) = (intercept / (1 - slope), -interval / Math.Log(slope));
        return slope is > 0 and < 0.999_999 && final > Math.Max(0, metres[0])
            ? new(ForecastMethod.Asaoka, readings[0], final, constant)
            {
                Fit = fit,
                Cv = monitoring.DrainagePath?.Value is { } path ? ConsolidationCoefficient.FromSquareMetersPerDay(4 * path * path / (Math.PI * Math.PI * constant)) : null,
            }
            : throw NotSlowing("Asaoka's");
    }

    private static Forecast Hyperbolic((double Days, double Metres)[] readings)
    {
        var (days, metres) = readings[0];
        var later = readings.Where(reading => reading.Metres > metres).Select(reading => (reading.Days - days, (reading.Days - days) / (reading.Metres - metres))).ToList();
        var (intercept, slope, fit) = Line(later);
        return later.Count >= FewestReadings - 1 && intercept > 0 && slope * (readings[^1].Days - days) > 1e-6 * intercept && metres + (1 / slope) > 0
            ? new(ForecastMethod.Hyperbolic, readings[0], metres + (1 / slope), intercept / slope) { Fit = fit }
            : throw NotSlowing("The hyperbolic");
    }

    private static (double Intercept, double Slope, double Fit) Line(List<(double X, double Y)> points)
    {
        var (x, y) = (points.Sum(point => point.X) / points.Count, points.Sum(point => point.Y) / points.Count);
        var (xx, xy, yy) = (points.Sum(point => Math.Pow(point.X - x, 2)), points.Sum(point => (point.X - x) * (point.Y - y)), points.Sum(point => Math.Pow(point.Y - y, 2)));
        return (y - (xy / xx * x), xy / xx, xy * xy / (xx * yy));
    }

    private static NoResultException TooFew() =>
        new(WarningCodes.MissingInput, "A forecast needs at least four readings, three intervals apart, from the time at which the load stopped changing.");

    private static NoResultException NotSlowing(string method) =>
        new(WarningCodes.NotConverged, $"{method} method gives no final settlement, because the readings do not rise and level off. Use later readings, with settlement positive downwards.");
}
