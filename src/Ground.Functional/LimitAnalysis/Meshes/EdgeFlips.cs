namespace Ground.Functional;

/// <summary>
/// Lawson's flips: where two flat triangles share a long edge, it is replaced by the other diagonal. Interfaces and the rays of a fan stay.
/// </summary>
internal sealed class EdgeFlips(LoadedSection section, List<SectionPoint> vertices, List<Triangle> triangles)
{
    /// <summary>
    /// An edge is flipped if the two angles that face it add up to more than this. Delaunay's limit of π would also undo the slender
    /// triangles that follow a slip line.
    /// </summary>
    private const double GreatestFacingAngles = 1.2 * Math.PI;

    private const int MostPasses = 10;

    public void RemoveFlatTriangles()
    {
        var pass = 0;
        while (FlipOnce() && pass < MostPasses)
        {
            pass++;
        }
    }

    /// <summary>Flips each triangle at most once. False if there is nothing to flip.</summary>
    private bool FlipOnce()
    {
        Dictionary<(int, int), (int Triangle, int Corner)> facing = [];
        HashSet<int> flipped = [];
        for (var index = 0; index < triangles.Count; index++)
        {
            for (var corner = 0; corner < Triangle.Corners && !flipped.Contains(index); corner++)
            {
                var edge = triangles[index].EdgeFacing(corner);
                if (facing.TryAdd(edge, (index, corner)))
                {
                    continue;
                }

                var other = facing[edge];
                if (!flipped.Contains(other.Triangle) && TryFlip(index, corner, other.Triangle, other.Corner))
                {
                    flipped.UnionWith([index, other.Triangle]);
                }
            }
        }

        return flipped.Count > 0;
    }

    private bool TryFlip(int index, int corner, int otherIndex, int otherCorner)
    {
        var one = triangles[index];
        var other = triangles[otherIndex];
        var facingAngles = one.ShapeAmong(vertices).AngleAt(corner) + other.ShapeAmong(vertices).AngleAt(otherCorner);
        if (facingAngles <= GreatestFacingAngles || one.Stratum != other.Stratum || IsFan(one[corner + 1]) || IsFan(one[corner + 2]))
        {
            return false;
        }

        triangles[index] = new(one[corner], one[corner + 1], other[otherCorner], one.Stratum);
        triangles[otherIndex] = new(one[corner], other[otherCorner], one[corner + 2], one.Stratum);
        return true;
    }

    private bool IsFan(int vertex) => section.DistanceToCornerOfLoad(vertices[vertex]) == 0;
}
