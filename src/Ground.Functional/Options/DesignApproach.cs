namespace Ground.Functional;

/// <summary>Where Eurocode 7 puts its partial factors. Each country's National Annex chooses one.</summary>
public enum DesignApproach
{
    /// <summary>Two combinations, which must both pass: factors on the loads, and then mainly on the soil's strength.</summary>
    DA1,

    /// <summary>Factors on the loads and on the resistance.</summary>
    DA2,

    /// <summary>Factors on the loads and on the soil's strength.</summary>
    DA3,
}
