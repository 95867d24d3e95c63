namespace Ground.Functional.Tests.Consolidation;

public class ForecastTests
{
    [Fact]
    [Validates("Consolidation", "Asaoka's forecast from Terzaghi's series")]
    public void Asaoka_recovers_the_first_term_of_Terzaghis_series()
    {
        // 300 mm in the end, with cv = 0.02 m²/d and a drainage path of 3 m.
        static double Settlement(double days)
        {
            var exponent = -Math.PI * Math.PI / 4 * 0.02 * days / 9;
            return 300 * (1 - (8 / Math.PI / Math.PI * Math.Exp(exponent)));
        }

        var even = Readings(Settlement, 100, 130, 160, 190, 220, 250) with { DrainagePath = M(3) };
        var forecast = Forecast.Of(even, ForecastMethod.Asaoka);
        Expect.Close(300, forecast.Final.Millimeters, 1e-9);
        Expect.Close(0.02, forecast.Cv.Value.SquareMetersPerDay, 1e-9);
        Expect.Close(Settlement(600), forecast.At(Duration.FromDays(600)).Millimeters, 1e-9);
        Assert.Empty(forecast.Warnings);

        // Uneven readings are interpolated, which costs a little.
        var uneven = Readings(Settlement, 100, 112, 141, 160, 197, 220, 260, 275, 330);
        Expect.Close(300, Forecast.Of(uneven, ForecastMethod.Asaoka).Final.Millimeters, 0.01);
    }

    [Fact]
    public void The_hyperbolic_method_recovers_a_hyperbola_from_the_end_of_loading()
    {
        // 1 mm a day until day 50, and then a hyperbola that adds 100 mm.
        static double Settlement(double days) => days < 50 ? days : 50 + ((days - 50) / (2 + (0.01 * (days - 50))));
        var monitoring = Readings(Settlement, 0, 20, 50, 57, 70, 75) with { From = Duration.FromDays(50) };

        var forecast = Forecast.Of(monitoring, ForecastMethod.Hyperbolic);

        Expect.Close(150, forecast.Final.Millimeters, 1e-9);
        Expect.Close(Settlement(900), forecast.At(Duration.FromDays(900)).Millimeters, 1e-9);
        Assert.Equal(WarningCodes.EarlyForecast, Assert.Single(forecast.Warnings).Code);
    }

    [Fact]
    public void Noise_and_gaps_do_not_mislead_quietly()
    {
        var random = new Random(3);
        static double Settlement(double days) => 100 * (1 - Math.Exp(-days / 100));
        double NoisySettlement(double days) => Settlement(days) + random.NextDouble() - 0.5;

        var daily = Readings(NoisySettlement, [.. Enumerable.Range(60, 91).Select(day => (double)day)]);
        Expect.Close(100, Forecast.Of(daily, ForecastMethod.Asaoka).Final.Millimeters, 0.03);
        Assert.InRange(Forecast.Of(daily, ForecastMethod.Hyperbolic).Final.Millimeters, 100, 150);

        var withGap = Readings(Settlement, 0, 10, 20, 30, 365);
        Assert.Contains(Forecast.Of(withGap, ForecastMethod.Asaoka).Warnings, warning => warning.Code == WarningCodes.SparseReadings);
    }

    [Theory]
    [InlineData(ForecastMethod.Asaoka)]
    [InlineData(ForecastMethod.Hyperbolic)]
    public void Readings_that_do_not_level_off_give_no_forecast(ForecastMethod method)
    {
        static double Steady(double days) => days;
        static double Quickening(double days) => days * days / 50;
        static double Stopped(double days) => 5;
        static double Heaving(double days) => -Math.Sqrt(days);

        Assert.All<Func<double, double>>([Steady, Quickening, Stopped, Heaving], settlement =>
        {
            var monitoring = Readings(settlement, 10, 20, 30, 40, 50);
            Expect.NoResult(WarningCodes.NotConverged, "level off", () => Forecast.Of(monitoring, method));
        });
    }

    [Theory]
    [InlineData(ForecastMethod.Asaoka)]
    [InlineData(ForecastMethod.Hyperbolic)]
    public void Three_readings_are_too_few(ForecastMethod method) =>
        Expect.NoResult(WarningCodes.MissingInput, "four readings", () => Forecast.Of(Readings(Math.Sqrt, 1, 2, 3), method));

    private static Monitoring Readings(Func<double, double> millimetres, params double[] days)
    {
        var readings = new SettlementReading[days.Length];
        for (var i = 0; i < days.Length; i++)
        {
            readings[i] = new(Duration.FromDays(days[i]), Mm(millimetres(days[i])));
        }

        return new([.. readings]);
    }
}
