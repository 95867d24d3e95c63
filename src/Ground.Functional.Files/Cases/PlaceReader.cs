namespace Ground.Functional.Files;

/// <summary>Reads the points, lines and grids of a case file.</summary>
internal static class PlaceReader
{
    public static GroundPoint Point(Fields fields) => At(fields, fields["depth"].Required("0 m"));

    public static Survey? Line(Fields fields)
    {
        GroundPoint End(string key) => fields[key].Required("{ x: 0 m, y: 0 m }").Map(end => At(end, end["depth"]));

        var (name, from, to) = (fields["name"].Text(), End("from"), End("to"));
        return Count(fields["count"]) is { } count ? Survey.Line(from, to, count) with { Name = name } : null;
    }

    public static Survey? Grid(Fields fields)
    {
        var (name, depth) = (fields["name"].Text(), fields["depth"]);
        GroundPoint Corner(string key) => fields[key].Required("{ x: 0 m, y: 0 m }").Map(corner => At(corner, depth));

        var (from, to) = (Corner("from"), Corner("to"));
        return (Count(fields["columns"]), Count(fields["rows"])) is ({ } columns, { } rows) && from.Depth.Value == to.Depth.Value ? Survey.Grid(from, to, columns, rows) with { Name = name } : null;
    }

    private static int? Count(Field field) => field.Required("11").Integer(Survey.ValidCount);

    public static GroundPoint At(Fields fields, Field depth) =>
        new(fields["x"].Length(Valid.Position) ?? Length.Zero, fields["y"].Length(Valid.Position) ?? Length.Zero, depth.Length(Valid.Depth) ?? Length.Zero);
}
