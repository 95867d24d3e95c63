namespace Ground.Functional.FiniteElements;

/// <summary>Finds the solid cells at a place, through a bounding volume hierarchy.</summary>
internal sealed class CellTree
{
    /// <summary>In natural coordinates. It lets a point on a face belong to the cells on both sides.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>A curved side may bulge past its nodes, so a cell's box is widened by this share.</summary>
    private const double Bulge = 0.05;

    /// <summary>So few boxes are as quick to try in turn as to divide again.</summary>
    private const int LargestLeaf = 4;

    // Newton's method needs a few steps in a curved cell. It has converged when it moves by 1e-9 in natural coordinates.
    private const int MostNewtonSteps = 30;
    private const double ConvergedSquaredMove = 1e-18;

    private readonly Mesh mesh;
    private readonly BoundingBox root;

    public CellTree(Mesh mesh)
    {
        this.mesh = mesh;
        var solids = Enumerable.Range(0, mesh.Cells.Count).Where(cell => mesh.Cells[cell].Shape is not null);
        root = Group([.. solids.Select(BoxOf)], level: 0);
    }

    /// <summary>Every cell that holds a point, which is several on a face or an edge.</summary>
    public List<CellLocation> At(Vec point) =>
    [
        .. CellsMeeting(root, point, point)
            .Select(cell => Locate(cell, point))
            .Where(location => mesh.Cells[location.Cell].Shape!.Contains(location.At, Tolerance)),
    ];

    /// <summary>In a mesh of upright boxes, one cell at each level from a point down. ζ is below −1 in those beneath the point.</summary>
    public List<CellLocation> Below(Vec point) =>
    [
        .. CellsMeeting(root, point, point.WithElement(Mesh.Z, double.MaxValue))
            .Select(cell => Locate(cell, point))
            .Where(location => location.Zeta < 1 && CellShape.Hexahedron.ContainsInPlan(location.At, Tolerance))
            .DistinctBy(DepthOfTop)
            .OrderBy(DepthOfTop),
    ];

    /// <summary>Halves the boxes at their median, along x, y and z in turn.</summary>
    private static BoundingBox Group(BoundingBox[] boxes, int level)
    {
        var children = boxes;
        if (boxes.Length > LargestLeaf)
        {
            var axis = level % 3;
            BoundingBox[] sorted = [.. boxes.OrderBy(box => (box.Low + box.High)[axis])];
            var half = sorted.Length / 2;
            children = [Group(sorted[..half], level + 1), Group(sorted[half..], level + 1)];
        }

        var low = children.Select(child => child.Low).Aggregate(Vector256.Min);
        var high = children.Select(child => child.High).Aggregate(Vector256.Max);
        return new(low, high, Cell: null, children);
    }

    private static IEnumerable<int> CellsMeeting(BoundingBox box, Vec low, Vec high)
    {
        var meets = Vector256.LessThanOrEqualAll(box.Low, high) && Vector256.LessThanOrEqualAll(low, box.High);
        if (!meets)
        {
            return [];
        }

        return box.Cell is { } cell ? [cell] : box.Children.SelectMany(child => CellsMeeting(child, low, high));
    }

    private BoundingBox BoxOf(int cell)
    {
        var positions = mesh.PositionsOf(mesh.Cells[cell].Nodes);
        var low = positions.Aggregate(Vector256.Min);
        var high = positions.Aggregate(Vector256.Max);
        var margin = Bulge * (high - low);
        return new(low - margin, high + margin, cell, Children: []);
    }

    private double DepthOfTop(CellLocation location) => mesh.Positions[mesh.Cells[location.Cell].Nodes[0]][Mesh.Z];

    /// <summary>Inverts a cell's isoparametric map by Newton's method. The coordinates are NaN if that does not converge.</summary>
    private CellLocation Locate(int cell, Vec point)
    {
        var shape = mesh.Cells[cell].Shape!;
        var positions = mesh.PositionsOf(mesh.Cells[cell].Nodes);
        var at = shape.Centre;
        var jacobian = shape.JacobianAt(positions, at);
        for (var step = 0; step < MostNewtonSteps; step++)
        {
            var move = jacobian.NaturalMove(point - shape.Position(positions, at));
            at += move;

            var isFarOutside = !shape.Contains(at, tolerance: 1);
            if (Vectors.Dot(move, move) < ConvergedSquaredMove || isFarOutside)
            {
                return new(cell, at);
            }

            // In a box the first step is exact, and the second only confirms it, so that needs no new Jacobian.
            if (step > 0)
            {
                jacobian = shape.JacobianAt(positions, at);
            }
        }

        return new(cell, Vector256.Create(double.NaN));
    }

    /// <summary>The box of one cell, or the box around some others.</summary>
    private sealed record BoundingBox(Vec Low, Vec High, int? Cell, BoundingBox[] Children);
}
