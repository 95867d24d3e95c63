using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Ground.Functional.Benchmarks;
using Perfolizer.Horology;

if (args is ["paired", .. var filter])
{
    Paired.Run(filter.FirstOrDefault() ?? "");
    return;
}

if (args is ["solver", .. var options])
{
    SolverPeers.Run(withCSparse: options is not ["quick"]);
    return;
}

if (args is ["limit"])
{
    LimitRuns.InUnits();
    return;
}

if (args is ["ecos"])
{
    LimitRuns.BesideEcos();
    return;
}

if (args is ["fem", var path, var refine])
{
    RaftRun.Run(path, refine);
    return;
}

// Each class has the unit as its baseline and counts operations in its own terms, so the Ratio column is in units.
var job = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(150))
    .WithWarmupCount(8)
    .WithIterationCount(25);
var config = DefaultConfig.Instance
    .AddJob(job)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddColumn(StatisticColumn.Median, StatisticColumn.Min)
    .HideColumns("Error", "RatioSD", "Gen0", "Gen1", "Gen2", "Alloc Ratio");
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
