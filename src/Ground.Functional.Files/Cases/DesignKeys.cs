namespace Ground.Functional.Files;

/// <summary>The keys of a case file's <c>design</c> block.</summary>
internal static class DesignKeys
{
    /// <summary>Those of <c>safety</c> that only a design by allowable stresses uses.</summary>
    public static readonly NamedFactor<SafetyFactors>[] SafetyOfAllowableStress =
    [
        new("sliding", Valid.SafetyFactor, "In the long term; default 1.5.",
            set => set.Sliding, (set, value) => set with { Sliding = value }),
        new("shortTermSliding", Valid.SafetyFactor, "In the short term; default 1.2.",
            set => set.ShortTermSliding, (set, value) => set with { ShortTermSliding = value }),
        new("baseFriction", Valid.FrictionCoefficient, "The greatest tan φ under a base; default 0.6.",
            set => set.BaseFriction, (set, value) => set with { BaseFriction = value }),
        new("uplift", Valid.SafetyFactor, "Against uplift; default 1.1.",
            set => set.Uplift, (set, value) => set with { Uplift = value }),
    ];

    /// <summary>Every key of <c>safety</c>.</summary>
    public static readonly NamedFactor<SafetyFactors>[] Safety =
    [
        .. SafetyOfAllowableStress,
        new("eccentricity", Valid.EccentricityLimit, "The greatest e/B; default 1/3.",
            set => set.Eccentricity, (set, value) => set with { Eccentricity = value }),
        new("fill", Valid.SafetyFactor, "Below it a fill draws a warning; default 1.3.",
            set => set.Fill, (set, value) => set with { Fill = value }),
    ];

    /// <summary>The partial factors on loads, which are all that the set against uplift has.</summary>
    private static readonly NamedFactor<PartialFactors>[] OnLoads =
    [
        new("permanent", Valid.SafetyFactor, "On an unfavourable permanent load.",
            set => set.Permanent, (set, value) => set with { Permanent = value }),
        new("favourable", Valid.FavourableFactor, "On a favourable permanent load.",
            set => set.FavourablePermanent, (set, value) => set with { FavourablePermanent = value }),
        new("variable", Valid.SafetyFactor, "On an unfavourable variable load.",
            set => set.Variable, (set, value) => set with { Variable = value }),
    ];

    /// <summary>Those on loads, strengths and resistances.</summary>
    private static readonly NamedFactor<PartialFactors>[] OnAll =
    [
        .. OnLoads,
        new("friction", Valid.SafetyFactor, "On tan φ.",
            set => set.Friction, (set, value) => set with { Friction = value }),
        new("cohesion", Valid.SafetyFactor, "On the cohesion of a layer that has friction.",
            set => set.Cohesion, (set, value) => set with { Cohesion = value }),
        new("undrained", Valid.SafetyFactor, "On the undrained strength.",
            set => set.UndrainedStrength, (set, value) => set with { UndrainedStrength = value }),
        new("bearing", Valid.SafetyFactor, "On the bearing resistance.",
            set => set.Bearing, (set, value) => set with { Bearing = value }),
        new("sliding", Valid.SafetyFactor, "On the sliding resistance.",
            set => set.Sliding, (set, value) => set with { Sliding = value }),
    ];

    /// <summary>The keys of <c>factors</c>.</summary>
    public static readonly NamedFactorSet[] FactorSets =
    [
        new("DA1-1", OnAll, code => code.DA1First, (code, set) => code with { DA1First = set }),
        new("DA1-2", OnAll, code => code.DA1Second, (code, set) => code with { DA1Second = set }),
        new("DA2", OnAll, code => code.DA2, (code, set) => code with { DA2 = set }),
        new("DA3", OnAll, code => code.DA3, (code, set) => code with { DA3 = set }),
        new("uplift", OnLoads, code => code.Uplift, (code, set) => code with { Uplift = set }),
    ];
}

/// <summary>The values of a case file's <c>design.code</c>.</summary>
internal enum DesignCode
{
    AllowableStress,
    Eurocode7,
}
