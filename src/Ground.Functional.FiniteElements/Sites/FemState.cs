namespace Ground.Functional.FiniteElements;

/// <summary>A point at one time, by finite elements.</summary>
public sealed record FemState
{
    internal FemState()
    {
    }

    /// <summary>The whole downward movement, in mm.</summary>
    public Length Displacement { get; internal init; }

    /// <summary>
    /// The increase of total vertical stress; null within a raft or its improvement, where one element through the thickness cannot give
    /// it.
    /// </summary>
    public Pressure? Stress { get; internal init; }

    /// <summary>The pore pressure above the hydrostatic; zero where the ground is not coupled.</summary>
    public Pressure PorePressure { get; internal init; }

    /// <summary>
    /// The loss of volume for each unit of area, in mm, of the layers below the point that are coupled or are a
    /// <see cref="SekiguchiOhtaClay"/>; null if there are none.
    /// </summary>
    public Length? Consolidation { get; internal init; }
}
