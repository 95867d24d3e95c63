namespace Ground.Functional;

/// <summary>Triangles that cover a part of a <see cref="LoadedSection"/>, each within one stratum.</summary>
internal sealed class TriangleMesh
{
    public TriangleMesh(LoadedSection section, SectionPoint[] vertices, Triangle[] triangles)
    {
        Vertices = vertices;
        Triangles = triangles;
        Reach = vertices.Max(vertex => vertex.X);
        Depth = vertices.Max(vertex => vertex.Z);
        Edges = [.. FindEdges(section)];
    }

    public SectionPoint[] Vertices { get; }

    public Triangle[] Triangles { get; }

    public MeshEdge[] Edges { get; }

    /// <summary>The distance from the middle to its side.</summary>
    public double Reach { get; }

    /// <summary>The depth of its bottom.</summary>
    public double Depth { get; }

    public TriangleShape ShapeOf(int triangle) => Triangles[triangle].ShapeAmong(Vertices);

    private List<MeshEdge> FindEdges(LoadedSection section)
    {
        List<MeshEdge> edges = [];
        Dictionary<(int, int), TriangleSide> unpaired = [];
        for (var triangle = 0; triangle < Triangles.Length; triangle++)
        {
            for (var corner = 0; corner < Triangle.Corners; corner++)
            {
                var side = new TriangleSide(triangle, corner, (corner + 1) % Triangle.Corners);
                var key = Triangles[triangle].EdgeFacing(corner + 2);
                if (unpaired.Remove(key, out var other))
                {
                    edges.Add(SharedEdge(side, other));
                }
                else
                {
                    unpaired.Add(key, side);
                }
            }
        }

        var onBoundary = unpaired.Values.OrderBy(side => (side.Triangle, side.From));
        edges.AddRange(onBoundary.Select(side => BoundaryEdge(side, section)));
        return edges;
    }

    private MeshEdge SharedEdge(TriangleSide first, TriangleSide second)
    {
        var descent = Triangles[second.Triangle].Stratum - Triangles[first.Triangle].Stratum;
        var (near, far) = descent >= 0 ? (first, second) : (second, first);
        var shape = ShapeOf(near.Triangle);
        var kind = descent == 0 ? EdgeKind.Inner : EdgeKind.Interface;
        return new(kind, near, far with { From = far.To, To = far.From }, shape[near.From], shape[near.To]);
    }

    private MeshEdge BoundaryEdge(TriangleSide side, LoadedSection section)
    {
        var shape = ShapeOf(side.Triangle);
        var from = shape[side.From];
        var to = shape[side.To];
        return new(KindOfBoundary(from.MidwayTo(to), section), side, Far: null, from, to);
    }

    /// <summary>The middle of a level or upright edge has its ends' coordinate exactly, so no tolerance is needed.</summary>
    private EdgeKind KindOfBoundary(SectionPoint middle, LoadedSection section)
    {
        if (middle.Z == Depth)
        {
            return Depth == section.RigidBase ? EdgeKind.RigidBase : EdgeKind.FarBottom;
        }

        if (Math.Abs(middle.X) == Reach)
        {
            return EdgeKind.FarSide;
        }

        if (middle.X == 0 && section.IsSymmetric)
        {
            return EdgeKind.Middle;
        }

        if (section.HasFill)
        {
            return middle.Z == section.Strata[0].Top ? EdgeKind.Crest : EdgeKind.Free;
        }

        return Math.Abs(middle.X) < section.HalfWidth ? EdgeKind.Footing : EdgeKind.Free;
    }
}
