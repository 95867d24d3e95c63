namespace Ground.Functional.FiniteElements;

/// <summary>A node's place on a structured grid, in half cells along each axis. Nodes of different bodies may share a place.</summary>
internal readonly record struct GridPlace(int I, int J, int K, int Body = 0)
{
    /// <summary>The places of the nodes of cell (i, j, k). A wedge's first edge is the axis of a polar grid, so its i is zero.</summary>
    public static IEnumerable<GridPlace> OfNodes(CellShape shape, int i, int j, int k) =>
        shape.Nodes.Select(at => shape == CellShape.Hexahedron ? InHexahedron(at, i, j, k) : InWedge(at, j, k));

    private static GridPlace InHexahedron(Vec at, int i, int j, int k) =>
        new(HalfIndex(i, at[0]), HalfIndex(j, at[1]), HalfIndex(k, at[2]));

    private static GridPlace InWedge(Vec at, int j, int k)
    {
        var level = HalfIndex(k, at[2]);
        var radius = at[0] + at[1];
        if (radius == 0)
        {
            // Every wedge shares the nodes on the axis.
            return new(0, 0, level);
        }

        return new((int)(2 * radius), (2 * j) + (int)(2 * at[1] / radius), level);
    }

    private static int HalfIndex(int cell, double natural) => (2 * cell) + 1 + (int)natural;
}
