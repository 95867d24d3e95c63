using System.Runtime.ExceptionServices;

namespace Ground.Functional;

/// <summary>A parallel loop with progress and cancellation, whose failures reach the caller as those of a plain loop would.</summary>
internal static class ParallelLoop
{
    /// <summary>
    /// Does independent pieces of work on all cores. A failure is thrown as it is, and progress is reported by one thread at a time.
    /// </summary>
    public static void For(int count, IProgress<double>? progress, Action<int> work, CancellationToken cancellation)
    {
        if (count == 1 && progress is null)
        {
            cancellation.ThrowIfCancellationRequested();
            work(0);
            return;
        }

        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        var progressLock = new Lock();
        var done = 0;
        try
        {
            Parallel.For(0, count, options, DoAndReport);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        void DoAndReport(int index)
        {
            work(index);
            if (progress is null)
            {
                return;
            }

            lock (progressLock)
            {
                done++;
                progress.Report((double)done / count);
            }
        }
    }

    /// <summary>Reports the progress of a part of the work, from 0 to 1, as its place between two shares of the whole.</summary>
    public static IProgress<double>? PartOf(IProgress<double>? whole, double from, double to) =>
        whole is null ? null : new ProgressOfPart(whole, from, to);

    private sealed record ProgressOfPart(IProgress<double> Whole, double From, double To) : IProgress<double>
    {
        public void Report(double value) => Whole.Report(double.Lerp(From, To, value));
    }
}
