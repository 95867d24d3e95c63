using System.Diagnostics;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;
using Ground.Functional.Tests;
using static System.FormattableString;

namespace Ground.Functional.Benchmarks;

/// <summary>The sparse solver beside CHOLMOD and CSparse, which are given its ordering, on 90 × 60 × 8 nodes of three unknowns.</summary>
internal static class SolverPeers
{
    private const double BytesPerGigabyte = 1e9;

    public static void Run(bool withCSparse)
    {
        var matrix = GridMatrix.Of(90, 60, 8, 3);

        var start = Stopwatch.GetTimestamp();
        var solver = new SupernodalSolver(matrix.Pattern);
        var symbolicSeconds = Stopwatch.GetElapsedTime(start).TotalSeconds;

        var factorisations = FiveTimes(() => solver.Factorise(matrix.Values));
        var memory = Invariant($"{solver.Bytes / BytesPerGigabyte:0.0} GB estimated, {PeakGigabytes():0.0} GB at the process's peak");
        var best = factorisations.Min();
        var error = matrix.Error(solver);

        void Row(string work, double seconds) => Console.WriteLine(Invariant($"| {work} | {seconds / best:0.00} |"));

        Console.WriteLine(Invariant($"| Work | Time over the best of five factorisations ({best:0.0} s) |\n|---|--:|"));
        Row($"The first factorisation: {memory}", factorisations[0]);
        Row("Ordering and symbolic analysis, done once", symbolicSeconds);
        Row(Invariant($"One solution, with an error of {error:0e0}"), Seconds(() => solver.Solve(new double[matrix.Pattern.Size])));

        var upper = UpperTriangle(matrix, solver.Order);
        Row("CHOLMOD on OpenBLAS: its best of five, on one thread or all", CholmodPeer.BestSeconds(upper));
        if (withCSparse)
        {
            Row("CSparse, once, with its symbolic step", Seconds(() => SparseCholesky.Create(upper, ColumnOrdering.Natural)));
        }
    }

    /// <summary>The seconds that each of five runs takes.</summary>
    public static double[] FiveTimes(Action work)
    {
        var seconds = new double[5];
        for (var i = 0; i < seconds.Length; i++)
        {
            seconds[i] = Seconds(work);
        }

        return seconds;
    }

    /// <summary>The most memory that this process has held so far.</summary>
    public static double PeakGigabytes() => Process.GetCurrentProcess().PeakWorkingSet64 / BytesPerGigabyte;

    private static double Seconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>The upper triangle of the matrix, with its unknowns in the solver's order of elimination.</summary>
    private static CompressedColumnStorage<double> UpperTriangle(GridMatrix matrix, IReadOnlyList<int> order)
    {
        var positionOf = new int[order.Count];
        foreach (var (position, unknown) in order.Index())
        {
            positionOf[unknown] = position;
        }

        var pattern = matrix.Pattern;
        var entries = new CoordinateStorage<double>(pattern.Size, pattern.Size, pattern.Rows.Length);
        for (var column = 0; column < pattern.Size; column++)
        {
            for (var entry = pattern.Starts[column]; entry < pattern.Starts[column + 1]; entry++)
            {
                var i = positionOf[pattern.Rows[entry]];
                var j = positionOf[column];
                entries.At(Math.Min(i, j), Math.Max(i, j), matrix.Values[entry]);
            }
        }

        return CompressedColumnStorage<double>.OfIndexed(entries);
    }
}
