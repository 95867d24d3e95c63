namespace Ground.Functional;

/// <summary>A footing's bearing and sliding under one set of factors, each in the combination that is worst for it.</summary>
public sealed record SituationChecks
{
    internal SituationChecks(DesignCheck bearing, DesignCheck sliding)
    {
        Bearing = bearing;
        Sliding = sliding;
    }

    /// <summary><c>longTerm</c> or <c>shortTerm</c>; or under Eurocode 7, <c>DA1-1</c>, <c>DA1-2</c>, <c>DA2</c> or <c>DA3</c>.</summary>
    public string Name => Situation.Key;

    /// <summary>The vertical load against the resistance in bearing.</summary>
    public DesignCheck Bearing { get; }

    /// <summary>The horizontal load, which may be zero, against the resistance to sliding.</summary>
    public DesignCheck Sliding { get; }

    /// <summary>The capacity in the combination that is worst for bearing; null if the check has no limit.</summary>
    internal DesignCapacity? Capacity { get; init; }

    internal DesignSituation Situation => Bearing.Workings!.Situation!;
}
