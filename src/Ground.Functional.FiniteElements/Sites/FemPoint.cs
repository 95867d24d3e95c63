namespace Ground.Functional.FiniteElements;

/// <summary>What happens at one point. A state that the analysis did not reach is null.</summary>
public sealed record FemPoint
{
    internal FemPoint()
    {
    }

    /// <summary>The point. One in the air above a base is taken at the first material below it.</summary>
    public GroundPoint Point { get; internal init; }

    /// <summary>The state in the end: after consolidation, or in viscous clay at the last of the times and the loading.</summary>
    public FemState? Final { get; internal init; }

    /// <summary>The state at each of the case's <see cref="DesignCase.Times"/>.</summary>
    public ValueList<FemState?> History { get; internal init; }

    /// <summary>The start and every step. It is empty for lines and grids, and for places after the first 1,000.</summary>
    public ValueList<FemStep> Steps { get; internal init; }
}
