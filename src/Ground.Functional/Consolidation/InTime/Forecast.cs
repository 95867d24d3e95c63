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
        var (name, gap) = (method == ForecastMethod.Asaoka ? "Asaoka's" : "the hyperbolic", used.Zip(used.Skip(1), (before, after) => after.Days - before.Days).Max());
        DesignWarning?[] warnings =
        [
            degree < 0.6 ? new(WarningCodes.EarlyForecast, $"The readings reach under 60% of {name} forecast, which is too early to rely on it. Keep measuring.") : null,
            method == ForecastMethod.Asaoka && gap > forecast.TimeConstant.Value / 2 && gap > 1.5 * (used[^1].Days - used[0].Days) / (used.Length - 1)
                ? new(WarningCodes.SparseReadings, Invariant($"Asaoka's forecast bridges a gap of {gap:G3} days in the readings with a straight line, and may be far out. Use evenly spaced readings."))
                : null,
        ];
        return forecast with { Degree = degree, Warnings = [.. warnings.OfType<DesignWarning>()] };
    }

    /// <summary>The settlement at a time that is not before <see cref="From"/>, in mm.</summary>
    public Length At(Duration time)
    {
        var elapsed = ((Valid.Time with { Minimum = start.Days }).Check(time, nameof(time)).Value - start.Days) / TimeConstant.Value;
        return Length.FromMillimeters(double.Lerp(Final.Value, 1000 * start.Metres, Method == ForecastMethod.Asaoka ? Math.Exp(-elapsed) : 1 / (1 + elapsed)));
    }

    private static Forecast Asaoka((double Days, double Metres)[] readings, Monitoring monitoring)
    {
        var span = readings[^1].Days - readings[0].Days;
        var spacing = span / (readings.Length - 1);

        // Every pair an interval apart counts. A short interval lets noise flatten the line, and so understates what is to come.
        var interval = Math.Max(monitoring.Interval?.Value ?? spacing * ((readings.Length - 1) / 3), span / 10_000);
        var lag = Math.Max(1, (int)Math.Round(Math.Min(interval, span) / spacing));
        double[] days = [.. readings.Select(reading => reading.Days)], metres = [.. readings.Select(reading => reading.Metres)];
        var even = Enumerable.Range(0, (int)((span * lag / interval) + 1e-9) + 1).Select(i => Table.At(days, metres, days[0] + (i * interval / lag))).ToList();
        var (intercept, slope, fit) = even.Count - lag < FewestReadings - 1 ? throw TooFew() : Line([.. even.Zip(even.Skip(lag), (before, after) => (before, after, 1.0))]);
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

        // Weighted so that an error counts as it does in the settlement; otherwise the first small readings rule the line.
        var later = readings.Select(reading => (T: reading.Days - days, S: reading.Metres - metres)).Where(each => each.S > 0).Select(each => (each.T, each.T / each.S, Math.Pow(each.S * each.S / each.T, 2))).ToList();
        var (intercept, slope, fit) = Line(later);
        return later.Count >= FewestReadings - 1 && intercept > 0 && slope * (readings[^1].Days - days) > 1e-6 * intercept && metres + (1 / slope) > 0
            ? new(ForecastMethod.Hyperbolic, readings[0], metres + (1 / slope), intercept / slope) { Fit = fit }
            : throw NotSlowing("The hyperbolic");
    }

    private static (double Intercept, double Slope, double Fit) Line(List<(double X, double Y, double Weight)> points)
    {
        double Mean(Func<double, double, double> of) => points.Sum(point => point.Weight * of(point.X, point.Y)) / points.Sum(point => point.Weight);

        var (x, y) = (Mean((a, _) => a), Mean((_, b) => b));
        var (xx, xy, yy) = (Mean((a, _) => (a - x) * (a - x)), Mean((a, b) => (a - x) * (b - y)), Mean((_, b) => (b - y) * (b - y)));
        return (y - (xy / xx * x), xy / xx, xy * xy / (xx * yy));
    }

    private static NoResultException TooFew() =>
        new(WarningCodes.MissingInput, "A forecast needs at least four readings, three intervals apart, from the time at which the load stopped changing.");

    private static NoResultException NotSlowing(string method) =>
        new(WarningCodes.NotConverged, $"{method} method gives no final settlement, because the readings do not rise and level off, or have already stopped. Use readings from the bend of the curve, with settlement positive downwards.");
}
