using System.Runtime.InteropServices;

namespace Ground.Functional.Pages;

/// <summary>Runs the benchmarks, which print tables in Markdown, into the performance page.</summary>
internal static class PerformancePage
{
    private const string Page = "performance";
    private const string BenchmarkProject = "tests/Ground.Functional.Benchmarks";
    private const string BenchmarkProgram = BenchmarkProject + "/bin/Release/net10.0/Ground.Functional.Benchmarks.dll";
    private const string RaftExample = "docs/examples/raft-improved.yaml";

    /// <summary>A table starts with its headings and their rule.</summary>
    private const int HeadingLines = 2;

    public static void Write()
    {
        ExternalProgram.Run("dotnet", "build", BenchmarkProject, "--configuration", "Release");
        Manual.ReplaceBlock(Page, "machine", [DescribeMachine()]);

        var kernels = Benchmark("paired", "Kernel");
        var pipeline = Benchmark("paired", "Pipeline");
        var exact = Benchmark("paired", "Exact");
        var siteOnOneCore = OnOneCore("paired", "Site");
        Manual.ReplaceBlock(Page, "units", JoinTables(kernels, pipeline, exact, siteOnOneCore));

        Manual.ReplaceBlock(Page, "growth", ExternalProgram.Run("bash", BenchmarkProject + "/scale"));
        Manual.ReplaceBlock(Page, "solver", Benchmark("solver"));
        Manual.ReplaceBlock(Page, "limit", OnOneCore("limit"));
        Manual.ReplaceBlock(Page, "ecos", OnOneCore("ecos"));

        var coarseRaft = Benchmark("fem", RaftExample, "0.1");
        var paperSizeRaft = Benchmark("fem", RaftExample, $"{RaftStudy.PaperSizeRefinement}");
        Manual.ReplaceBlock(Page, "raft", JoinTables(coarseRaft, paperSizeRaft));
    }

    private static string DescribeMachine()
    {
        var modelLine = File.ReadLines("/proc/cpuinfo").First(line => line.StartsWith("model name", StringComparison.Ordinal));
        var processor = modelLine.Split(": ")[1];
        return $"Measured on {Environment.ProcessorCount} virtual cores ({processor}) with {RuntimeInformation.FrameworkDescription}.";
    }

    /// <summary>The lines of the table that a benchmark prints.</summary>
    private static string[] Benchmark(params string[] arguments)
    {
        var lines = ExternalProgram.Run("dotnet", [BenchmarkProgram, .. arguments]);
        return Array.FindAll(lines, line => line.StartsWith('|'));
    }

    private static string[] OnOneCore(params string[] arguments) =>
        ExternalProgram.Run("taskset", ["-c", "0", "dotnet", BenchmarkProgram, .. arguments]);

    /// <summary>Several tables as one, under the headings of the first.</summary>
    private static IEnumerable<string> JoinTables(string[] first, params string[][] others) =>
        first.Concat(others.SelectMany(table => table[HeadingLines..]));
}
