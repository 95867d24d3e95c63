namespace Ground.Functional.FiniteElements;

/// <summary>A place within a cell, in natural coordinates.</summary>
internal readonly record struct Spot(int Cell, Vec At);

/// <summary>Finds the solid cells at a place, through a tree of their bounding boxes.</summary>
internal sealed class CellTree
{
    private const double Slack = 1e-7;

    private readonly Mesh mesh;
    private readonly Box root;

    public CellTree(Mesh mesh)
    {
        this.mesh = mesh;
        root = Join([.. mesh.Cells.Index().Where(cell => cell.Item.Shape is not null).Select(cell =>
        {
            // A curved side may bulge past its nodes.
            var nodes = mesh.PositionsOf(cell.Item.Nodes);
            var (low, high) = (nodes.Aggregate(Vector256.Min), nodes.Aggregate(Vector256.Max));
            return new Box(low - (0.05 * (high - low)), high + (0.05 * (high - low)), cell.Index, []);
        })], 0);
    }

    /// <summary>Every cell that holds a point, which is several on a face or an edge.</summary>
    public List<Spot> At(Vec point) => [.. Within(root, point, point).Select(cell => new Spot(cell, Natural(cell, point))).Where(spot => mesh.Cells[spot.Cell].Shape!.Holds(spot.At, Slack))];

    /// <summary>In a mesh of upright boxes, one cell at each level from a point down. The natural z of the point is below −1 in those beneath it.</summary>
    public List<Spot> Below(Vec point) => [.. Within(root, point, point.WithElement(Mesh.Z, double.MaxValue)).Select(cell => new Spot(cell, Natural(cell, point)))
        .Where(spot => spot.At[2] < 1 && Shape.Hexahedron.Holds(spot.At.WithElement(2, 0), Slack)).DistinctBy(Top).OrderBy(Top)];

    public double Top(Spot spot) => mesh.Positions[mesh.Cells[spot.Cell].Nodes[0]][Mesh.Z];

    private static Box Join(Box[] boxes, int level)
    {
        Box[] sorted = [.. boxes.OrderBy(box => (box.Low + box.High)[level % 3])];
        Box[] parts = boxes.Length <= 4 ? boxes : [Join(sorted[..(boxes.Length / 2)], level + 1), Join(sorted[(boxes.Length / 2)..], level + 1)];
        return new(parts.Select(part => part.Low).Aggregate(Vector256.Min), parts.Select(part => part.High).Aggregate(Vector256.Max), -1, parts);
    }

    private static IEnumerable<int> Within(Box box, Vec low, Vec high) =>
        !Vector256.LessThanOrEqualAll(box.Low, high) || !Vector256.LessThanOrEqualAll(low, box.High) ? [] : box.Cell >= 0 ? [box.Cell] : box.Parts.SelectMany(part => Within(part, low, high));

    private Vec Natural(int cell, Vec point)
    {
        var (shape, nodes) = (mesh.Cells[cell].Shape!, mesh.PositionsOf(mesh.Cells[cell].Nodes));
        var (at, frame) = (shape.Centre, shape.FrameAt(nodes, shape.Centre));
        for (var step = 0; step < 30; step++)
        {
            var move = frame.Natural(point - shape.Position(nodes, at));
            at += move;

            // Far outside a cell the first estimate is all that is needed, and in a box it is exact.
            if (Space.Dot(move, move) < 1e-18 || !shape.Holds(at, 1))
            {
                return at;
            }

            frame = step == 0 ? frame : shape.FrameAt(nodes, at);
        }

        return Vector256.Create(double.NaN);
    }

    private sealed record Box(Vec Low, Vec High, int Cell, Box[] Parts);
}
