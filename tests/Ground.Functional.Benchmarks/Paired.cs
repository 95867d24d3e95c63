using System.Diagnostics;
using System.Reflection;

namespace Ground.Functional.Benchmarks;

/// <summary>
/// Runs a class's benchmarks in turn, a few milliseconds each, and gives the median of each round's ratio to the unit.
/// On a shared machine, whose speed drifts within seconds, that is steadier than timing one benchmark after another.
/// </summary>
internal static class Paired
{
    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(5);
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Length = TimeSpan.FromSeconds(15);

    public static void Run(string filter)
    {
        Console.WriteLine("| Work | Units, median | Quartiles | Bytes allocated |\n|---|--:|--:|--:|");
        foreach (var type in typeof(Paired).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Measured)) && type.Name.Contains(filter, StringComparison.OrdinalIgnoreCase)))
        {
            var instance = Activator.CreateInstance(type);
            type.GetMethods().SingleOrDefault(method => method.IsDefined(typeof(GlobalSetupAttribute)))?.Invoke(instance, null);
            var methods = type.GetMethods().Where(method => method.IsDefined(typeof(BenchmarkAttribute))).OrderBy(method => method.Name != nameof(Measured.Unit)).ToList();
            Rounds(instance, methods, WarmUp);
            var rounds = Rounds(instance, methods, Length);
            foreach (var (index, method) in methods.Index().Skip(1))
            {
                var ratios = rounds.Select(round => round[index].Time / round[0].Time).Order().ToList();
                string Quartile(int which) => FormattableString.Invariant($"{Rounding.ToDigits(ratios[which * ratios.Count / 4], 3):#,0.###}");
                Console.WriteLine(FormattableString.Invariant(
                    $"| {method.GetCustomAttribute<BenchmarkAttribute>().Description} | {Quartile(2)} | {Quartile(1)} to {Quartile(3)} | {rounds.Min(round => round[index].Bytes):N0} |"));
            }
        }
    }

    private static List<(double Time, double Bytes)[]> Rounds(object instance, List<MethodInfo> methods, TimeSpan length)
    {
        List<(double, double)[]> rounds = [];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < length || rounds.Count < 3;)
        {
            rounds.Add([.. methods.Select(method => Measure(instance, method))]);
        }

        return rounds;
    }

    private static (double Time, double Bytes) Measure(object instance, MethodInfo method)
    {
        var perCall = method.GetCustomAttribute<BenchmarkAttribute>().OperationsPerInvoke;
        var (start, bytes, operations) = (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread(), 0.0);
        while (Stopwatch.GetElapsedTime(start) < Slice)
        {
            method.Invoke(instance, null);
            operations += perCall;
        }

        return (Stopwatch.GetElapsedTime(start).TotalNanoseconds / operations, (GC.GetAllocatedBytesForCurrentThread() - bytes) / operations);
    }
}
