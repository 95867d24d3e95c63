using System.Diagnostics;
using System.Globalization;
using Ground.Functional.Files;
using Ground.Functional.FiniteElements;
using static System.FormattableString;

namespace Ground.Functional.Benchmarks;

/// <summary>A whole finite-element run, from the case to its results, in factorisations of its own matrix.</summary>
internal static class RaftRun
{
    public static void Run(string path, string refine)
    {
        var site = CaseFile.Read(path);
        site = site with { Fem = site.Fem with { Refine = double.Parse(refine, CultureInfo.InvariantCulture) } };

        var start = Stopwatch.GetTimestamp();
        var analysis = FemAnalysis.Of(site);
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        var peakGigabytes = SolverPeers.PeakGigabytes();

        var factorisations = seconds / SecondsToFactorise(site);
        var size = analysis.Field.Size;
        var steps = analysis.Points[0].Steps.Count - 1;

        Console.WriteLine("| Nodes | Unknowns | Steps | Time in factorisations | Seconds | Peak memory, GB | Estimated, GB |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|");
        Console.Write(Invariant($"| {size.Nodes:N0} | {size.Unknowns:N0} | {steps} | {factorisations:0} | {seconds:0} "));
        Console.WriteLine(Invariant($"| {peakGigabytes:0.0} | {size.Memory.Gigabytes:0.0} |"));
    }

    /// <summary>The best of five factorisations of the site's matrix, before any movement.</summary>
    private static double SecondsToFactorise(DesignCase site)
    {
        var stepper = new SiteModel(site, MemoryBudget.OfMachine, default).Stepper;
        stepper.Model.Residual(new(Days: 1, Factor: 0, FlowDays: 1), new double[stepper.Model.Unknowns.Count], damping: 0);
        var values = stepper.Matrix.Assemble(flowDays: 1, default);
        return SolverPeers.FiveTimes(() => stepper.Matrix.Solver.Factorise(values)).Min();
    }
}
