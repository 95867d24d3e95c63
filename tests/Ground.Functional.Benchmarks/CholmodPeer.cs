using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using CSparse.Storage;

namespace Ground.Functional.Benchmarks;

/// <summary>Times CHOLMOD on a matrix, by building and running cholmod_peer.c.</summary>
internal static class CholmodPeer
{
    /// <summary>Its best of five factorisations, on one thread or on all, whichever is faster.</summary>
    public static double BestSeconds(CompressedColumnStorage<double> upper)
    {
        var folder = Directory.CreateTempSubdirectory();
        var program = Path.Combine(folder.FullName, "peer");
        var matrixFile = Path.Combine(folder.FullName, "matrix");
        try
        {
            Save(upper, matrixFile);
            var source = Path.Combine(AppContext.BaseDirectory, "cholmod_peer.c");
            OutputOf(new ProcessStartInfo("gcc", ["-O2", source, "-lcholmod", "-o", program]));

            var onOne = BestSeconds(program, matrixFile, threads: 1);
            var onAll = BestSeconds(program, matrixFile, Environment.ProcessorCount);
            return Math.Min(onOne, onAll);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Writes the matrix in compressed columns, as the C program reads it.</summary>
    private static void Save(CompressedColumnStorage<double> upper, string path)
    {
        var entries = upper.NonZerosCount;
        int[] indexes = [upper.ColumnCount, entries, .. upper.ColumnPointers, .. upper.RowIndices[..entries]];
        var values = upper.Values.AsSpan(0, entries);
        File.WriteAllBytes(path, [.. MemoryMarshal.AsBytes(indexes.AsSpan()), .. MemoryMarshal.AsBytes(values)]);
    }

    private static double BestSeconds(string program, string matrixFile, int threads)
    {
        var start = new ProcessStartInfo(program, [matrixFile]);
        start.Environment["OPENBLAS_NUM_THREADS"] = $"{threads}";
        start.Environment["OMP_THREAD_LIMIT"] = "1";

        var times = OutputOf(start).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return times.Min(time => double.Parse(time, CultureInfo.InvariantCulture));
    }

    private static string OutputOf(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        using var process = Process.Start(start);
        var text = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException(
                $"{start.FileName} failed. The comparison needs gcc, libsuitesparse-dev and libopenblas0-pthread.");
        }

        return text;
    }
}
