namespace Ground.Functional.Files;

/// <summary>Reads the keys that give a footing or a fill its size: <c>width</c> and <c>length</c>, or <c>vertices</c>.</summary>
internal static class OutlineReader
{
    /// <summary>A footing at the origin; null if its shape, depth or size could not be read.</summary>
    public static Footing? Read(CaseMapping fields, FootingShape? shape, Length? depth) => shape switch
    {
        FootingShape.Rectangle => ReadRectangle(fields, depth),
        FootingShape.Circle => ReadByWidth(fields, FootingShape.Circle, depth, Footing.Circle),
        FootingShape.Strip => ReadByWidth(fields, FootingShape.Strip, depth, Footing.Strip),
        FootingShape.Polygon => ReadPolygon(fields, depth),
        null => CheckWithoutShape(fields),
    };

    private static Footing? ReadRectangle(CaseMapping fields, Length? depth)
    {
        var width = fields["width"].Required("2 m").Length(Valid.Size);
        var length = fields["length"].Required("3 m").Length(Valid.Size);
        fields["vertices"].Forbid("Only a polygon has vertices.");
        return width is null || length is null || depth is null ? null : Footing.Rectangle(width.Value, length.Value, depth.Value);
    }

    private static Footing? ReadByWidth(CaseMapping fields, FootingShape shape, Length? depth, Func<Length, Length, Footing> create)
    {
        var width = fields["width"].Required("2 m").Length(Valid.Size);
        _ = fields["length"].Length(Valid.Size);
        fields["vertices"].Forbid("Only a polygon has vertices.");
        fields["length"].Forbid($"A {shape.Key()} has no length.");
        return width is null || depth is null ? null : create(width.Value, depth.Value);
    }

    private static Footing? ReadPolygon(CaseMapping fields, Length? depth)
    {
        fields.Forbid(["width", "length"], "A polygon takes its size from its vertices.");
        var vertices = ReadVertices(fields["vertices"].Required("[[0 m, 0 m], [4 m, 0 m], [0 m, 3 m]]"));
        return vertices is null || depth is null ? null : Footing.Polygon([.. vertices], depth.Value);
    }

    /// <summary>With no shape, no key is required or out of place, but a mistake in a size can still be told.</summary>
    private static Footing? CheckWithoutShape(CaseMapping fields)
    {
        _ = fields["width"].Length(Valid.Size);
        _ = fields["length"].Length(Valid.Size);
        fields.Allow("vertices");
        return null;
    }

    private static List<(Length X, Length Y)>? ReadVertices(CaseField list)
    {
        var read = list.List(ReadVertex);
        if (!list.IsList || read.Contains(null))
        {
            return null;
        }

        var vertices = read.ConvertAll(vertex => vertex!.Value);
        var corners = PolygonGeometry.Normalise(vertices.ConvertAll(vertex => (vertex.X.Meters, vertex.Y.Meters)));
        if (PolygonGeometry.Fault(corners) is { } fault)
        {
            list.Problem(fault, "List the vertices in order round the outline.");
            return null;
        }

        return vertices;
    }

    private static (Length X, Length Y)? ReadVertex(CaseField vertex)
    {
        var coordinates = vertex.List(coordinate => coordinate.Length(Valid.Position));
        if (vertex.IsList && coordinates.Count != 2)
        {
            vertex.Problem("A vertex has two coordinates.", "Write it as [x, y], such as [4 m, 0 m].");
        }

        return coordinates is [{ } x, { } y] ? (x, y) : null;
    }
}
