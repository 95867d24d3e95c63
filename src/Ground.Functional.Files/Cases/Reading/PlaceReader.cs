namespace Ground.Functional.Files;

/// <summary>Reads the points, lines and grids of a case file.</summary>
internal static class PlaceReader
{
    private const string ExamplePlace = "{ x: 0 m, y: 0 m }";

    public static GroundPoint ReadPoint(CaseMapping fields) => ReadPlace(fields, fields["depth"].Required("0 m"));

    /// <summary>Null if its count could not be read.</summary>
    public static Survey? ReadLine(CaseMapping fields)
    {
        var name = fields["name"].Text();
        var from = fields["from"].Required(ExamplePlace).Map(end => ReadPlace(end, end["depth"]));
        var to = fields["to"].Required(ExamplePlace).Map(end => ReadPlace(end, end["depth"]));
        var count = ReadCount(fields["count"]);
        return count is null ? null : Survey.Line(from, to, count.Value) with { Name = name };
    }

    /// <summary>Null if there are problems that leave it without a size or a depth.</summary>
    public static Survey? ReadGrid(CaseMapping fields)
    {
        var name = fields["name"].Text();
        var depth = fields["depth"];
        var from = fields["from"].Required(ExamplePlace).Map(corner => ReadPlace(corner, depth));
        var to = fields["to"].Required(ExamplePlace).Map(corner => ReadPlace(corner, depth));
        var columns = ReadCount(fields["columns"]);
        var rows = ReadCount(fields["rows"]);

        // The depths differ only if one corner could not be read.
        if (columns is null || rows is null || from.Depth.Meters != to.Depth.Meters)
        {
            return null;
        }

        return Survey.Grid(from, to, columns.Value, rows.Value) with { Name = name };
    }

    /// <summary>The <c>x</c> and <c>y</c> of a mapping, at a depth that may be given elsewhere. Each is 0 by default.</summary>
    public static GroundPoint ReadPlace(CaseMapping fields, CaseField depth) => new(
        fields["x"].Length(Valid.Position) ?? Length.Zero,
        fields["y"].Length(Valid.Position) ?? Length.Zero,
        depth.Length(Valid.Depth) ?? Length.Zero);

    private static int? ReadCount(CaseField count) => count.Required("11").Integer(Survey.ValidCount);
}
