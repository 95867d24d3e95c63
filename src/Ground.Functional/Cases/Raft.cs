namespace Ground.Functional;

/// <summary>What carries the pressure of one footing or fill, over its whole outline. Its weight is part of that pressure.</summary>
/// <param name="Under">The name of the footing or fill.</param>
public sealed record Raft(string Under)
{
    /// <summary>The concrete, which the pressure acts on.</summary>
    public Slab? Slab { get; init; }

    /// <summary>Crushed stone between the slab and the base. It drains.</summary>
    public Slab? Stone { get; init; }

    /// <summary>Improved soil from the base down, over the whole outline.</summary>
    public Slab? ImprovedSlab { get; init; }

    /// <summary>Walls of improved soil, which go on below the improved slab.</summary>
    public WallGrid? ImprovedGrid { get; init; }
}
