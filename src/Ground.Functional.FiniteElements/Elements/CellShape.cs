using static Ground.Functional.FiniteElements.Vectors;

namespace Ground.Functional.FiniteElements;

/// <summary>
/// A reference element: its nodes, shape functions and quadrature rule, in natural coordinates ξ, η and ζ. Displacement is quadratic,
/// and pore pressure linear between the corners, as in a Taylor–Hood element.
/// </summary>
/// <remarks>
/// Integration is reduced, with one point near each corner. That is few enough for a cell not to lock in bending or near ν = 0.5.
/// </remarks>
internal abstract class CellShape
{
    /// <summary>The nodes of a hexahedron.</summary>
    public const int MostNodes = 20;

    private readonly Vec pointScale;
    private readonly Func<int, Vec, double> quadratic;
    private readonly Func<int, Vec, double> linear;

    /// <param name="plan">ξ and η of the corners of one end. The ends are at ζ = ±1.</param>
    /// <param name="centre">The centroid.</param>
    /// <param name="pointScale">The share of the way from there to its corner at which each integration point lies, on each axis.</param>
    /// <param name="pointWeight">The weight of each integration point.</param>
    protected CellShape((double Xi, double Eta)[] plan, Vec centre, Vec pointScale, double pointWeight)
    {
        Vec[] Ring(double zeta) => Array.ConvertAll(plan, corner => Create(corner.Xi, corner.Eta, zeta));
        Vec[] Midsides(Vec[] ring) => [.. ring.Select((corner, i) => (corner + ring[(i + 1) % ring.Length]) / 2)];

        Nodes = [.. Ring(-1), .. Ring(1), .. Midsides(Ring(-1)), .. Midsides(Ring(1)), .. Ring(0)];
        Corners = 2 * plan.Length;
        Centre = centre;
        Points = [.. Nodes.Take(Corners).Select(corner => centre + (pointScale * (corner - centre)))];
        PointWeight = pointWeight;
        this.pointScale = pointScale;
        quadratic = Quadratic;
        linear = Linear;
    }

    public static CellShape Hexahedron { get; } = new Hexahedron20();

    public static CellShape Wedge { get; } = new Wedge15();

    /// <summary>The nodes in VTK's order: the corners at ζ = −1, those at ζ = 1, and then the middles of the edges.</summary>
    public Vec[] Nodes { get; }

    /// <summary>How many corners it has, and so how many integration points.</summary>
    public int Corners { get; }

    public Vec Centre { get; }

    /// <summary>The integration points, in the order of their corners.</summary>
    public Vec[] Points { get; }

    public double PointWeight { get; }

    /// <summary>The shape function of a node, for position and displacement.</summary>
    public abstract double Quadratic(int node, Vec at);

    /// <summary>The shape function of a node, for pore pressure; zero unless the node is a corner.</summary>
    public double Linear(int node, Vec at) => node < Corners ? (1 + (Nodes[node][2] * at[2])) / 2 * LinearInPlan(node, at) : 0;

    /// <summary>The gradient of <see cref="Quadratic"/> in natural coordinates.</summary>
    public Vec QuadraticGradient(int node, Vec at) => Gradient(quadratic, node, at);

    /// <summary>The gradient of <see cref="Linear"/> in natural coordinates.</summary>
    public Vec LinearGradient(int node, Vec at) => Gradient(linear, node, at);

    /// <summary>An integration point's weight in a value that is extrapolated from the points to anywhere in the cell.</summary>
    public double ExtrapolationWeight(int point, Vec at) => Linear(point, Centre + ((at - Centre) / pointScale));

    public bool Contains(Vec at, double tolerance) => Math.Abs(at[2]) <= 1 + tolerance && ContainsInPlan(at, tolerance);

    /// <summary>Whether ξ and η lie within the cell, whatever ζ is.</summary>
    public abstract bool ContainsInPlan(Vec at, double tolerance);

    /// <summary>The isoparametric map from natural coordinates to space, for a cell whose nodes have these positions.</summary>
    public Vec Position(ReadOnlySpan<Vec> positions, Vec at)
    {
        var sum = Vec.Zero;
        for (var node = 0; node < positions.Length; node++)
        {
            sum += Quadratic(node, at) * positions[node];
        }

        return sum;
    }

    public Jacobian JacobianAt(ReadOnlySpan<Vec> positions, Vec at) =>
        new(PositionDerivative(positions, at, 0), PositionDerivative(positions, at, 1), PositionDerivative(positions, at, 2));

    /// <summary>The factor of a corner's linear shape function that depends on ξ and η.</summary>
    protected abstract double LinearInPlan(int corner, Vec at);

    /// <summary>The factor of a serendipity shape function along one axis: a parabola for a midside node, and otherwise a line.</summary>
    protected static double AxisFactor(double ofNode, double at) => ofNode == 0 ? 1 - (at * at) : (1 + (ofNode * at)) / 2;

    /// <summary>A shape function is at most quadratic in each coordinate, so central differences are exact at any step.</summary>
    private static Vec Gradient(Func<int, Vec, double> function, int node, Vec at)
    {
        double Difference(int axis) => function(node, at + Axis(axis)) - function(node, at - Axis(axis));
        return Create(Difference(0), Difference(1), Difference(2)) / 2;
    }

    private Vec PositionDerivative(ReadOnlySpan<Vec> positions, Vec at, int axis) =>
        (Position(positions, at + Axis(axis)) - Position(positions, at - Axis(axis))) / 2;
}
