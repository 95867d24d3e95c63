using static Ground.Functional.Files.SchemaConditions;
using static Ground.Functional.Files.SchemaValues;

namespace Ground.Functional.Files;

/// <summary>The schema of loads by kind, which <see cref="LoadsReader"/> and <see cref="ReactionsReader"/> read.</summary>
internal static class LoadsSchema
{
    public static MappingSchema Load => KindAndSettings
        .Optional("name", Text, "What combinations call it.")
        .ForEach(LoadComponent.All, (load, component) => load.Optional(component.Key, OnAnyShape(component), component.Description))
        .Refuse("Give a force or a moment.", Absent([.. LoadComponent.All.Select(component => component.Key)]));

    public static SchemaNode OwnWeight => Either(Flag, Weight);

    /// <summary>The path of a table, alone or with how to read it.</summary>
    public static SchemaNode Reactions => Either(Text, ReactionsWithOptions);

    private static MappingSchema KindAndSettings => Mapping
        .Required("kind", Choice(Vocabulary.LoadKinds), "What causes it.")
        .Optional("psi0", Fraction(Valid.Share), "Eurocode 7: the share that acts while another load leads.")
        .Optional("sustained", Fraction(Valid.Share), "The share of a variable or snow load that counts in settlement.")
        .Optional("reversible", Flag, "Whether it may act with every sign reversed. Wind and earthquake do by default.")
        .Refuse("This kind has no combination factor.", Given("psi0"), IsOfKind(LoadKind.Permanent, LoadKind.Seismic))
        .Refuse("This kind has no sustained share.", Given("sustained"), IsOfKind(LoadKind.Permanent, LoadKind.Wind, LoadKind.Seismic))
        .Refuse("A permanent load cannot reverse.", Is("reversible", true), IsOfKind(LoadKind.Permanent));

    private static MappingSchema Weight => Mapping
        .Optional("thickness", Distance, "Of the concrete.")
        .Optional("concrete", Quantity(Dimension.UnitWeight), "Default 25 kN/m3.")
        .Optional("backfill", Quantity(Dimension.UnitWeight), "Of what lies above the concrete; default 20 kN/m3.")
        .Refuse("The concrete needs its thickness.", Given("concrete"), Absent("thickness"));

    private static MappingSchema ReactionsWithOptions => Mapping
        .Required("file", Text, "The table's path, from the case file's folder.")
        .Optional("units", Units, "For columns that state none.")
        .Optional("cases", Cases, "The kind of each load case whose name does not tell it.")
        .Optional("footing", Template, "Goes under each column that has no footing of its name.");

    private static MappingSchema Units => Mapping
        .Optional("force", Text, "Such as kN.")
        .Optional("moment", Text, "Such as kN*m.")
        .Optional("length", Text, "Such as m.");

    private static SchemaNode Cases => new()
    {
        ["type"] = OrNull("object"),
        ["additionalProperties"] = NotNull(Either(Choice(Vocabulary.LoadCaseKinds, "LoadCaseKind"), KindAndSettings)),
    };

    private static MappingSchema Template => FootingSchema.Footing
        .Refuse("The table gives it.", Given("name", "x", "y", "pressure", "load", "inclination", "eccentricityX", "eccentricityY"));

    /// <summary>The condition that a load has a component in the wrong dimension for a shape.</summary>
    public static SchemaNode IsNotFor(FootingShape shape) =>
        Any([.. LoadComponent.All.Select(component => Has(component.Key, Not(Quantity(component.DimensionOn(shape)))))]);

    private static SchemaNode OnAnyShape(LoadComponent component) =>
        Either([.. Enum.GetValues<FootingShape>().Select(component.DimensionOn).Distinct().Select(Quantity)]);

    private static SchemaNode IsOfKind(params LoadKind[] kinds) =>
        IsWord("kind", Vocabulary.LoadKinds.Where(keyword => kinds.Contains(keyword.Meaning)).Select(keyword => keyword.Word));
}
