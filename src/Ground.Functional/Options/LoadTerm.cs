namespace Ground.Functional;

/// <summary>How long a load acts.</summary>
public enum LoadTerm
{
    /// <summary>Dead and live loads: qu/3, and both settlement limits.</summary>
    LongTerm,

    /// <summary>Earthquake and wind: 2qu/3, and the immediate limit alone, because clay has no time to consolidate.</summary>
    ShortTerm,
}

internal static class LoadTerms
{
    /// <summary>The part of an ultimate bearing capacity that may be used: the factor of safety is 3, or 1.5 in the short term.</summary>
    public static double AllowedOf(this LoadTerm term, double ultimate) => term switch
    {
        LoadTerm.LongTerm => ultimate / 3,
        LoadTerm.ShortTerm => 2 * ultimate / 3,
    };

    public static Phrase Name(this LoadTerm term) => term switch
    {
        LoadTerm.LongTerm => Phrases.Term.LongTerm,
        LoadTerm.ShortTerm => Phrases.Term.ShortTerm,
    };
}
