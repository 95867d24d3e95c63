namespace Ground.Functional;

/// <summary>The curve that a <see cref="ForecastMethod"/> lays through settlement readings, starting at the first.</summary>
/// <param name="FinalMetres">The settlement that it levels off at.</param>
/// <param name="TimeConstantDays">How soon it does so; see <see cref="Forecast.TimeConstant"/>.</param>
/// <param name="RSquared">How well the method's straight line fits.</param>
internal sealed record ForecastCurve(double FinalMetres, double TimeConstantDays, double RSquared)
{
    /// <summary>The coefficient of consolidation, if the method can give one.</summary>
    public ConsolidationCoefficient? Cv { get; init; }

    /// <summary>Where the readings do not suit the method.</summary>
    public ValueList<DesignWarning> Warnings { get; init; }
}
