using static Ground.Functional.Files.SchemaValues;

namespace Ground.Functional.Files;

/// <summary>The schema of the <c>shaft</c> block, which <see cref="ShaftReader"/> reads.</summary>
internal static class ShaftSchema
{
    public static MappingSchema Block => Mapping
        .Optional("diameter", Distance, "Absent, each plate is half of its shaft.")
        .Optional("lining", Lining, "The lining.")
        .Optional("limit", Fraction(ShaftTest.ValidLimit), "The normalised displacement to reach, such as 2%.")
        .Optional("refine", Number(Valid.Refine), "Divides the size of every element and step.")
        .Required("plates", ListOf(Plate, least: 1, most: ShaftTest.MostPlates), "The tests.");

    private static MappingSchema Lining => Mapping
        .Optional("thickness", Distance, "Its thickness.")
        .Optional("modulus", Stress, "Young's modulus.")
        .Optional("poisson", Number(Valid.Poisson), "Poisson's ratio.")
        .Optional("shearStiffness", Quantity(Dimension.SubgradeModulus), "Against the ground; default 88.2 MN/m3.")
        .Optional("friction", Quantity(Dimension.Angle), "Against the ground; default 40 deg.");

    private static MappingSchema Plate => Mapping
        .Optional("name", Text, "A name.")
        .Required("width", Distance, "The chord B.")
        .Optional("height", Distance, "Default B/2.")
        .Required("depth", Distance, "Of its centre.")
        .Optional("floor", Distance, "From its lower edge to the shaft's floor.")
        .Optional("k0", Number(Valid.K0), "A value to try.")
        .Optional("poisson", Number(HyperbolicSoil.ValidPoisson), "A value to try.")
        .Optional("shearStiffness", Quantity(Dimension.SubgradeModulus), "A value to try.")
        .Optional("moduli", Moduli, "For the road-bridge rule.");

    private static MappingSchema Moduli =>
        Mapping.ForEach(Enum.GetValues<ModulusTest>(), (moduli, test) => moduli.Optional(test.Key(), Stress, "E0 from that test."));
}
