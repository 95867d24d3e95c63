namespace Ground.Functional.FiniteElements;

/// <summary>The 20-node serendipity hexahedron on [−1, 1]³, with Gauss's rule of 2 × 2 × 2 points.</summary>
internal sealed class Hexahedron20() : CellShape(
    plan: [(-1, -1), (1, -1), (1, 1), (-1, 1)],
    centre: Vec.Zero,
    pointScale: Vector256.Create(1 / Math.Sqrt(3)),
    pointWeight: 1)
{
    public override double Quadratic(int node, Vec at)
    {
        var own = Nodes[node];
        var product = AxisFactor(own[0], at[0]) * AxisFactor(own[1], at[1]) * AxisFactor(own[2], at[2]);
        return node < Corners ? product * (Vectors.Dot(own, at) - 2) : product;
    }

    public override bool ContainsInPlan(Vec at, double tolerance) => Math.Max(Math.Abs(at[0]), Math.Abs(at[1])) <= 1 + tolerance;

    protected override double LinearInPlan(int corner, Vec at) => (1 + (Nodes[corner][0] * at[0])) * (1 + (Nodes[corner][1] * at[1])) / 4;
}
