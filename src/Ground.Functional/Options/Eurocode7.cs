namespace Ground.Functional;

/// <summary>
/// Design by partial factors to EN 1997-1:2004. Each factor has the recommended value, and may be set to that of a National Annex.
/// </summary>
/// <param name="Approach">Which of the sets of factors are used.</param>
public sealed record Eurocode7(DesignApproach Approach)
{
    // The standard's sets A1 and A2 are for the loads, and M2 is for the soil.
    private static readonly PartialFactors A1 = new() { Permanent = 1.35, Variable = 1.5 };
    private static readonly PartialFactors A2 = new() { Variable = 1.3 };

    /// <summary>Which of the sets of factors are used.</summary>
    public DesignApproach Approach { get; init => field = Valid.Defined(value); } = Valid.Defined(Approach, nameof(Approach));

    /// <summary>Approach 1, combination 1: 1.35 and 1.5 on the loads.</summary>
    public PartialFactors DA1First { get; init => field = value ?? throw new ArgumentNullException(nameof(DA1First)); } =
        A1;

    /// <summary>Approach 1, combination 2: 1 and 1.3 on the loads, 1.25 on tan φ' and c', and 1.4 on cu.</summary>
    public PartialFactors DA1Second { get; init => field = value ?? throw new ArgumentNullException(nameof(DA1Second)); } =
        WithM2(A2);

    /// <summary>Approach 2: 1.35 and 1.5 on the loads, 1.4 on bearing and 1.1 on sliding.</summary>
    public PartialFactors DA2 { get; init => field = value ?? throw new ArgumentNullException(nameof(DA2)); } =
        A1 with { Bearing = 1.4, Sliding = 1.1 };

    /// <summary>Approach 3: 1.35 and 1.5 on the loads, 1.25 on tan φ' and c', and 1.4 on cu.</summary>
    public PartialFactors DA3 { get; init => field = value ?? throw new ArgumentNullException(nameof(DA3)); } =
        WithM2(A1);

    /// <summary>
    /// The factors against uplift, of which only those on loads are used: 0.9 on a permanent load that holds the footing down, 1 on
    /// the water and on one that lifts it, and 1.5 on a variable load that lifts it.
    /// </summary>
    public PartialFactors Uplift { get; init => field = value ?? throw new ArgumentNullException(nameof(Uplift)); } =
        new() { FavourablePermanent = 0.9, Variable = 1.5 };

    /// <summary>The sets of the approach, with the names that results give them.</summary>
    internal (string Name, PartialFactors Factors)[] SetsInUse => Approach switch
    {
        DesignApproach.DA1 => [("DA1-1", DA1First), ("DA1-2", DA1Second)],
        DesignApproach.DA2 => [("DA2", DA2)],
        DesignApproach.DA3 => [("DA3", DA3)],
    };

    private static PartialFactors WithM2(PartialFactors factors) =>
        factors with { Friction = 1.25, Cohesion = 1.25, UndrainedStrength = 1.4 };
}
