namespace Ground.Functional;

/// <summary>How a soil behaves under a foundation.</summary>
public enum SoilKind
{
    /// <summary>Drains at once and does not consolidate: sand and gravel.</summary>
    Sand,

    /// <summary>Consolidates: clay, silt and peat.</summary>
    Clay,

    /// <summary>Neither drains freely nor consolidates.</summary>
    Rock,
}

internal static class SoilKindNames
{
    public static Phrase Name(this SoilKind soil) => soil switch
    {
        SoilKind.Sand => Phrases.Term.Sand,
        SoilKind.Clay => Phrases.Term.Clay,
        SoilKind.Rock => Phrases.Term.Rock,
    };
}
