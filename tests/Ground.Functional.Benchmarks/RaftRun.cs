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
        var (whole, peak) = (Stopwatch.GetElapsedTime(start).TotalSeconds, Process.GetCurrentProcess().PeakWorkingSet64);

        var march = FemAnalysis.Prepare(site, Memory.OfMachine, default).March;
        march.Body.Try(new(1, 0, 1), new double[march.Body.Unknowns.Count], 0);
        var values = march.Matrix.Assemble(1, default);
        var once = Enumerable.Range(0, 5).Min(_ => SolverPeers.Seconds(() => march.Matrix.Solver.Factorise(values)));
        var size = analysis.Field.Size;
        Console.WriteLine("| Nodes | Unknowns | Steps | Time in factorisations | Seconds | Peak memory, GB | Estimated, GB |\n|--:|--:|--:|--:|--:|--:|--:|");
        Console.WriteLine(Invariant($"| {size.Nodes:N0} | {size.Unknowns:N0} | {analysis.Points[0].Steps.Count - 1} | {whole / once:0} | {whole:0} | {peak / 1e9:0.0} | {size.Memory.Gigabytes:0.0} |"));
    }
}
