namespace Ground.Functional;

/// <summary>
/// Refines a mesh by halving edges. A triangle that has any edge halved has its longest halved too, as in Rivara's method. That keeps its
/// shape, and leaves no large triangle beside small ones.
/// </summary>
/// <remarks>
/// At the load's edge the stress depends on direction. The triangles that meet there form a fan, and are cut along its rays.
/// </remarks>
internal sealed class MeshRefinement(TriangleMesh mesh, LoadedSection section)
{
    /// <summary>A triangle of a fan that is this narrow is not narrowed further. Its equations would be nearly dependent.</summary>
    private static readonly double LeastFanAngle = double.DegreesToRadians(10);

    /// <summary>An edge under this share of a triangle's longest is left whole, so that a slender triangle grows stouter.</summary>
    private const double LeastShareOfLongest = 0.5;

    private readonly List<SectionPoint> vertices = [.. mesh.Vertices];
    private readonly List<Triangle> triangles = [];

    /// <summary>The new vertex in the middle of each edge that is halved.</summary>
    private readonly Dictionary<(int, int), int> middles = [];

    /// <summary>The mesh with some of its triangles cut in four, and as many of their neighbours cut as keeps it conforming.</summary>
    public static TriangleMesh Of(TriangleMesh mesh, LoadedSection section, IEnumerable<int> chosen)
    {
        var refinement = new MeshRefinement(mesh, section);
        foreach (var index in chosen)
        {
            refinement.HalveEdges(mesh.Triangles[index]);
        }

        refinement.SpreadToLongestEdges();
        return refinement.Finish();
    }

    /// <summary>The mesh with twice as many triangles in each fan.</summary>
    public static TriangleMesh WithFinerFans(TriangleMesh mesh, LoadedSection section)
    {
        var refinement = new MeshRefinement(mesh, section);
        foreach (var triangle in mesh.Triangles)
        {
            if (refinement.FanCorner(triangle) is { } corner)
            {
                refinement.Halve(triangle, corner);
            }
        }

        return refinement.Finish();
    }

    private void HalveEdges(Triangle triangle)
    {
        var longest = Enumerable.Range(0, Triangle.Corners).Max(corner => LengthFacing(triangle, corner));
        for (var corner = 0; corner < Triangle.Corners; corner++)
        {
            var isLong = LengthFacing(triangle, corner) >= LeastShareOfLongest * longest;
            if (corner == FanCorner(triangle) ? AngleAt(triangle, corner) > LeastFanAngle : isLong)
            {
                Halve(triangle, corner);
            }
        }
    }

    private void SpreadToLongestEdges()
    {
        int before;
        do
        {
            before = middles.Count;
            foreach (var triangle in mesh.Triangles)
            {
                if (CornerToCutFrom(triangle) is not null)
                {
                    Halve(triangle, Enumerable.Range(0, Triangle.Corners).MaxBy(corner => LengthFacing(triangle, corner)));
                }
            }
        }
        while (middles.Count > before);
    }

    /// <summary>The corner that lies at the edge of the footing, or at the toe or the shoulder of the fill.</summary>
    private int? FanCorner(Triangle triangle)
    {
        for (var corner = 0; corner < Triangle.Corners; corner++)
        {
            if (section.DistanceToCornerOfLoad(vertices[triangle[corner]]) == 0)
            {
                return corner;
            }
        }

        return null;
    }

    private double LengthFacing(Triangle triangle, int corner) => vertices[triangle[corner + 1]].DistanceTo(vertices[triangle[corner + 2]]);

    private double AngleAt(Triangle triangle, int corner) => triangle.ShapeAmong(vertices).AngleAt(corner);

    /// <summary>Marks the edge that faces a corner.</summary>
    private void Halve(Triangle triangle, int corner)
    {
        var (from, to) = triangle.EdgeFacing(corner);
        if (middles.TryAdd((from, to), vertices.Count))
        {
            vertices.Add(vertices[from].MidwayTo(vertices[to]));
        }
    }

    /// <summary>Of the corners that face a marked edge, that of a fan, or else the one that faces the longest.</summary>
    private int? CornerToCutFrom(Triangle triangle)
    {
        int? best = null;
        for (var corner = 0; corner < Triangle.Corners; corner++)
        {
            if (!middles.ContainsKey(triangle.EdgeFacing(corner)))
            {
                continue;
            }

            if (corner == FanCorner(triangle))
            {
                return corner;
            }

            if (best is not { } other || LengthFacing(triangle, corner) > LengthFacing(triangle, other))
            {
                best = corner;
            }
        }

        return best;
    }

    private void Cut(Triangle triangle)
    {
        if (CornerToCutFrom(triangle) is not { } corner)
        {
            triangles.Add(triangle);
            return;
        }

        var middle = middles[triangle.EdgeFacing(corner)];
        Cut(new(triangle[corner], triangle[corner + 1], middle, triangle.Stratum));
        Cut(new(triangle[corner], middle, triangle[corner + 2], triangle.Stratum));
    }

    private TriangleMesh Finish()
    {
        Array.ForEach(mesh.Triangles, Cut);
        new EdgeFlips(section, vertices, triangles).RemoveFlatTriangles();
        return new(section, [.. vertices], [.. triangles]);
    }
}
