using System.Runtime.ExceptionServices;

namespace Ground.Functional;

/// <summary>A parallel loop with progress and cancellation, whose failures reach the caller as those of a plain loop would.</summary>
internal static class ParallelLoop
{
    /// <summary>
    /// Does independent pieces of work on all cores. The failure with the least index is thrown as it is, and progress is reported by
    /// one thread at a time.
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
        var gate = new Lock();
        var done = 0;
        (int Index, Exception Error)? firstFailure = null;

        Parallel.For(0, count, options, DoOrFail);
        if (firstFailure is { } failure)
        {
            ExceptionDispatchInfo.Throw(failure.Error);
        }

        void DoOrFail(int index, ParallelLoopState loop)
        {
            try
            {
                work(index);
                ReportOneDone();
            }
            catch (Exception error)
            {
                // Breaking still runs the pieces before this one, so which failure comes first does not depend on timing.
                loop.Break();
                lock (gate)
                {
                    if (firstFailure is not { } earlier || index < earlier.Index)
                    {
                        firstFailure = (index, error);
                    }
                }
            }
        }

        void ReportOneDone()
        {
            if (progress is null)
            {
                return;
            }

            lock (gate)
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
