namespace Ground.Functional;

/// <summary>
/// A lower bound needs a stress field in all of the ground, and not only in the mesh. The mesh's side and bottom take no shear, and the
/// normal stress on them is carried straight on for ever. The other stresses there are the overburden.
/// </summary>
internal static class GroundBeyond
{
    /// <summary>The range of excess normal stress on an edge that keeps all the ground beyond it within yield.</summary>
    public static (double Least, double Greatest) NormalStresses(MeshedSection meshed, MeshEdge edge, double depth)
    {
        var least = double.NegativeInfinity;
        var greatest = double.PositiveInfinity;
        foreach (var (stratum, at) in PlacesReached(meshed, edge, depth))
        {
            var (tension, compression) = MohrCoulomb.UnconfinedStrengths(meshed.CohesionAt(stratum, at), stratum.Friction);
            least = Math.Max(least, -tension);
            greatest = Math.Min(greatest, compression);
            if (edge.Kind == EdgeKind.FarBottom && stratum.IsSmoothBelow)
            {
                least = Math.Max(least, -stratum.OverburdenAt(at));
            }
        }

        return (least, greatest);
    }

    /// <summary>Where the stress from a point of an edge may first yield. Strength is linear in a stratum, so that is at one end.</summary>
    public static IEnumerable<(Stratum Stratum, double Depth)> PlacesReached(MeshedSection meshed, MeshEdge edge, double depth)
    {
        if (edge.Kind == EdgeKind.FarSide)
        {
            return [(meshed.StratumOf(edge.Near.Triangle), depth)];
        }

        var below = meshed.Section.Strata.Where(stratum => stratum.Bottom >= edge.Middle.Z);
        var tops = below.Select(stratum => (stratum, Math.Max(stratum.Top, edge.Middle.Z)));
        var bottoms = below.Where(stratum => double.IsFinite(stratum.Bottom)).Select(stratum => (stratum, stratum.Bottom));
        return tops.Concat(bottoms);
    }
}
