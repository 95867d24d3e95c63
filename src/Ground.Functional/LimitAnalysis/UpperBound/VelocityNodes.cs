namespace Ground.Functional;

/// <summary>The two equations whose multipliers are a control point's velocity; null for one that symmetry holds at zero.</summary>
internal readonly record struct VelocityNode(int? Horizontal, int? Vertical)
{
    /// <summary>Adds a block's terms, given what a unit of each velocity does to its strain rate.</summary>
    public void AddTo(List<EquationTerm> terms, BlockVector perHorizontal, BlockVector perVertical)
    {
        if (Horizontal is { } horizontal)
        {
            terms.Add(new(horizontal, perHorizontal));
        }

        if (Vertical is { } vertical)
        {
            terms.Add(new(vertical, perVertical));
        }
    }

    public Direction ValueIn(double[] multipliers) =>
        new(Horizontal is { } horizontal ? multipliers[horizontal] : 0, Vertical is { } vertical ? multipliers[vertical] : 0);
}

/// <summary>
/// The unknowns of a mechanism: the control values of breadth times velocity, which is quadratic in each triangle. No two triangles share
/// one, so it may jump across any edge.
/// </summary>
internal sealed class VelocityNodes
{
    private readonly VelocityNode[][] nodes;

    public VelocityNodes(ConeProgramme programme, MeshedSection meshed)
    {
        nodes = new VelocityNode[meshed.Mesh.Triangles.Length][];
        for (var triangle = 0; triangle < nodes.Length; triangle++)
        {
            var shape = meshed.Mesh.ShapeOf(triangle);
            nodes[triangle] = Array.ConvertAll(ControlPoint.All, control => NewNode(programme, meshed.Section, shape.At(control.Place)));
        }
    }

    public VelocityNode this[int triangle, ControlPoint control] => nodes[triangle][control.Index];

    private static VelocityNode NewNode(ConeProgramme programme, LoadedSection section, SectionPoint place)
    {
        var isOnMiddle = section.IsSymmetric && place.X == 0;
        var isOnAxis = section.IsAxisymmetric && place.X == 0;
        return new(isOnMiddle ? null : programme.AddEquation(), isOnAxis ? null : programme.AddEquation());
    }
}
