namespace Ground.Functional.FiniteElements;

/// <summary>What a <see cref="TimeStepper"/> is asked to do.</summary>
/// <param name="Stops">The history of loading, which starts from no load at time zero.</param>
/// <param name="Monitor">Picks what to record from the nodal values after each step.</param>
internal sealed record StepSchedule(IReadOnlyList<ScheduleStop> Stops, Func<Vec[], double[]> Monitor)
{
    /// <summary>What divides the size of the steps.</summary>
    public double Refinement { get; init; } = 1;

    /// <summary>The longest first step of consolidation after a breakpoint.</summary>
    public double FirstStepDays { get; init; } = double.PositiveInfinity;

    /// <summary>The displacement in metres at which non-linear ground counts as failed.</summary>
    public double FailureDisplacement { get; init; } = double.PositiveInfinity;
}
