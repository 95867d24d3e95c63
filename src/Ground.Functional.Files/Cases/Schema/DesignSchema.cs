using static Ground.Functional.Files.SchemaConditions;
using static Ground.Functional.Files.SchemaValues;

namespace Ground.Functional.Files;

/// <summary>The schema of the <c>design</c> block, which <see cref="DesignReader"/> reads.</summary>
internal static class DesignSchema
{
    public static MappingSchema Block => Mapping
        .Optional("code", Member<DesignCode>(), "Allowable stresses, or the partial factors of Eurocode 7.")
        .Optional("approach", Choice(Vocabulary.Approaches), "Of Eurocode 7; default DA1.")
        .Optional("factors", FactorSets, "The partial factors of a National Annex.")
        .Optional("safety", Factors(DesignKeys.Safety), "Factors of safety and limits.")
        .Refuse("It belongs to Eurocode 7.", Given("approach", "factors"), Not(IsEurocode))
        .Refuse("Eurocode 7's own factors replace it.", IsEurocode, Has("safety", Given(KeysOfAllowableStress)));

    /// <summary>The condition that a <c>design</c> block chooses Eurocode 7.</summary>
    public static SchemaNode IsEurocode => Is("code", DesignCode.Eurocode7);

    private static string[] KeysOfAllowableStress => Array.ConvertAll(DesignKeys.SafetyOfAllowableStress, factor => factor.Key);

    private static MappingSchema FactorSets =>
        Mapping.ForEach(DesignKeys.FactorSets, (sets, set) => sets.Optional(set.Key, Factors(set.Factors), "Those that differ."));

    private static MappingSchema Factors<T>(NamedFactor<T>[] factors) =>
        Mapping.ForEach(factors, (mapping, factor) => mapping.Optional(factor.Key, Fraction(factor.Range), factor.Description));
}
