using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;
using Ground.Functional.FiniteElements;
using Ground.Functional.FiniteElements.Tests;
using static System.FormattableString;

namespace Ground.Functional.Benchmarks;

/// <summary>The sparse solver beside CHOLMOD and CSparse, which are given its ordering, on 90 × 60 × 8 nodes of three unknowns.</summary>
internal static class SolverPeers
{
    public static void Run(bool withCSparse)
    {
        var matrix = GridMatrix.Of(90, 60, 8, 3);
        SupernodalSolver solver = null;
        var analysis = Seconds(() => solver = new(matrix.Pattern));
        var own = Enumerable.Range(0, 5).Select(_ => Seconds(() => solver.Factorise(matrix.Values))).ToList();
        var peak = Process.GetCurrentProcess().PeakWorkingSet64;
        var (best, error) = (own.Min(), matrix.Error(solver));
        void Row(string work, double seconds) => Console.WriteLine(Invariant($"| {work} | {seconds / best:0.00} |"));

        Console.WriteLine(Invariant($"| Work | Time over the best of five factorisations ({best:0.0} s) |\n|---|--:|"));
        Row(Invariant($"The first factorisation: {solver.Bytes / 1e9:0.0} GB estimated, {peak / 1e9:0.0} GB at the process's peak"), own[0]);
        Row("Ordering and symbolic analysis, done once", analysis);
        Row(Invariant($"One solution, with an error of {error:0e0}"), Seconds(() => solver.Solve(new double[matrix.Pattern.Size])));
        var upper = Ordered(matrix, solver.Order);
        Row("CHOLMOD on OpenBLAS: its best of five, on one thread or all", Cholmod(upper));
        if (withCSparse)
        {
            Row("CSparse, once, with its symbolic step", Seconds(() => SparseCholesky.Create(upper, ColumnOrdering.Natural)));
        }
    }

    public static double Seconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static CompressedColumnStorage<double> Ordered(GridMatrix matrix, IReadOnlyList<int> order)
    {
        var (pattern, position) = (matrix.Pattern, order.Index().OrderBy(each => each.Item).Select(each => each.Index).ToArray());
        var entries = new CoordinateStorage<double>(pattern.Size, pattern.Size, pattern.Rows.Length);
        for (var column = 0; column < pattern.Size; column++)
        {
            for (var entry = pattern.Starts[column]; entry < pattern.Starts[column + 1]; entry++)
            {
                entries.At(Math.Min(position[column], position[pattern.Rows[entry]]), Math.Max(position[column], position[pattern.Rows[entry]]), matrix.Values[entry]);
            }
        }

        return CompressedColumnStorage<double>.OfIndexed(entries);
    }

    /// <summary>Its best of five, on one thread or on all, whichever is faster.</summary>
    private static double Cholmod(CompressedColumnStorage<double> upper)
    {
        var folder = Directory.CreateTempSubdirectory();
        var (program, data) = (Path.Combine(folder.FullName, "peer"), Path.Combine(folder.FullName, "matrix"));
        try
        {
            int[] indexes = [upper.ColumnCount, upper.NonZerosCount, .. upper.ColumnPointers, .. upper.RowIndices[..upper.NonZerosCount]];
            File.WriteAllBytes(data, [.. MemoryMarshal.AsBytes(indexes.AsSpan()), .. MemoryMarshal.AsBytes(upper.Values.AsSpan(0, upper.NonZerosCount))]);
            Output(new("gcc", ["-O2", Path.Combine(AppContext.BaseDirectory, "cholmod_peer.c"), "-lcholmod", "-o", program]));
            return new[] { 1, Environment.ProcessorCount }.Min(threads => Output(new(program, [data]) { Environment = { ["OPENBLAS_NUM_THREADS"] = $"{threads}", ["OMP_THREAD_LIMIT"] = "1" } })
                .Split(' ', StringSplitOptions.RemoveEmptyEntries).Min(time => double.Parse(time, CultureInfo.InvariantCulture)));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Output(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        using var process = Process.Start(start);
        var text = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? text : throw new InvalidOperationException($"{start.FileName} failed. The comparison needs gcc, libsuitesparse-dev and libopenblas0-pthread.");
    }
}
