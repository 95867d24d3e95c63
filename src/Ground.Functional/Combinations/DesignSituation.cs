namespace Ground.Functional;

/// <summary>A set of load combinations, with the factors on the ground's strength and resistance that go with them.</summary>
internal abstract record DesignSituation
{
    /// <summary>What JSON calls it.</summary>
    public abstract string Key { get; }

    public abstract Phrase Name { get; }

    public abstract StrengthFactors StrengthFactors { get; }

    /// <summary>What the ultimate bearing capacity is divided by.</summary>
    public abstract double BearingFactor { get; }

    /// <summary>What the resistance to sliding is divided by.</summary>
    public abstract double SlidingFactor { get; }

    /// <summary>The greatest tan φ that is counted on under a base.</summary>
    public abstract double GreatestBaseFriction { get; }

    /// <summary>Whether a soil that has friction may hold a base by its cohesion instead.</summary>
    public abstract bool CountsDrainedCohesion { get; }

    /// <summary>Whether the resistance is found under the combination's own forces, or else under their multiple at failure.</summary>
    public abstract bool FindsResistanceUnderDesignLoad { get; }

    /// <summary>The situations in which bearing, sliding and eccentricity are checked.</summary>
    public static DesignSituation[] Of(DesignOptions options)
    {
        if (options.Eurocode is { } eurocode)
        {
            return Array.ConvertAll(eurocode.SetsInUse, set => new EurocodeSituation(set.Name, set.Factors));
        }

        var shortTerm = new AllowableStressSituation(LoadTerm.ShortTerm, options.Safety);
        return options.Term switch
        {
            LoadTerm.LongTerm => [new AllowableStressSituation(LoadTerm.LongTerm, options.Safety), shortTerm],
            LoadTerm.ShortTerm => [shortTerm with { HoldsEveryLoad = true }],
        };
    }

    /// <summary>The situations in which uplift is checked.</summary>
    public static DesignSituation[] OfUplift(DesignOptions options) =>
        options.Eurocode is { } eurocode ? [new EurocodeSituation("UPL", eurocode.Uplift)] : Of(options);

    /// <summary>The force that the footing's weight must hold down, in kN.</summary>
    /// <param name="water">The water's force on the base.</param>
    /// <param name="liftingLoads">The upward loads, with the factors of their combination.</param>
    public abstract double DesignUplift(double water, double liftingLoads);

    /// <summary>The families of its combinations; none if the loads never put the footing in this situation.</summary>
    public abstract IEnumerable<CombinationRule> Rules(ValueList<LoadSource> loads);

    public IEnumerable<LoadCombination> Combinations(ValueList<LoadSource> loads) => Rules(loads).SelectMany(rule => rule.Combinations());

    protected static bool Has(ValueList<LoadSource> loads, LoadKind kind) => loads.Any(load => load.Kind == kind);
}
