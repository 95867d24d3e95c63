namespace Ground.Functional.Tests;

public class ForecastTests
{
    [Fact]
    [Validates("Consolidation", "Asaoka's forecast from Terzaghi's series")]
    public void Asaoka_recovers_the_first_term_of_Terzaghis_series()
    {
        double Settlement(double days) => 300 * (1 - (8 / Math.PI / Math.PI * Math.Exp(-Math.PI * Math.PI / 4 * 0.02 * days / 9)));
        var forecast = Forecast.Of(Readings(Settlement, 100, 130, 160, 190, 220, 250) with { DrainagePath = M(3) }, ForecastMethod.Asaoka);
        Expect.Close(300, forecast.Final.Millimeters, 1e-9);
        Expect.Close(0.02, forecast.Cv.Value.SquareMetersPerDay, 1e-9);
        Expect.Close(Settlement(600), forecast.At(Duration.FromDays(600)).Millimeters, 1e-9);
        Assert.Empty(forecast.Warnings);

        // Uneven readings are interpolated, which costs a little.
        Expect.Close(300, Forecast.Of(Readings(Settlement, 100, 112, 141, 160, 197, 220, 260, 275, 330), ForecastMethod.Asaoka).Final.Millimeters, 0.01);
    }

    [Fact]
    public void The_hyperbolic_method_recovers_a_hyperbola_from_the_end_of_loading()
    {
        double Settlement(double days) => days < 50 ? days : 50 + ((days - 50) / (2 + (0.01 * (days - 50))));
        var forecast = Forecast.Of(Readings(Settlement, 0, 20, 50, 57, 70, 75) with { From = Duration.FromDays(50) }, ForecastMethod.Hyperbolic);
        Expect.Close(150, forecast.Final.Millimeters, 1e-9);
        Expect.Close(Settlement(900), forecast.At(Duration.FromDays(900)).Millimeters, 1e-9);
        Assert.Equal(WarningCodes.EarlyForecast, Assert.Single(forecast.Warnings).Code);
    }

    [Fact]
    public void Noise_and_gaps_do_not_mislead_quietly()
    {
        var random = new Random(3);
        double Settlement(double days) => 100 * (1 - Math.Exp(-days / 100));
        var daily = Readings(days => Settlement(days) + random.NextDouble() - 0.5, [.. Enumerable.Range(60, 91).Select(day => (double)day)]);
        Expect.Close(100, Forecast.Of(daily, ForecastMethod.Asaoka).Final.Millimeters, 0.03);
        Assert.InRange(Forecast.Of(daily, ForecastMethod.Hyperbolic).Final.Millimeters, 100, 150);
        Assert.Contains(Forecast.Of(Readings(Settlement, 0, 10, 20, 30, 365), ForecastMethod.Asaoka).Warnings, warning => warning.Code == WarningCodes.SparseReadings);
    }

    [Theory]
    [InlineData(ForecastMethod.Asaoka)]
    [InlineData(ForecastMethod.Hyperbolic)]
    public void Readings_that_do_not_level_off_give_no_forecast(ForecastMethod method)
    {
        Assert.All<Func<double, double>>([days => days, days => days * days / 50, _ => 5, days => -Math.Sqrt(days)], settlement =>
            Expect.NoResult(WarningCodes.NotConverged, "level off", () => Forecast.Of(Readings(settlement, 10, 20, 30, 40, 50), method)));
        Expect.NoResult(WarningCodes.MissingInput, "four readings", () => Forecast.Of(Readings(Math.Sqrt, 1, 2, 3), method));
    }

    private static Monitoring Readings(Func<double, double> millimetres, params double[] days) => new([.. days.Select(day => new SettlementReading(Duration.FromDays(day), Mm(millimetres(day))))]);
}
