namespace Ground.Functional.Tests;

/// <summary>Takes reports of progress at once, on the thread that makes them.</summary>
internal sealed record ProgressCallback(Action<double> Action) : IProgress<double>
{
    public void Report(double value) => Action(value);
}
