using static Ground.Functional.Cli.SummaryFormat;

namespace Ground.Functional.Cli;

/// <summary>The spread of each footing's results on uncertain ground.</summary>
internal static class SimulationSummary
{
    /// <summary>An uncertain value that explains no more than this share of the variance is not named.</summary>
    private const double NegligibleShare = 0.01;

    public static void Write(Analysis analysis, SummaryWriter writer)
    {
        if (analysis.Case.Uncertainty is not { } uncertainty)
        {
            return;
        }

        var hasCombinations = analysis.Case.Footings.Any(footing => footing.Loads.Count > 0);
        var scope = hasCombinations ? "each footing alone under its service load, and in no combination" : "each footing alone";
        var title = Invariant($"On uncertain ground, {scope}, from {uncertainty.Samples:N0} samples");
        var table = new SummaryTable()
            .Left("Name", "Result")
            .Right("5%", "Median", "95%", "Fails")
            .Left("Matters most");
        writer.Section(title, table, analysis.Footings.SelectMany(footing => Rows(footing, uncertainty)));
    }

    private static IEnumerable<string[]> Rows(FootingResult footing, Uncertainty uncertainty)
    {
        if (footing.Simulation is not { } simulation)
        {
            yield break;
        }

        string[] Cells<T>(Outcome<T> outcome, Func<T, double> inUnit, double? chanceOfFailing)
            where T : struct, IQuantity =>
        [
            Fixed(inUnit(outcome.Quantile(0.05))),
            Fixed(inUnit(outcome.Quantile(0.5))),
            Fixed(inUnit(outcome.Quantile(0.95))),
            Percent(chanceOfFailing),
            MattersMost(outcome.Shares, uncertainty),
        ];

        if (simulation.Immediate is { } immediate)
        {
            yield return [footing.Name, "immediate, mm", .. Cells(immediate, Millimetres, simulation.ChanceOverImmediateLimit)];
        }

        if (simulation.Consolidation is { } consolidation)
        {
            yield return ["", "consolidation, mm", .. Cells(consolidation, Millimetres, simulation.ChanceOverConsolidationLimit)];
        }

        if (simulation.Allowable is { } allowable)
        {
            yield return ["", "allowable, kPa", .. Cells(allowable, Kilopascals, simulation.ChanceOverAllowable)];
        }
    }

    /// <summary>The uncertain value that explains the greatest share of a result's variance.</summary>
    private static string MattersMost(ValueList<double> shares, Uncertainty uncertainty)
    {
        var (share, scatter) = shares.Zip(uncertainty.Scatters).MaxBy(pair => pair.First);
        return share > NegligibleShare ? $"{scatter.Parameter.Key()} of layer {scatter.Layer + 1} ({Fixed(100 * share, 0)}%)" : "";
    }

    private static double Millimetres(Length settlement) => settlement.Millimeters;

    private static double Kilopascals(Pressure stress) => stress.Kilopascals;
}
