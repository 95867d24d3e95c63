using System.Diagnostics;
using System.Reflection;
using static System.FormattableString;

namespace Ground.Functional.Benchmarks;

/// <summary>
/// Runs a class's benchmarks in turn, a few milliseconds each, and gives the median of each round's ratio to the unit.
/// On a shared machine, whose speed drifts within seconds, that is steadier than timing one benchmark after another.
/// </summary>
internal static class Paired
{
    /// <summary>Quartiles need a few rounds, however long one takes.</summary>
    private const int LeastRounds = 3;

    private static readonly TimeSpan TurnTime = TimeSpan.FromMilliseconds(5);
    private static readonly TimeSpan WarmUpTime = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan MeasuringTime = TimeSpan.FromSeconds(15);

    /// <summary>Prints a Markdown table for the classes whose names contain the filter.</summary>
    public static void Run(string filter)
    {
        Console.WriteLine("| Work | Units, median | Quartiles | Bytes allocated |\n|---|--:|--:|--:|");
        var classes = typeof(Paired).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Measured)))
            .Where(type => type.Name.Contains(filter, StringComparison.OrdinalIgnoreCase));
        foreach (var type in classes)
        {
            RunClass(type);
        }
    }

    private static void RunClass(Type type)
    {
        var instance = Activator.CreateInstance(type);
        var setup = type.GetMethods().SingleOrDefault(method => method.IsDefined(typeof(GlobalSetupAttribute)));
        setup?.Invoke(instance, null);

        // The unit comes first in each round.
        var methods = type.GetMethods()
            .Where(method => method.IsDefined(typeof(BenchmarkAttribute)))
            .OrderBy(method => method.Name != nameof(Measured.Unit))
            .ToList();
        Rounds(instance, methods, WarmUpTime);
        var rounds = Rounds(instance, methods, MeasuringTime);

        foreach (var (index, method) in methods.Index().Skip(1))
        {
            var ratios = rounds.Select(round => round[index].Nanoseconds / round[0].Nanoseconds);
            var bytes = rounds.Min(round => round[index].Bytes);
            PrintRow(method.GetCustomAttribute<BenchmarkAttribute>().Description, [.. ratios.Order()], bytes);
        }
    }

    private static void PrintRow(string description, double[] sortedRatios, double bytes)
    {
        string Quartile(int which)
        {
            var ratio = sortedRatios[which * sortedRatios.Length / 4];
            return Invariant($"{Rounding.ToDigits(ratio, 3):#,0.###}");
        }

        Console.WriteLine(Invariant($"| {description} | {Quartile(2)} | {Quartile(1)} to {Quartile(3)} | {bytes:N0} |"));
    }

    /// <summary>Each round has the cost of each method.</summary>
    private static List<OperationCost[]> Rounds(object instance, List<MethodInfo> methods, TimeSpan time)
    {
        List<OperationCost[]> rounds = [];
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < time || rounds.Count < LeastRounds)
        {
            var round = new OperationCost[methods.Count];
            for (var i = 0; i < round.Length; i++)
            {
                round[i] = Measure(instance, methods[i]);
            }

            rounds.Add(round);
        }

        return rounds;
    }

    private static OperationCost Measure(object instance, MethodInfo method)
    {
        var operationsPerCall = method.GetCustomAttribute<BenchmarkAttribute>().OperationsPerInvoke;
        var start = Stopwatch.GetTimestamp();
        var bytesAtStart = GC.GetAllocatedBytesForCurrentThread();
        var operations = 0.0;
        while (Stopwatch.GetElapsedTime(start) < TurnTime)
        {
            method.Invoke(instance, null);
            operations += operationsPerCall;
        }

        var nanoseconds = Stopwatch.GetElapsedTime(start).TotalNanoseconds;
        var bytes = GC.GetAllocatedBytesForCurrentThread() - bytesAtStart;
        return new OperationCost(nanoseconds / operations, bytes / operations);
    }

    /// <summary>The time that one operation takes, and the memory that it allocates.</summary>
    private readonly record struct OperationCost(double Nanoseconds, double Bytes);
}
