namespace Ground.Functional;

/// <summary>
/// What all the loads of a case do at one point, by the exact solution. A value whose inputs are missing is null, and a warning names
/// them.
/// </summary>
public sealed record PointResult
{
    internal PointResult()
    {
    }

    /// <summary>The point.</summary>
    public GroundPoint Point { get; internal init; }

    /// <summary>The state in the end, under the loads as they are given.</summary>
    public PointState Final { get; internal init; }

    /// <summary>The state at each of the case's <see cref="DesignCase.Times"/>, under its load history.</summary>
    public ValueList<PointState> History { get; internal init; }

    /// <summary>
    /// When the consolidation reaches each of the case's <see cref="DesignCase.Degrees"/>; null if it never does, or is unknown.
    /// </summary>
    public ValueList<Duration?> TimesToDegrees { get; internal init; }
}

/// <summary>A point's stress and movement at one time.</summary>
public readonly record struct PointState
{
    /// <summary>The increase of vertical stress.</summary>
    public Pressure? Stress { get; internal init; }

    /// <summary>The elastic or viscoelastic downward movement, in mm.</summary>
    public Length? Displacement { get; internal init; }

    /// <summary>The primary consolidation of the clay below the point, in mm.</summary>
    public Length? Consolidation { get; internal init; }

    /// <summary>Its secondary compression, in mm; null in the final state, because it has no end.</summary>
    public Length? Secondary { get; internal init; }
}
