namespace Ground.Functional.FiniteElements;

/// <summary>Where a step ends, and how the flow of water is integrated over it.</summary>
/// <remarks>The water balance is: this step's loss of volume − HistoryWeight × the last step's = FlowDays × the final outflow.</remarks>
/// <param name="Days">The time.</param>
/// <param name="Factor">The load factor.</param>
/// <param name="FlowDays">How long the water flows at the final pressure; zero in an undrained step.</param>
/// <param name="HistoryWeight">The weight of the last step in BDF2; zero in backward Euler.</param>
internal readonly record struct StepTarget(double Days, double Factor, double FlowDays = 0, double HistoryWeight = 0);
