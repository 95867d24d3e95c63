namespace Ground.Functional;

/// <summary>How finite elements model a <see cref="DesignCase"/>: the <c>fem</c> block of a case file.</summary>
public sealed record FemSettings
{
    internal const int MostGauges = 200;

    /// <summary>The size in plan, centred on the origin, with rollers at its sides. If null, it is wide enough for the sides not to matter.</summary>
    public (Length X, Length Y)? Domain { get; init => field = value is var (x, y) ? (Valid.Size.Check(x), Valid.Size.Check(y)) : null; }

    /// <summary>What divides the size of every element and step; by default 1.</summary>
    /// <value>From 0.1 to 20.</value>
    public double Refine { get; init => field = Valid.Refine.Check(value); } = 1;

    /// <summary>The slabs, crushed stone and improvement under footings and fills.</summary>
    public ValueList<Raft> Rafts { get; init => field = Valid.Items(value, 0, Valid.MostFootings); }

    /// <summary>False leaves the improvement of every raft out, on the same mesh.</summary>
    public bool IsImproved { get; init; } = true;

    /// <summary>Up to 200 named places whose settlement is followed, with their readings.</summary>
    public ValueList<Gauge> Gauges { get; init => field = Valid.Items(value, 0, MostGauges); }

    /// <summary>The footings and then the fills, each with the name that a raft knows it by.</summary>
    internal static IEnumerable<(string? Name, LoadedFooting Load)> Loads(DesignCase designCase) =>
        designCase.Footings.Select((load, i) => ((string?)designCase.NameOf(i), load)).Concat(designCase.Fills.Select(load => (load.Footing.Name, load)));

    internal IEnumerable<Fault> Faults(DesignCase designCase)
    {
        var loads = Loads(designCase).ToList();
        foreach (var (index, raft) in Rafts.Index())
        {
            if (loads.FindAll(load => load.Name == raft.Under) is not [var (_, load)] || Rafts.Take(index).Any(other => other.Under == raft.Under))
            {
                yield return new($"fem.rafts[{index}].under", "It does not name exactly one footing or fill that has no other raft.", $"Use one of: {string.Join(", ", loads.Select(each => each.Name).OfType<string>().Take(20))}.");
            }
            else if (load.Footing.Depth.Value + Math.Max(raft.ImprovedSlab?.Thickness.Value ?? 0, raft.ImprovedGrid?.Walls.Thickness.Value ?? 0) > designCase.Ground.RigidBaseDepth?.Value)
            {
                yield return new($"fem.rafts[{index}].improvement", "It reaches into the rigid base.", "Make it shallower.");
            }

            if (raft.ImprovedGrid is { } grid && grid.Width.Value >= grid.Spacing.Value)
            {
                yield return new($"fem.rafts[{index}].improvement.grid.width", "The walls are as wide as their spacing.", "Make them narrower, or improve as a slab.");
            }
        }
    }
}

/// <summary>A level course of elastic material, or a shaft's lining.</summary>
/// <param name="Thickness">Its thickness.</param>
/// <param name="Modulus">Its Young's modulus.</param>
/// <param name="Poisson">Its Poisson's ratio.</param>
public sealed record Slab(Length Thickness, Pressure Modulus, double Poisson)
{
    internal static readonly ValidRange ValidThickness = new(0.01, 1000, "m");

    /// <summary>Its thickness.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length Thickness { get; init => field = ValidThickness.Check(value); } = ValidThickness.Check(Thickness, nameof(Thickness));

    /// <summary>Its Young's modulus.</summary>
    /// <value>From 0.001 to 1E+13 kPa.</value>
    public Pressure Modulus { get; init => field = Valid.Modulus.Check(value); } = Valid.Modulus.Check(Modulus, nameof(Modulus));

    /// <summary>Its Poisson's ratio.</summary>
    /// <value>From 0 to 0.5.</value>
    public double Poisson { get; init => field = Valid.Poisson.Check(value); } = Valid.Poisson.Check(Poisson, nameof(Poisson));
}

/// <summary>Walls of improved soil in both directions: one along each edge, and the rest evenly between them.</summary>
/// <param name="Walls">Their material. Its thickness is how far they reach below the base.</param>
/// <param name="Spacing">From centre to centre; it is adjusted to give a whole number of bays.</param>
/// <param name="Width">Each wall's width.</param>
public sealed record WallGrid(Slab Walls, Length Spacing, Length Width)
{
    /// <summary>Their material. Its thickness is how far they reach below the base.</summary>
    public Slab Walls { get; init => field = value ?? throw new ArgumentNullException(nameof(Walls)); } = Walls ?? throw new ArgumentNullException(nameof(Walls));

    /// <summary>From centre to centre.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length Spacing { get; init => field = Slab.ValidThickness.Check(value); } = Slab.ValidThickness.Check(Spacing, nameof(Spacing));

    /// <summary>Each wall's width.</summary>
    /// <value>From 0.01 to 1000 m.</value>
    public Length Width { get; init => field = Slab.ValidThickness.Check(value); } = Slab.ValidThickness.Check(Width, nameof(Width));
}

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

/// <summary>A monitoring point.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Point">Where it is.</param>
public sealed record Gauge(string Name, GroundPoint Point)
{
    /// <summary>What was measured there, with time and settlement counted from <see cref="Start"/>.</summary>
    public Monitoring? Monitoring { get; init; }

    /// <summary>When the readings began, counted from the start of loading.</summary>
    /// <value>From 0 to 1E+09 d.</value>
    public Duration Start { get; init => field = Valid.Time.Check(value); } = Duration.FromDays(0);
}
