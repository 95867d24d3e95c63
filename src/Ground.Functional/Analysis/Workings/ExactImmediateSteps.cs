namespace Ground.Functional;

/// <summary>One sublayer's part in the exact immediate settlement. Depths are metres below the surface.</summary>
/// <param name="Layer">The index of its layer in the case.</param>
/// <param name="Top">Its top.</param>
/// <param name="Thickness">Infinite for the rest of a half-space.</param>
/// <param name="Stress">The vertical stress added at its middle, in kPa; null if it is endless.</param>
/// <param name="Settlement">How much it shortens, in mm.</param>
/// <param name="BySteinbrenner">The same by Steinbrenner's method; null for a polygon.</param>
internal sealed record ExactSublayer(int Layer, double Top, double Thickness, double? Stress, double Settlement, double? BySteinbrenner)
{
    /// <summary>Its mean vertical strain; null if it is endless.</summary>
    public double? Strain => double.IsFinite(Thickness) ? Settlement / Metric.MillimetresPerMetre / Thickness : null;
}

/// <summary>The exact solution under a footing's centre, sublayer by sublayer.</summary>
internal static class ExactImmediateSteps
{
    /// <summary>Empty if it cannot be found.</summary>
    public static List<ExactSublayer> Of(FootingWorkings workings) =>
        workings.Pressure is { } pressure ? FootingWorkings.ResultOrNull(() => Sublayers(workings, pressure)) ?? [] : [];

    private static List<ExactSublayer> Sublayers(FootingWorkings workings, Pressure pressure)
    {
        var footing = workings.Footing;
        var ground = workings.Sublayered;
        var column = SoilColumn.Under(ground.Profile, footing);
        var response = ElasticResponse.Of(column, footing, SettlementMethod.Exact);
        var exact = response.UnitSettlement().Times(pressure.Kilopascals);
        var steinbrenner = FootingWorkings.ResultOrNull(
            () => ImmediateSettlement.Of(ground.Profile, footing, pressure, SettlementMethod.Steinbrenner));

        double? StressAtMiddle(int sublayer)
        {
            Span<double> value = [(column.Top(sublayer) + column.Bottom(sublayer)) / 2];
            if (double.IsInfinity(value[0]))
            {
                return null;
            }

            response.Stress(sublayer, value, value);
            return pressure.Kilopascals * value[0];
        }

        return
        [
            .. exact.Layers.Select((part, i) => new ExactSublayer(
                ground.OriginalLayers[part.Layer],
                column.Top(part.Layer),
                column.Thickness(part.Layer),
                StressAtMiddle(part.Layer),
                part.Settlement.Millimeters,
                steinbrenner?.Layers[i].Settlement.Millimeters)),
        ];
    }
}
