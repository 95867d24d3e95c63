using System.Diagnostics;

namespace Ground.Functional.Cli;

/// <summary>A percentage on one line of a terminal, shown only once the work has taken a second.</summary>
internal sealed class ProgressLine(TextWriter terminal) : IProgress<double>
{
    private readonly long started = Stopwatch.GetTimestamp();
    private int shown = -1;

    public void Report(double value)
    {
        var percent = (int)(100 * value);
        if (percent != shown && Stopwatch.GetElapsedTime(started).TotalSeconds > 1)
        {
            shown = percent;
            terminal.Write(percent < 100 ? $"\r{percent}%" : "\r    \r");
        }
    }
}
