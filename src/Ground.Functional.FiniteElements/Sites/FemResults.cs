namespace Ground.Functional.FiniteElements;

/// <summary>A point at one time, by finite elements.</summary>
public sealed record FemState
{
    internal FemState()
    {
    }

    /// <summary>The whole downward movement, in mm.</summary>
    public Length Displacement { get; internal init; }

    /// <summary>The increase of total vertical stress; null within a raft or its improvement, where one element through the thickness cannot give it.</summary>
    public Pressure? Stress { get; internal init; }

    /// <summary>The pore pressure above the hydrostatic; zero where the ground is not coupled.</summary>
    public Pressure PorePressure { get; internal init; }

    /// <summary>The loss of volume for each unit of area, in mm, of the layers below the point that are coupled or are a <see cref="SekiguchiOhtaClay"/>; null if there are none.</summary>
    public Length? Consolidation { get; internal init; }
}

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

/// <summary>A point after one step.</summary>
public readonly record struct FemStep
{
    internal FemStep(Duration time, double factor, Length displacement, Pressure porePressure) => (Time, Factor, Displacement, PorePressure) = (time, factor, displacement, porePressure);

    /// <summary>The time.</summary>
    public Duration Time { get; }

    /// <summary>The load factor.</summary>
    public double Factor { get; }

    /// <summary>The downward movement, in mm.</summary>
    public Length Displacement { get; }

    /// <summary>The pore pressure above the hydrostatic.</summary>
    public Pressure PorePressure { get; }
}

/// <summary>How evenly a base settles.</summary>
public sealed record BaseSettlement
{
    internal BaseSettlement()
    {
    }

    /// <summary>The greatest settlement within its outline, in mm.</summary>
    public Length Greatest { get; internal init; }

    /// <summary>The least, in mm.</summary>
    public Length Least { get; internal init; }

    /// <summary>Their difference, in mm.</summary>
    public Length Differential => Length.FromMillimeters(Greatest.Value - Least.Value);

    /// <summary>The slope along x of the plane that fits it best; positive if it settles more towards +x.</summary>
    public double TiltX { get; internal init; }

    /// <summary>That slope along y.</summary>
    public double TiltY { get; internal init; }

    /// <summary>That plane's steepest slope.</summary>
    public double Tilt => double.Hypot(TiltX, TiltY);
}

/// <summary>A footing or a fill, under all loads.</summary>
public sealed record FemFooting
{
    internal FemFooting(string name, FemPoint centre) => (Name, Centre) = (name, centre);

    /// <summary>Its name, or one made from its number.</summary>
    public string Name { get; }

    /// <summary>The centre of its base.</summary>
    public FemPoint Centre { get; }

    /// <summary>Its base in the end; null if the analysis did not get there.</summary>
    public BaseSettlement? Final { get; internal init; }

    /// <summary>Its base at each of the case's <see cref="DesignCase.Times"/>.</summary>
    public ValueList<BaseSettlement?> History { get; internal init; }
}

/// <summary>A monitoring point.</summary>
public sealed record FemGauge
{
    internal FemGauge(Gauge gauge, FemPoint point) => (Gauge, Point) = (gauge, point);

    /// <summary>The gauge.</summary>
    public Gauge Gauge { get; }

    /// <summary>What was computed there.</summary>
    public FemPoint Point { get; }

    /// <summary>Its readings on the scales of the analysis: later by its start, and lower by the settlement computed up to then.</summary>
    public ValueList<SettlementReading> Readings { get; internal init; }
}
