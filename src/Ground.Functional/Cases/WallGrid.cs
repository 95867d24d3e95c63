namespace Ground.Functional;

/// <summary>Walls of improved soil in both directions: one along each edge, and the rest evenly between them.</summary>
/// <param name="Walls">Their material. Its thickness is how far they reach below the base.</param>
/// <param name="Spacing">From centre to centre; it is adjusted to give a whole number of bays.</param>
/// <param name="Width">Each wall's width.</param>
public sealed record WallGrid(Slab Walls, Length Spacing, Length Width)
{
    /// <summary>Their material. Its thickness is how far they reach below the base.</summary>
    public Slab Walls
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Walls));
    } = Walls ?? throw new ArgumentNullException(nameof(Walls));

    /// <summary>From centre to centre.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length Spacing { get; init => field = Slab.ValidThickness.Check(value); } = Slab.ValidThickness.Check(Spacing, nameof(Spacing));

    /// <summary>Each wall's width.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length Width { get; init => field = Slab.ValidThickness.Check(value); } = Slab.ValidThickness.Check(Width, nameof(Width));
}
