namespace Ground.Functional.Files;

/// <summary>The JSON of one footing on uncertain ground.</summary>
internal static class SimulationJson
{
    private static readonly int[] Percentiles = [1, 5, 10, 50, 90, 95, 99];

    public static void Write(JsonOutput json, Simulation simulation, Uncertainty uncertainty)
    {
        void WriteOutcome<T>(string key, Outcome<T>? outcome, Func<T, double> inUnit, double? chanceOfFailing)
            where T : struct, IQuantity
        {
            json.ObjectOrNull(key, outcome, found =>
            {
                WriteDistribution(json, found, inUnit);
                json.Number("chanceOfFailing", chanceOfFailing);
                WriteShares(json, uncertainty, found.Shares);
            });
        }

        json.Number("samples", uncertainty.Samples);
        json.Number("seed", uncertainty.Seed);
        WriteOutcome("immediateMm", simulation.Immediate, Millimetres, simulation.ChanceOverImmediateLimit);
        WriteOutcome("consolidationMm", simulation.Consolidation, Millimetres, simulation.ChanceOverConsolidationLimit);
        WriteOutcome("totalMm", simulation.Total, Millimetres, chanceOfFailing: null);
        WriteOutcome("allowableKPa", simulation.Allowable, Kilopascals, simulation.ChanceOverAllowable);
    }

    private static void WriteDistribution<T>(JsonOutput json, Outcome<T> outcome, Func<T, double> inUnit)
        where T : struct, IQuantity
    {
        json.Number("mean", inUnit(outcome.Mean));
        json.Number("standardDeviation", inUnit(outcome.StandardDeviation));
        foreach (var percentile in Percentiles)
        {
            json.Number(Invariant($"p{percentile}"), inUnit(outcome.Quantile(percentile / 100.0)));
        }
    }

    /// <summary>The share of the variance that each uncertain value explains, greatest first.</summary>
    private static void WriteShares(JsonOutput json, Uncertainty uncertainty, ValueList<double> shares)
    {
        var ranked = shares.Index().OrderByDescending(share => share.Item);
        json.Array("shares", ranked, share =>
        {
            var scatter = uncertainty.Scatters[share.Index];
            json.Number("layer", scatter.Layer);
            json.Text("field", scatter.Parameter.Key());
            json.Number("share", share.Item);
        });
    }

    private static double Millimetres(Length settlement) => settlement.Millimeters;

    private static double Kilopascals(Pressure stress) => stress.Kilopascals;
}
