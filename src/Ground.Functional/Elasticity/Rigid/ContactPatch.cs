namespace Ground.Functional;

/// <summary>One patch of a <see cref="RigidFooting"/>'s base.</summary>
public readonly record struct ContactPatch
{
    /// <summary>The x of its centroid, from the footing's centre.</summary>
    public Length X { get; internal init; }

    /// <summary>The y of its centroid.</summary>
    public Length Y { get; internal init; }

    /// <summary>Its area over the footing's.</summary>
    public double AreaShare { get; internal init; }

    /// <summary>The mean pressure on it.</summary>
    public Pressure Pressure { get; internal init; }
}
