namespace Ground.Functional;

/// <summary>How long a load acts.</summary>
public enum LoadTerm
{
    /// <summary>Dead and live loads: qu/3, and both settlement limits.</summary>
    LongTerm,

    /// <summary>Earthquake and wind: 2qu/3, and the immediate limit alone, because clay has no time to consolidate.</summary>
    ShortTerm,
}

internal static class LoadTermNames
{
    public static Phrase Name(this LoadTerm term) => term switch
    {
        LoadTerm.LongTerm => Phrases.Term.LongTerm,
        LoadTerm.ShortTerm => Phrases.Term.ShortTerm,
    };
}
