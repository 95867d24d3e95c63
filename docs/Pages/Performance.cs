using System.Runtime.InteropServices;

namespace Ground.Functional.Pages;

/// <summary>Runs the benchmarks, which print rows of Markdown, into the performance page.</summary>
internal static class Performance
{
    private const string Page = "performance", Benchmarks = "tests/Ground.Functional.Benchmarks", Program = Benchmarks + "/bin/Release/net10.0/Ground.Functional.Benchmarks.dll";

    public static void Write()
    {
        static string[] Run(params string[] arguments) => Manual.Output("dotnet", [Program, .. arguments]).Where(line => line.StartsWith('|')).ToArray();

        Manual.Output("dotnet", "build", Benchmarks, "--configuration", "Release");
        var processor = File.ReadLines("/proc/cpuinfo").First(line => line.StartsWith("model name", StringComparison.Ordinal)).Split(": ")[1];
        Manual.Block(Page, "machine", [$"Measured on {Environment.ProcessorCount} virtual cores ({processor}) with {RuntimeInformation.FrameworkDescription}."]);
        Manual.Block(Page, "units", [.. Run("paired", "Kernel"), .. Run("paired", "Pipeline")[2..], .. Run("paired", "Exact")[2..], .. Manual.Output("taskset", "-c", "0", "dotnet", Program, "paired", "Site")[2..]]);
        Manual.Block(Page, "growth", Manual.Output("bash", Benchmarks + "/scale"));
        Manual.Block(Page, "solver", Run("solver"));
        Manual.Block(Page, "raft", [.. Run("fem", "docs/examples/raft-improved.yaml", "0.1"), .. Run("fem", "docs/examples/raft-improved.yaml", "1.14")[2..]]);
    }
}
