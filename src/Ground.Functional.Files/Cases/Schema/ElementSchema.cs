using static Ground.Functional.Files.SchemaConditions;
using static Ground.Functional.Files.SchemaValues;

namespace Ground.Functional.Files;

/// <summary>The schema of the <c>element</c> block, which <see cref="ElementReader"/> reads.</summary>
internal static class ElementSchema
{
    public static MappingSchema Block => Mapping
        .WithSoilModels()
        .Required("test", Member<ElementTestKind>(), "The test.")
        .Optional("cellPressure", Stress, "The effective stress at the start.")
        .Optional("axialStrains", ListOf(Fraction(ElementTest.ValidStrain), most: Valid.MostTimes), "Where to report, such as 1%.")
        .Optional("strainRate", Quantity(Dimension.StrainRate), "For viscous clay, such as 0.72 /d.")
        .Optional("times", ListOf(Time, most: Valid.MostTimes), "When to report, in creep.")
        .Optional("axialStress", Stress, "The stress of a creep test.")
        .RefuseNeither("hyperbolic", "sekiguchiOhta")
        .Refuse("Give cellPressure.", Absent("cellPressure"), Not(Has("sekiguchiOhta", Given("initialStress", "yieldStress"))))
        .Refuse("Only a viscous clay creeps.", Is("test", ElementTestKind.Creep), CannotCreep)
        .Refuse("Only undrainedExtension takes a negative strain.", Is("test", TestsInCompression), HasItem("axialStrains", IsNegative))
        .ForEach(Enum.GetValues<ElementTestKind>(), RefuseKeysWithNoPart);

    private static SchemaNode CannotCreep => Any(Given("hyperbolic"), Has("sekiguchiOhta", SoilModelSchema.IsInviscid));

    private static ElementTestKind[] TestsInCompression =>
        Array.FindAll(Enum.GetValues<ElementTestKind>(), kind => kind != ElementTestKind.UndrainedExtension);

    private static SchemaNode IsNegative => new() { ["type"] = "number", ["exclusiveMaximum"] = 0 };

    private static MappingSchema RefuseKeysWithNoPart(MappingSchema element, ElementTestKind kind)
    {
        var keys = ElementReader.KeysWithNoPartIn(kind);
        return element.Refuse($"{string.Join(" and ", keys)} have no part in the test {kind.Key()}.", Is("test", kind), Given(keys));
    }
}
