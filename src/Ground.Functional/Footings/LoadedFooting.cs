namespace Ground.Functional;

/// <summary>A footing in a <see cref="DesignCase"/>, with its load and its limits.</summary>
public sealed record LoadedFooting
{
    /// <summary>A footing under a mean pressure. With no pressure, only what it may carry is found.</summary>
    public LoadedFooting(Footing footing, Pressure? pressure)
    {
        Footing = footing;
        Pressure = pressure;
    }

    /// <summary>The footing.</summary>
    public Footing Footing { get; init => field = value ?? throw new ArgumentNullException(nameof(Footing)); }

    /// <summary>The vertical load over the area of the base.</summary>
    /// <value>From 0 to 1E+07 kPa.</value>
    public Pressure? Pressure { get; init => field = value is { } given ? Valid.Stress.Check(given) : null; }

    /// <summary>
    /// Whether to find its settlement, tilt and contact pressure as a <see cref="RigidFooting"/> too. Its other results stay those of a
    /// flexible one.
    /// </summary>
    public bool IsRigid { get; init; }

    /// <summary>Its own settlement limits; null for those of the case.</summary>
    public SettlementLimits? Limits { get; init; }
}
