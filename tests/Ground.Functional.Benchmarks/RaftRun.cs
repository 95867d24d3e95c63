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
        Console.WriteLine(Invariant($"{analysis.Field.Size.Nodes} nodes, {analysis.Field.Size.Unknowns} unknowns, {analysis.Points[0].Steps.Count - 1} steps; peak {peak / 1e9:0.00} GB, estimated {analysis.Field.Size.Memory.Gigabytes:0.00} GB"));
        Console.WriteLine($"Settlement of the points: {string.Join(", ", analysis.Points.Select(point => Invariant($"{point.Final.Displacement.Millimeters:0.0}")))} mm");

        var march = FemAnalysis.Prepare(site, Memory.OfMachine, default).March;
        march.Body.Try(new(1, 0, 1), new double[march.Body.Unknowns.Count], 0);
        var values = march.Matrix.Assemble(1, default);
        var once = Enumerable.Range(0, 5).Min(_ => SolverPeers.Seconds(() => march.Matrix.Solver.Factorise(values)));
        Console.WriteLine(Invariant($"The run takes {whole / once:0} times the best of five factorisations ({whole:0.0} s and {once:0.00} s)"));
    }
}
