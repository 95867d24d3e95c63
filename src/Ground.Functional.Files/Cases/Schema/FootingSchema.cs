using static Ground.Functional.Files.SchemaConditions;
using static Ground.Functional.Files.SchemaValues;

namespace Ground.Functional.Files;

/// <summary>The schema of footings, fills and limits, which <see cref="FootingReader"/> and <see cref="LimitsReader"/> read.</summary>
internal static class FootingSchema
{
    private const int LeastVertices = 3;

    public static MappingSchema Footing => LoadedArea
        .Required("depth", Distance, "Of the base, below the surface.")
        .Optional("inclination", Quantity(Dimension.Angle), "The load's angle from the vertical.")
        .Optional("eccentricityX", Distance, "Where the load acts, from the centre.")
        .Optional("eccentricityY", Distance, "Where the load acts, from the centre.")
        .Optional("loads", ListOf(LoadsSchema.Load, least: 1, most: Valid.MostLoads), "Characteristic loads by kind, in place of load.")
        .Optional("loadHeight", Distance, "How far above the base the loads act; default 0.")
        .Optional("ownWeight", LoadsSchema.OwnWeight, "Adds the weight of the footing and its backfill to the loads.")
        .Optional("rigid", Flag, "Whether it is a rigid plate.")
        .Optional("limits", LimitsOfFooting, "For this footing alone.")
        .Refuse("The loads replace it.", Given("loads"), Given("pressure", "load", "inclination", "eccentricityX", "eccentricityY"))
        .ForEach(Enum.GetValues<FootingShape>().GroupBy(LoadDimensions.OfForce), (footing, shapes) => footing.Refuse(
            $"Each force on this shape is {shapes.Key.Name}.",
            Is("shape", shapes.ToArray()),
            HasItem("loads", LoadsSchema.IsNotFor(shapes.First()))));

    public static MappingSchema Fill => LoadedArea
        .Optional("depth", Distance, "Of the base, below the surface; default 0.")
        .Optional("height", Distance, "With unitWeight, in place of pressure.")
        .Optional("unitWeight", Quantity(Dimension.UnitWeight), "Of the fill.")
        .Optional("slope", Number(Valid.SideSlope), "An embankment's sides, as run over rise; its width is that at the toe.")
        .Optional("friction", Quantity(Dimension.Angle), "Of an embankment's fill.")
        .Optional("cohesion", Stress, "Of an embankment's fill.")
        .Optional("crestPressure", Stress, "On an embankment's whole crest, such as traffic.")
        .Refuse("The pressure or load is given too.", Given(["height", "unitWeight", .. EmbankmentReader.Keys]), Given("pressure", "load"))
        .Refuse("Only a strip can be an embankment.", Given(EmbankmentReader.Keys), Not(Is("shape", FootingShape.Strip)))
        .Refuse("Give pressure, load, or height with unitWeight.", Absent("pressure", "load"), Any(Absent("height"), Absent("unitWeight")));

    public static MappingSchema LimitsOfCase => LimitsOfFooting
        .Optional("distortion", Fraction(Valid.Slope), "Of total settlement. As 0.002, 0.2% or 1/500.")
        .Optional("immediateDistortion", Fraction(Valid.Slope), "Of immediate settlement. As 0.002, 0.2% or 1/500.")
        .Optional("consolidationDistortion", Fraction(Valid.Slope), "Of consolidation. As 0.002, 0.2% or 1/500.")
        .Optional("tilt", Fraction(Valid.Slope), "Of the whole structure. As 0.002, 0.2% or 1/500.")
        .Optional("differential", Distance, "Greatest less least settlement.")
        .RefuseBoth("distortion", "immediateDistortion")
        .RefuseBoth("distortion", "consolidationDistortion");

    private static MappingSchema LimitsOfFooting => Mapping
        .Optional("preset", Choice(Vocabulary.LimitPresets), "Usual limits.")
        .Optional("immediate", Distance, "Limit of immediate settlement.")
        .Optional("consolidation", Distance, "Limit of consolidation.");

    /// <summary>What a footing and a fill share.</summary>
    private static MappingSchema LoadedArea => Mapping
        .Optional("name", Text, "A name.")
        .Required("shape", Member<FootingShape>(), "A strip is endless along y.")
        .Optional("width", Distance, "Along x; a circle's diameter.")
        .Optional("length", Distance, "Along y, for a rectangle.")
        .Optional("vertices", ListOf(PairOf(Distance), LeastVertices, Valid.MostVertices), "A polygon's corners, from (x, y).")
        .WithPosition()
        .Optional("pressure", Stress, "The mean pressure.")
        .Optional("load", ForceOrLineLoad, "The vertical force, in place of pressure; per length for a strip.")
        .RefuseBoth("pressure", "load")
        .RefuseNeither("width", "vertices")
        .Refuse("A polygon takes its size from its vertices.", Is("shape", FootingShape.Polygon), Given("width", "length"))
        .Refuse("Only a polygon has vertices.", Is("shape", ShapesWithWidth), Given("vertices"))
        .Refuse("A rectangle needs its length.", Is("shape", FootingShape.Rectangle), Absent("length"))
        .Refuse("Only a rectangle has a length.", Is("shape", FootingShape.Circle, FootingShape.Strip), Given("length"))
        .ForEach(Enum.GetValues<FootingShape>().GroupBy(LoadDimensions.OfForce), (area, shapes) => area
            .Refuse($"This shape's load is {shapes.Key.Name}.", Is("shape", shapes.ToArray()), Has("load", Not(Quantity(shapes.Key)))));

    private static FootingShape[] ShapesWithWidth => [FootingShape.Rectangle, FootingShape.Circle, FootingShape.Strip];

    private static SchemaNode ForceOrLineLoad => Either(Quantity(Dimension.Force), Quantity(Dimension.LineLoad));
}
