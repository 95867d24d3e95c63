namespace Ground.Functional.FiniteElements;

/// <summary>A time and a load that a step must end on. Both vary linearly from one stop to the next.</summary>
/// <param name="Days">The time.</param>
/// <param name="Factor">The load factor.</param>
/// <param name="IsKept">Whether the whole state is kept.</param>
/// <param name="IsBreakpoint">Whether the rate of loading changes here, so that earlier steps say nothing about the next.</param>
/// <param name="IsEndOfConsolidation">Whether it stands for the end of consolidation, so that its time is only a bound.</param>
internal sealed record ScheduleStop(
    double Days, double Factor, bool IsKept = false, bool IsBreakpoint = false, bool IsEndOfConsolidation = false);
