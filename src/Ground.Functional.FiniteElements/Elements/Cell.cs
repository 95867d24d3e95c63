using static Ground.Functional.FiniteElements.Space;

namespace Ground.Functional.FiniteElements;

/// <summary>An integration point.</summary>
/// <param name="Weight">The volume, or an interface's area, that it stands for.</param>
/// <param name="Gradients">Each node's gradient, and in the fourth lane its share in the pore pressure.</param>
/// <param name="Law">The material.</param>
internal sealed record CellPoint(double Weight, Vec[] Gradients, Law Law)
{
    /// <summary>What each node's movement adds to the extension in every direction, by <see cref="LinearPart"/>; empty if nothing.</summary>
    public Vec[] Dilatations { get; init; } = [];

    /// <summary>The strain of a unit movement of one node.</summary>
    public Tensor Of(int node, int axis) => Outer(-Axis(axis), Gradients[node]) - ((Dilatations.Length > 0 ? Dilatations[node][axis] : 0) * Tensor.One);

    /// <summary>The strain, with compression positive, and the pore pressure.</summary>
    public (Tensor Strain, double Pressure) Of(ReadOnlySpan<Vec> nodal)
    {
        Vec x = default, y = default, z = default, p = default;
        for (var a = 0; a < Gradients.Length; a++)
        {
            ref var g = ref Gradients[a];
            (x, y, z, p) = (x - (nodal[a] * g[0]), y - (nodal[a] * g[1]), z - (nodal[a] * g[2]), p + (nodal[a] * g));
        }

        var even = Vec.Zero;
        for (var a = 0; a < Dilatations.Length; a++)
        {
            even += nodal[a] * Dilatations[a];
        }

        return (Symmetric(x, y, z) - (Vector256.Sum(even) * Tensor.One), p[3]);
    }

    /// <summary>Adds the forces of a total stress, and in the fourth lane the water that a volumetric strain drives out.</summary>
    public void Push(Tensor stress, double volume, Span<Vec> forces)
    {
        var (normal, shear) = (-Weight * stress, -Weight / Tensor.Root2 * stress);
        var (x, y, z, p) = (At(normal[0], shear[3], shear[5]), At(shear[3], normal[1], shear[4]), At(shear[5], shear[4], normal[2]), At(0, 0, 0, Weight * volume));
        for (var a = 0; a < Gradients.Length; a++)
        {
            ref var g = ref Gradients[a];
            forces[a] += (x * g[0]) + (y * g[1]) + (z * g[2]) + (p * g);
        }

        for (var a = 0; a < Dilatations.Length; a++)
        {
            forces[a] += normal.Trace * Dilatations[a];
        }
    }
}

/// <summary>An element: a solid, or an interface, which has no shape.</summary>
/// <param name="Shape">Its shape.</param>
/// <param name="Nodes">Its nodes in the mesh.</param>
/// <param name="Region">The number of its material, for output.</param>
/// <param name="Points">Its integration points.</param>
/// <param name="Water">Its pore water; null if it has none.</param>
internal sealed record Cell(Shape? Shape, int[] Nodes, int Region, CellPoint[] Points, PoreWater? Water)
{
    public Hourglass? Hourglass { get; private init; }

    /// <summary>A solid whose material is given for each place, with a permeability in m/day if it is coupled.</summary>
    public static Cell Solid(Shape shape, int[] nodes, Vec[] positions, int region, Func<Vec, Law> law, double? permeability = null)
    {
        Func<int, Vec, double> quadratic = shape.Quadratic;
        var points = Array.ConvertAll(shape.Points, at =>
        {
            var frame = shape.FrameAt(positions, at);
            return new CellPoint(
                frame.Volume > 0 ? shape.Weight * frame.Volume : throw new InvalidOperationException("A cell of the mesh is inside out."),
                [.. nodes.Select((_, a) => frame.Gradient(Shape.Slope(quadratic, a, at)).WithElement(3, permeability is null ? 0 : shape.Linear(a, at)))],
                law(shape.Position(positions, at)));
        });
        return new(shape, nodes, region, LinearPart.Relieved(shape, points), permeability is { } k ? new(shape, positions, points, k) : null)
        {
            Hourglass = shape == Shape.Hexahedron && points.Average(point => point.Law.HourglassShear) is > 0 and var shear ? new(shape, positions, points, shear) : null,
        };
    }

    /// <summary>
    /// An interface between the far face (ξ = 1) of one hexahedron and the near face of the next. Its strain is the closing of the gap
    /// times its normal, so it is assembled like a solid.
    /// </summary>
    /// <param name="inner">The nodes of the first hexahedron.</param>
    /// <param name="outer">Those of the second.</param>
    /// <param name="positions">The positions of the second's.</param>
    /// <param name="law">The material, for a place and for the normal and two tangents there.</param>
    public static Cell Joint(int[] inner, int[] outer, Vec[] positions, Func<Vec, Frame, Law> law)
    {
        var shape = Shape.Hexahedron;
        var face = Enumerable.Range(0, outer.Length).Where(a => shape.Nodes[a][0] < 0).ToArray();
        CellPoint Point(Vec at, double weight)
        {
            var frame = shape.FrameAt(positions, at);
            var (area, along) = (Cross(frame.B, frame.C), Unit(frame.B));
            var gradients = Array.ConvertAll(face, a => shape.Quadratic(a, at) * Unit(area));
            return new(weight * Math.Sqrt(Dot(area, area)), [.. gradients.Select(each => -each), .. gradients], law(shape.Position(positions, at), new(Unit(area), along, Cross(Unit(area), along))));
        }

        return new(null, [.. face.Select(a => inner[Array.IndexOf(shape.Nodes, shape.Nodes[a] + (2 * Axis(0)))]), .. face.Select(a => outer[a])], -1,
            [.. from b in Shape.Line from c in Shape.Line select Point(At(-1, b.At, c.At), b.Weight * c.Weight)], null);
    }
}
