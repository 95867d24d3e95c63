using System.Diagnostics;

namespace Ground.Functional.Cli;

/// <summary>A percentage on one line of a terminal, shown only once the work has taken a second.</summary>
internal sealed class ProgressLine(TextWriter terminal) : IProgress<double>
{
    private const string Erase = "\r    \r";

    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(1);

    private readonly long started = Stopwatch.GetTimestamp();
    private int shownPercent = -1;

    public void Report(double value)
    {
        var percent = (int)(100 * value);
        if (percent != shownPercent && Stopwatch.GetElapsedTime(started) > Delay)
        {
            shownPercent = percent;
            terminal.Write(percent < 100 ? $"\r{percent}%" : Erase);
        }
    }
}
