namespace Ground.Functional;

/// <summary>What limits the pressure on a footing.</summary>
public enum Criterion
{
    /// <summary>The bearing capacity.</summary>
    Bearing,

    /// <summary>The limit on immediate settlement.</summary>
    Immediate,

    /// <summary>The limit on consolidation settlement.</summary>
    Consolidation,
}

internal static class CriterionNames
{
    public static Phrase Name(this Criterion criterion) => criterion switch
    {
        Criterion.Bearing => Phrases.Term.BearingCapacity,
        Criterion.Immediate => Phrases.Term.ImmediateSettlement,
        Criterion.Consolidation => Phrases.Term.Consolidation,
    };
}
