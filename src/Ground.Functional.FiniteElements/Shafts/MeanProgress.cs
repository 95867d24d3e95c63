namespace Ground.Functional.FiniteElements;

/// <summary>Reports the mean progress of tasks that run at once, from one thread at a time.</summary>
internal sealed class MeanProgress(IProgress<double> whole, int tasks)
{
    private readonly double[] shares = new double[tasks];
    private readonly Lock gate = new();

    /// <summary>What the task with an index reports to.</summary>
    public IProgress<double> Of(int task) => new TaskProgress(this, task);

    private void Report(int task, double share)
    {
        lock (gate)
        {
            shares[task] = share;
            whole.Report(shares.Average());
        }
    }

    private sealed class TaskProgress(MeanProgress mean, int task) : IProgress<double>
    {
        public void Report(double value) => mean.Report(task, value);
    }
}
