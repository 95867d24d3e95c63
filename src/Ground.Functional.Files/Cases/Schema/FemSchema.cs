using static Ground.Functional.Files.SchemaValues;

namespace Ground.Functional.Files;

/// <summary>The schema of the <c>fem</c> block, which <see cref="FemReader"/> reads.</summary>
internal static class FemSchema
{
    public static MappingSchema Block => Mapping
        .Optional("domain", PairOf(Distance), "The plan, centred on the origin.")
        .Optional("refine", Number(Valid.Refine), "Divides the size of every element and step.")
        .Optional("improved", Flag, "False leaves every improvement out.")
        .Optional("rafts", ListOf(Raft, most: Valid.MostFootings), "What carries a footing or a fill.")
        .Optional("gauges", ListOf(Gauge, most: FemSettings.MostGauges), "Monitoring points.");

    private static MappingSchema Raft => Mapping
        .Required("under", Text, "The name of that footing or fill.")
        .Optional("slab", Course, "The concrete.")
        .Optional("stone", Course, "Crushed stone under it.")
        .Optional("improvement", Improvement, "Improved soil.");

    private static MappingSchema Improvement => Mapping
        .Optional("slab", ImprovedSoil, "Under the whole outline.")
        .Optional("grid", Walls, "Walls in both directions.");

    private static MappingSchema Elastic => Mapping
        .Required("modulus", Stress, "Young's modulus.")
        .Required("poisson", Number(Valid.Poisson), "Poisson's ratio.");

    private static MappingSchema Course => Elastic.Required("thickness", Distance, "Its thickness.");

    private static MappingSchema ImprovedSoil => Elastic.Required("depth", Distance, "How far it reaches below the base.");

    private static MappingSchema Walls => ImprovedSoil
        .Required("spacing", Distance, "Centre to centre.")
        .Required("width", Distance, "A wall's width.");

    private static MappingSchema Gauge => Mapping
        .Required("name", Text, "A name.")
        .WithPosition()
        .Optional("depth", Distance, "Below the surface; default 0.")
        .Optional("start", Time, "When the readings began.")
        .Optional("readings", CaseSchema.Readings, "Settlement readings, or a table of them.");
}
