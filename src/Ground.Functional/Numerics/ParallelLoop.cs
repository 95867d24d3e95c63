using System.Runtime.ExceptionServices;

namespace Ground.Functional;

internal static class ParallelLoop
{
    /// <summary>Does independent pieces of work on all cores. A failure is thrown as it is, and progress is reported by one thread at a time.</summary>
    public static void For(int count, IProgress<double>? progress, Action<int> work, CancellationToken cancellation)
    {
        if (count == 1 && progress is null)
        {
            cancellation.ThrowIfCancellationRequested();
            work(0);
            return;
        }

        var (done, gate) = (0, new Lock());
        try
        {
            Parallel.For(0, count, new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
            {
                work(i);
                if (progress is not null)
                {
                    lock (gate)
                    {
                        progress.Report((double)++done / count);
                    }
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    /// <summary>Reports a part of the work as its place in the whole.</summary>
    public static IProgress<double>? PartOf(IProgress<double>? whole, double from, double to) => whole is null ? null : new Scaled(whole, from, to);

    private sealed record Scaled(IProgress<double> Whole, double From, double To) : IProgress<double>
    {
        public void Report(double value) => Whole.Report(double.Lerp(From, To, value));
    }
}
