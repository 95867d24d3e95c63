using static Ground.Functional.FiniteElements.Space;

namespace Ground.Functional.FiniteElements;

/// <summary>
/// The 20-node hexahedron and the 15-node wedge, with nodes in VTK's order. Displacement is quadratic, and pore pressure linear between
/// the corners. There is one integration point near each corner, which is few enough for them not to lock in bending or near ν = 0.5.
/// </summary>
internal sealed class Shape
{
    private readonly bool isWedge;
    private readonly Vec shrink;

    private Shape((double, double)[] plan, Vec centre, Vec shrink, double weight)
    {
        (isWedge, Corners, Centre, this.shrink, Weight) = (plan.Length == 3, 2 * plan.Length, centre, shrink, weight);
        Vec[] Level(double z) => Array.ConvertAll(plan, corner => At(corner.Item1, corner.Item2, z));
        Vec[] Between(Vec[] ring) => [.. ring.Select((corner, i) => (corner + ring[(i + 1) % ring.Length]) / 2)];

        Nodes = [.. Level(-1), .. Level(1), .. Between(Level(-1)), .. Between(Level(1)), .. Level(0)];
        Points = [.. Nodes.Take(Corners).Select(corner => centre + (shrink * (corner - centre)))];
    }

    public static Shape Hexahedron { get; } = new([(-1, -1), (1, -1), (1, 1), (-1, 1)], Vec.Zero, Vector256.Create(1 / Math.Sqrt(3)), 1);

    public static Shape Wedge { get; } = new([(0, 0), (1, 0), (0, 1)], At(1 / 3.0, 1 / 3.0, 0), At(0.5, 0.5, 1 / Math.Sqrt(3), 1), 1 / 6.0);

    /// <summary>Gauss's rule of three points on [−1, 1].</summary>
    public static (double At, double Weight)[] Line { get; } = [(-Math.Sqrt(0.6), 5 / 9.0), (0, 8 / 9.0), (Math.Sqrt(0.6), 5 / 9.0)];

    /// <summary>The natural coordinates of the nodes, corners first.</summary>
    public Vec[] Nodes { get; }

    public int Corners { get; }

    public Vec Centre { get; }

    public Vec[] Points { get; }

    /// <summary>The weight of each integration point.</summary>
    public double Weight { get; }

    /// <summary>The gradient of a function that is at most quadratic in each coordinate, for which central differences are exact.</summary>
    public static Vec Slope(Func<int, Vec, double> function, int node, Vec at) =>
        At(function(node, at + Axis(0)) - function(node, at - Axis(0)), function(node, at + Axis(1)) - function(node, at - Axis(1)), function(node, at + Axis(2)) - function(node, at - Axis(2))) / 2;

    public double Linear(int corner, Vec at) => corner >= Corners ? 0 : (1 + (Nodes[corner][2] * at[2])) / 2 * (isWedge ? Area(corner, at) : (1 + (Nodes[corner][0] * at[0])) * (1 + (Nodes[corner][1] * at[1])) / 4);

    public double Quadratic(int node, Vec at)
    {
        var own = Nodes[node];
        double Along(int axis) => own[axis] == 0 ? 1 - (at[axis] * at[axis]) : (1 + (own[axis] * at[axis])) / 2;

        return !isWedge ? Along(0) * Along(1) * Along(2) * (node < 8 ? Dot(own, at) - 2 : 1)
            : node < 6 ? Area(node, at) * Along(2) * ((2 * Area(node, at)) + (own[2] * at[2]) - 2)
            : Area(node, at) * Along(2) * (node < 12 ? 4 * Area(node + 1, at) : 1);
    }

    /// <summary>An integration point's share in a value anywhere in the cell.</summary>
    public double Share(int point, Vec at) => Linear(point, Centre + ((at - Centre) / shrink));

    public bool Holds(Vec at, double slack) => Math.Abs(at[2]) <= 1 + slack
        && (isWedge ? Math.Min(Math.Min(at[0], at[1]), 1 - at[0] - at[1]) >= -slack : Math.Max(Math.Abs(at[0]), Math.Abs(at[1])) <= 1 + slack);

    public Vec Position(ReadOnlySpan<Vec> nodes, Vec at)
    {
        var sum = Vec.Zero;
        for (var a = 0; a < nodes.Length; a++)
        {
            sum += Quadratic(a, at) * nodes[a];
        }

        return sum;
    }

    public Frame FrameAt(ReadOnlySpan<Vec> nodes, Vec at) => new(
        (Position(nodes, at + Axis(0)) - Position(nodes, at - Axis(0))) / 2, (Position(nodes, at + Axis(1)) - Position(nodes, at - Axis(1))) / 2, (Position(nodes, at + Axis(2)) - Position(nodes, at - Axis(2))) / 2);

    private static double Area(int corner, Vec at) => (corner % 3) switch { 0 => 1 - at[0] - at[1], 1 => at[0], _ => at[1] };
}
