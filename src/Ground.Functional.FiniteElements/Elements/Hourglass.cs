namespace Ground.Functional.FiniteElements;

/// <summary>
/// A shear stiffness for the part of a cell's strain that its integration points cannot see. A clay at its vertex has none of its own,
/// and a wide, flat cell would then ripple between its points. Any strain that is linear along each axis meets nothing.
/// </summary>
internal sealed class Hourglass
{
    private readonly int count;
    private readonly Vec[] columns;

    public Hourglass(Shape shape, Vec[] positions, CellPoint[] points, double shear)
    {
        (count, columns) = (positions.Length, new Vec[3 * positions.Length * positions.Length]);
        var (stiffness, law) = (Stiffness.Isotropic(0, shear), points[0].Law);
        foreach (var (at, weight) in from a in Shape.Line from b in Shape.Line from c in Shape.Line select (Space.At(a.At, b.At, c.At), a.Weight * b.Weight * c.Weight))
        {
            var frame = shape.FrameAt(positions, at);
            var unseen = new CellPoint(weight * frame.Volume, [.. positions.Select((_, a) => frame.Gradient(Shape.Slope(shape.Quadratic, a, at)))], law);
            foreach (var (i, point) in points.Index())
            {
                var share = shape.Share(i, at);
                for (var a = 0; a < count; a++)
                {
                    unseen.Gradients[a] -= share * point.Gradients[a].WithElement(Mesh.Water, 0);
                }
            }

            for (var local = 0; local < 3 * count; local++)
            {
                unseen.Push(stiffness.Times(unseen.Of(local / 3, local % 3)), 0, columns.AsSpan(local * count, count));
            }
        }
    }

    /// <summary>Adds the forces of one node's movement.</summary>
    public void Push(int node, int axis, double movement, Span<Vec> forces)
    {
        var column = columns.AsSpan(((3 * node) + axis) * count, count);
        for (var a = 0; a < column.Length; a++)
        {
            forces[a] += movement * column[a];
        }
    }

    public void Push(ReadOnlySpan<Vec> nodal, Span<Vec> forces)
    {
        for (var local = 0; local < 3 * count; local++)
        {
            Push(local / 3, local % 3, nodal[local / 3][local % 3], forces);
        }
    }
}
