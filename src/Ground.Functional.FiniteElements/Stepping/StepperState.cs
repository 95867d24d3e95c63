namespace Ground.Functional.FiniteElements;

/// <summary>Where a <see cref="TimeStepper"/> stands between two steps.</summary>
/// <remarks>A checkpoint holds its bytes, so the order and the types of its fields are part of that format.</remarks>
/// <param name="NextStop">The index of the stop ahead.</param>
/// <param name="Days">The time.</param>
/// <param name="Factor">The load factor.</param>
/// <param name="ProposedStep">The size of the next step, in days or in load factor; zero after a breakpoint.</param>
/// <param name="LastStep">The size of the last one; zero after a breakpoint.</param>
/// <param name="PeakForce">The greatest norm of the internal forces so far.</param>
/// <param name="PeakPressure">The greatest pore pressure so far.</param>
internal readonly record struct StepperState(
    int NextStop, double Days, double Factor, double ProposedStep, double LastStep, double PeakForce, double PeakPressure);
