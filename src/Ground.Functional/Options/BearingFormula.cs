namespace Ground.Functional;

/// <summary>Which form of the bearing-capacity formula is used.</summary>
public enum BearingFormula
{
    /// <summary>MLIT Notification 1113: factors interpolated in its table.</summary>
    Notification1113,

    /// <summary>The form of the Architectural Institute of Japan: closed-form factors, and the Nγ term times (B / 1 m)^(−1/3).</summary>
    Aij,

    /// <summary>
    /// Caquot's factors: Prandtl's Nc, Reissner's Nq, and for his table of Nγ, Vesić's closed form 2(Nq + 1)·tan φ.
    /// They are above those of the codes, and go on growing past 40°.
    /// </summary>
    Caquot,

    /// <summary>Annex D of Eurocode 7: undrained in a layer that has no friction, and drained in any other.</summary>
    AnnexD,

    /// <summary>Vesić's whole formula, with his factors for shape, depth and inclination.</summary>
    Vesic,
}

internal static class BearingFormulas
{
    public static Phrase Name(this BearingFormula formula) => formula switch
    {
        BearingFormula.Notification1113 => Phrases.Term.Notification1113,
        BearingFormula.Aij => Phrases.Term.Aij,
        BearingFormula.Caquot => Phrases.Term.Caquot,
        BearingFormula.AnnexD => Phrases.Term.AnnexD,
        BearingFormula.Vesic => Phrases.Term.Vesic,
    };

    /// <summary>
    /// Whether its factors for inclination take the horizontal force against the base's strength, and not the load's angle alone.
    /// Such a formula works in total stress where there is no friction.
    /// </summary>
    public static bool TakesForces(this BearingFormula formula) => formula switch
    {
        BearingFormula.Notification1113 or BearingFormula.Aij or BearingFormula.Caquot => false,
        BearingFormula.AnnexD or BearingFormula.Vesic => true,
    };
}
