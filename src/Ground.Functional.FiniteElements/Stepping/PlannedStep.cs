namespace Ground.Functional.FiniteElements;

/// <summary>A step that is about to be tried. Its sizes are in days if it takes time, and otherwise in load factor.</summary>
/// <param name="Target">Where it ends.</param>
/// <param name="Size">Its size.</param>
/// <param name="WantedSize">The size that it would have had with no stop to land on.</param>
/// <param name="Ratio">Its size over the last step's; zero if the last says nothing about it.</param>
/// <param name="TakesTime">False at a jump of the load.</param>
/// <param name="ReachesStop">Whether it ends on the stop ahead.</param>
internal readonly record struct PlannedStep(
    StepTarget Target, double Size, double WantedSize, double Ratio, bool TakesTime, bool ReachesStop);
