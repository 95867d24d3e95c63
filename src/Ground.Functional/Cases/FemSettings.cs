namespace Ground.Functional;

/// <summary>How finite elements model a <see cref="DesignCase"/>: the <c>fem</c> block of a case file.</summary>
public sealed record FemSettings
{
    internal const int MostGauges = 200;

    /// <summary>A message offers this many of the names that a raft could be under.</summary>
    private const int MostNamesOffered = 20;

    /// <summary>
    /// The size in plan, centred on the origin, with rollers at its sides. If null, it is wide enough for the sides not to matter.
    /// </summary>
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
    internal static IEnumerable<(string? Name, LoadedFooting Load)> Loads(DesignCase designCase)
    {
        foreach (var (index, footing) in designCase.Footings.Index())
        {
            yield return (designCase.NameOf(index), footing);
        }

        foreach (var fill in designCase.Fills)
        {
            yield return (fill.Footing.Name, fill);
        }
    }

    internal IEnumerable<Fault> Faults(DesignCase designCase)
    {
        var loads = Loads(designCase).ToList();
        foreach (var (index, raft) in Rafts.Index())
        {
            var path = $"fem.rafts[{index}]";
            var named = loads.FindAll(load => load.Name == raft.Under);
            var isTaken = Rafts.Take(index).Any(earlier => earlier.Under == raft.Under);
            if (named.Count != 1 || isTaken)
            {
                var names = loads.Select(load => load.Name).OfType<string>().Take(MostNamesOffered);
                yield return new(
                    $"{path}.under",
                    "It does not name exactly one footing or fill that has no other raft.",
                    $"Use one of: {string.Join(", ", names)}.");
            }
            else if (ImprovedDepth(raft, named[0].Load.Footing) > designCase.Ground.RigidBaseDepth?.Meters)
            {
                yield return new($"{path}.improvement", "It reaches into the rigid base.", "Make it shallower.");
            }

            if (raft.ImprovedGrid is { } grid && grid.Width.Meters >= grid.Spacing.Meters)
            {
                yield return new(
                    $"{path}.improvement.grid.width",
                    "The walls are as wide as their spacing.",
                    "Make them narrower, or improve as a slab.");
            }
        }
    }

    /// <summary>How far below the surface a raft's improvement ends, in metres.</summary>
    private static double ImprovedDepth(Raft raft, Footing footing)
    {
        var slab = raft.ImprovedSlab?.Thickness.Meters ?? 0;
        var walls = raft.ImprovedGrid?.Walls.Thickness.Meters ?? 0;
        return footing.Depth.Meters + Math.Max(slab, walls);
    }
}
