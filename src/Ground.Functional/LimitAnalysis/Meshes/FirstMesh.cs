namespace Ground.Functional;

/// <summary>
/// The coarse mesh that refinement starts from: a grid that widens away from the load's edge and follows the strata, with a fan of
/// triangles at that edge.
/// </summary>
internal sealed class FirstMesh
{
    /// <summary>Each line of the grid is this many times as far from the load's edge as the one before.</summary>
    private const double Growth = 2.5;

    /// <summary>A line of the grid is left out if an interface lies within this share of its depth.</summary>
    private const double NearInterface = 0.3;

    private const int SlopeColumns = 3;

    private readonly LoadedSection section;
    private readonly Dictionary<SectionPoint, int> indexOfVertex = [];
    private readonly List<SectionPoint> vertices = [];
    private readonly List<Triangle> triangles = [];

    private FirstMesh(LoadedSection section) => this.section = section;

    /// <summary>The size of the cells at the load's edge.</summary>
    private double LeastCell => section.HasFill ? Math.Min(section.HalfWidth / 4, -section.Strata[0].Top) : section.HalfWidth / 4;

    /// <param name="section">The section.</param>
    /// <param name="extent">How far the mesh reaches beyond the load's edge, in metres. It is half as deep.</param>
    public static TriangleMesh Of(LoadedSection section, double extent)
    {
        var builder = new FirstMesh(section);
        var columns = builder.Columns(extent);
        builder.AddGround(columns, builder.Rows(extent / 2));
        if (section.HasFill)
        {
            builder.AddFill(Array.FindAll(columns, x => x <= section.HalfWidth));
        }

        var mesh = new TriangleMesh(section, [.. builder.vertices], [.. builder.triangles]);
        return MeshRefinement.WithFinerFans(mesh, section);
    }

    /// <summary>Distances that grow from the least cell's size, and stop well short of a limit.</summary>
    private IEnumerable<double> DistancesWithin(double limit)
    {
        for (var distance = LeastCell; distance < (1 - NearInterface) * limit; distance *= Growth)
        {
            yield return distance;
        }
    }

    private double[] Columns(double extent)
    {
        var edge = section.HalfWidth;
        var shoulder = section.HasFill ? section.CrestHalfWidth : edge;
        var under = DistancesWithin(shoulder).Select(distance => shoulder - distance);
        var underSlope = Enumerable.Range(0, SlopeColumns).Select(i => shoulder + (i * (edge - shoulder) / SlopeColumns));
        var beside = DistancesWithin(extent).Select(distance => edge + distance);
        double[] positive = [.. under, .. underSlope, edge, .. beside, edge + extent];
        var negative = section.IsSymmetric ? [] : positive.Select(x => -x);
        return [.. positive.Concat(negative).Append(0).Distinct().Order()];
    }

    private double[] Rows(double wantedDepth)
    {
        var interfaces = section.Strata.Where(stratum => !stratum.IsFill).Select(stratum => stratum.Bottom).ToList();
        bool IsNearInterface(double depth) => interfaces.Any(other => Math.Abs(other - depth) < NearInterface * depth);

        var bottom = interfaces.FirstOrDefault(other => Math.Abs(other - wantedDepth) < NearInterface * wantedDepth, wantedDepth);
        bottom = Math.Min(bottom, section.RigidBase);
        var between = DistancesWithin(bottom).Where(depth => !IsNearInterface(depth));
        return [.. interfaces.Where(depth => depth < bottom).Concat(between).Append(0).Append(bottom).Order()];
    }

    private void AddGround(double[] columns, double[] rows)
    {
        foreach (var (top, bottom) in rows.Zip(rows.Skip(1)))
        {
            var stratum = section.Strata.Count(each => each.Bottom < bottom);
            foreach (var (left, right) in columns.Zip(columns.Skip(1)))
            {
                AddCell([new(left, top), new(right, top), new(right, bottom), new(left, bottom)], stratum);
            }
        }
    }

    /// <summary>The columns go on up to the fill's surface. Its rows close in on the toe.</summary>
    private void AddFill(double[] columns)
    {
        SectionPoint At(double x, double depthUnderCrest)
        {
            var slopeWidth = section.HalfWidth - section.CrestHalfWidth;
            var shareOfHeight = x <= section.CrestHalfWidth ? 1 : (section.HalfWidth - x) / slopeWidth;
            return new(x, shareOfHeight * depthUnderCrest);
        }

        var crest = section.Strata[LoadedSection.CrestStratum];
        double[] rows = [crest.Top, crest.Bottom, crest.Bottom / 2, 0];
        foreach (var (top, bottom) in rows.Zip(rows.Skip(1)))
        {
            foreach (var (left, right) in columns.Zip(columns.Skip(1)))
            {
                var isUnderCrest = top == crest.Top && right <= section.CrestHalfWidth;
                var stratum = isUnderCrest ? LoadedSection.CrestStratum : LoadedSection.FillStratum;
                AddCell([At(left, top), At(right, top), At(right, bottom), At(left, bottom)], stratum);
            }
        }
    }

    /// <summary>Cuts a cell along the diagonal that runs from its corner nearest to a fan.</summary>
    private void AddCell(SectionPoint[] corners, int stratum)
    {
        var first = Array.IndexOf(corners, corners.MinBy(section.DistanceToCornerOfLoad));
        int Vertex(int corner) => VertexAt(corners[(first + corner) % corners.Length]);

        AddTriangle(new(Vertex(0), Vertex(1), Vertex(2), stratum));
        AddTriangle(new(Vertex(0), Vertex(2), Vertex(3), stratum));
    }

    /// <summary>At the toe, two corners of a cell are one.</summary>
    private void AddTriangle(Triangle triangle)
    {
        if (triangle.A != triangle.B && triangle.B != triangle.C && triangle.C != triangle.A)
        {
            triangles.Add(triangle);
        }
    }

    private int VertexAt(SectionPoint point)
    {
        if (indexOfVertex.TryAdd(point, vertices.Count))
        {
            vertices.Add(point);
        }

        return indexOfVertex[point];
    }
}
