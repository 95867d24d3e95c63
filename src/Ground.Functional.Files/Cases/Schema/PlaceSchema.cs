using static Ground.Functional.Files.SchemaValues;

namespace Ground.Functional.Files;

/// <summary>The schema of points, lines and grids, which <see cref="PlaceReader"/> reads.</summary>
internal static class PlaceSchema
{
    public static MappingSchema Point => InPlan.Required("depth", Distance, "Below the surface.");

    public static MappingSchema Line => Mapping
        .Optional("name", Text, "A name.")
        .Required("from", EndOfLine, "The first point.")
        .Required("to", EndOfLine, "The last point.")
        .Required("count", Integer(Survey.ValidCount), "How many points.");

    public static MappingSchema Grid => Mapping
        .Optional("name", Text, "A name.")
        .Required("from", InPlan, "A corner.")
        .Required("to", InPlan, "The opposite corner.")
        .Optional("depth", Distance, "Below the surface; default 0.")
        .Required("columns", Integer(Survey.ValidCount), "Along x.")
        .Required("rows", Integer(Survey.ValidCount), "Along y.");

    private static MappingSchema InPlan => Mapping.WithPosition();

    private static MappingSchema EndOfLine => InPlan.Optional("depth", Distance, "Below the surface; default 0.");

    /// <summary>Adds <c>x</c> and <c>y</c>.</summary>
    public static MappingSchema WithPosition(this MappingSchema mapping) => mapping
        .Optional("x", Distance, "In plan; default 0.")
        .Optional("y", Distance, "In plan; default 0.");
}
