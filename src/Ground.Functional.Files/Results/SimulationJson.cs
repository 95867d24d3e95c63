namespace Ground.Functional.Files;

/// <summary>The JSON of one footing on uncertain ground.</summary>
internal static class SimulationJson
{
    private static readonly int[] Percents = [1, 5, 10, 50, 90, 95, 99];

    public static void Write(Json json, Simulation simulation, Uncertainty uncertainty)
    {
        void Outcome<T>(string name, Outcome<T>? found, double? chance)
            where T : struct, IQuantity => json.Map(name, found, outcome =>
        {
            json.Number("mean", (double)outcome.Mean.Value);
            json.Number("standardDeviation", (double)outcome.StandardDeviation.Value);
            Array.ForEach(Percents, percent => json.Number(Invariant($"p{percent}"), (double)outcome.Quantile(percent / 100.0).Value));
            json.Number("chanceOfFailing", chance);
            json.List("shares", uncertainty.Scatters.Zip(outcome.Shares).OrderByDescending(each => each.Second), each =>
            {
                json.Number("layer", each.First.Layer);
                json.Word<SoilParameter>("field", each.First.Parameter);
                json.Number("share", each.Second);
            });
        });

        json.Number("samples", uncertainty.Samples);
        json.Number("seed", uncertainty.Seed);
        Outcome("immediateMm", simulation.Immediate, simulation.ChanceOverImmediateLimit);
        Outcome("consolidationMm", simulation.Consolidation, simulation.ChanceOverConsolidationLimit);
        Outcome("totalMm", simulation.Total, null);
        Outcome("allowableKPa", simulation.Allowable, simulation.ChanceOverAllowable);
    }
}
