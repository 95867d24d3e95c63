namespace Ground.Functional.FiniteElements;

/// <summary>
/// Lets a long analysis be taken up again after it was stopped. On the same machine it then ends with the same numbers, bit for bit.
/// </summary>
/// <param name="Save">Stores a checkpoint in place of the last. It should do so atomically.</param>
public sealed record Checkpoints(Action<ReadOnlyMemory<byte>> Save)
{
    /// <summary>The checkpoint to go on from; empty to start afresh.</summary>
    public ReadOnlyMemory<byte> Resume { get; init; }

    /// <summary>The least time between two checkpoints; by default 20 seconds.</summary>
    public TimeSpan Interval { get; init; } = TimeSpan.FromSeconds(20);

    /// <summary>Restores a stepper if there is a checkpoint, and gives the action that saves it whenever a checkpoint is due.</summary>
    internal Action Attach(TimeStepper stepper, object input)
    {
        var format = new CheckpointFormat(input);
        if (!Resume.IsEmpty)
        {
            format.Restore(stepper, Resume.Span);
        }

        var lastSaved = TimeProvider.System.GetTimestamp();
        return () =>
        {
            if (TimeProvider.System.GetElapsedTime(lastSaved) >= Interval)
            {
                Save(format.Write(stepper));
                lastSaved = TimeProvider.System.GetTimestamp();
            }
        };
    }
}
