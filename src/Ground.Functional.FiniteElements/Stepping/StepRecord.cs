namespace Ground.Functional.FiniteElements;

/// <summary>What is recorded of every step.</summary>
/// <param name="Days">The time at its end.</param>
/// <param name="Factor">The load factor there.</param>
/// <param name="Monitored">What <see cref="StepSchedule.Monitor"/> gave there.</param>
internal sealed record StepRecord(double Days, double Factor, double[] Monitored);
