namespace Ground.Functional.FiniteElements;

/// <summary>The 15-node wedge: the unit triangle in ξ and η, with three integration points at each of two Gauss levels of ζ.</summary>
internal sealed class Wedge15() : CellShape(
    plan: [(0, 0), (1, 0), (0, 1)],
    centre: Vectors.Create(1 / 3.0, 1 / 3.0, 0),
    pointScale: Vectors.Create(0.5, 0.5, 1 / Math.Sqrt(3), 1),
    pointWeight: 1 / 6.0)
{
    /// <summary>The last three nodes lie on the edges that join the two triangles.</summary>
    private const int FirstBetweenTriangles = 12;

    public override double Quadratic(int node, Vec at)
    {
        var ownZeta = Nodes[node][2];
        var area = AreaCoordinate(node, at);
        var product = area * AxisFactor(ownZeta, at[2]);
        if (node < Corners)
        {
            return product * ((2 * area) + (ownZeta * at[2]) - 2);
        }

        // A node on a triangle's side lies between its own corner and the next.
        return node < FirstBetweenTriangles ? product * (4 * AreaCoordinate(node + 1, at)) : product;
    }

    public override bool ContainsInPlan(Vec at, double tolerance) => Math.Min(Math.Min(at[0], at[1]), 1 - at[0] - at[1]) >= -tolerance;

    protected override double LinearInPlan(int corner, Vec at) => AreaCoordinate(corner, at);

    /// <summary>Nodes come in threes, one for each corner of the triangle.</summary>
    private static double AreaCoordinate(int node, Vec at) => (node % 3) switch
    {
        0 => 1 - at[0] - at[1],
        1 => at[0],
        _ => at[1],
    };
}
