namespace Ground.Functional;

/// <summary>The settlement to come, from readings.</summary>
public sealed record Forecast
{
    /// <summary>Both methods get one point fewer than they have readings, and a line through two points would fit anything.</summary>
    internal const int FewestReadings = 4;

    // A forecast from readings that have not reached this share of it is too early to rely on.
    private const double LeastReliableDegree = 0.6;

    private readonly SettlementReading firstReading;

    private Forecast(ForecastMethod method, SettlementReading[] readings, ForecastCurve curve)
    {
        firstReading = readings[0];
        Method = method;
        Final = Metric.SettlementOf(curve.FinalMetres);
        TimeConstant = Duration.FromDays(curve.TimeConstantDays);
        Degree = Metric.MillimetresPerMetre * readings[^1].Settlement.Meters / Final.Millimeters;
        Fit = curve.RSquared;
        Cv = curve.Cv;
    }

    /// <summary>The method used.</summary>
    public ForecastMethod Method { get; }

    /// <summary>The time of the first reading that was used.</summary>
    public Duration From => firstReading.Time;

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
        var fromDays = monitoring.From?.Days ?? 0;
        var readings = monitoring.Readings.Where(reading => reading.Time.Days >= fromDays).ToArray();
        if (readings.Length < FewestReadings)
        {
            throw new NoResultException(WarningCodes.MissingInput, Phrases.ForecastReadings.TooFew);
        }

        var curve = Valid.Defined(method, nameof(method)) switch
        {
            ForecastMethod.Asaoka => AsaokaMethod.Fit(readings, monitoring.Interval?.Days, monitoring.DrainagePath?.Meters),
            ForecastMethod.Hyperbolic => HyperbolicMethod.Fit(readings),
        };

        var forecast = new Forecast(method, readings, curve);
        return forecast with { Warnings = [.. forecast.WarningIfEarly(), .. curve.Warnings] };
    }

    /// <summary>The settlement at a time that is not before <see cref="From"/>, in mm.</summary>
    public Length At(Duration time)
    {
        var validTime = Valid.Time with { Minimum = From.Days };
        var days = validTime.Check(time, nameof(time)).Days;
        var timeConstants = (days - From.Days) / TimeConstant.Days;

        // The share that is left of what was still to come at the first reading.
        var shareLeft = Method switch
        {
            ForecastMethod.Asaoka => Math.Exp(-timeConstants),
            ForecastMethod.Hyperbolic => 1 / (1 + timeConstants),
        };

        var firstMillimetres = Metric.MillimetresPerMetre * firstReading.Settlement.Meters;
        return Length.FromMillimeters(double.Lerp(Final.Millimeters, firstMillimetres, shareLeft));
    }

    private ValueList<DesignWarning> WarningIfEarly()
    {
        if (Degree >= LeastReliableDegree)
        {
            return [];
        }

        var tooEarly = Method switch
        {
            ForecastMethod.Asaoka => Phrases.ForecastReadings.TooEarlyForAsaoka,
            ForecastMethod.Hyperbolic => Phrases.ForecastReadings.TooEarlyForHyperbolic,
        };
        return [new(WarningCodes.EarlyForecast, tooEarly)];
    }
}
