namespace Ground.Functional;

/// <summary>
/// Where the two bounds disagree (Ciria, Peraire and Bonet, "Mesh adaptive computation of upper and lower bounds in limit analysis").
/// At each point, the mechanism dissipates at least the work that the lower bound's stress does on it. By virtual work, the differences
/// add up to the gap between the bounds.
/// </summary>
internal static class BoundGap
{
    /// <summary>
    /// The gap shows only where the mechanism deforms, and the stress field may be held back elsewhere. So what limits that field counts
    /// too, with this weight.
    /// </summary>
    private const double LowerBoundWeight = 0.1;

    /// <summary>The fewest triangles that hold a share of the blame for the gap, by Dörfler's marking.</summary>
    public static List<int> WorstTriangles(StressField stresses, VelocityField mechanism, double share)
    {
        var blame = SharesOf(ByTriangle(stresses, mechanism))
            .Zip(SharesOf(stresses.Dissipations), (ofGap, ofLowerBound) => ofGap + (LowerBoundWeight * ofLowerBound))
            .ToArray();

        List<int> worst = [];
        var wanted = share * blame.Sum();
        foreach (var triangle in Enumerable.Range(0, blame.Length).OrderByDescending(triangle => blame[triangle]))
        {
            worst.Add(triangle);
            wanted -= blame[triangle];
            if (wanted <= 0)
            {
                break;
            }
        }

        return worst;
    }

    /// <summary>Each triangle's part of the gap. That of a slip is shared by the triangles on its two sides.</summary>
    public static double[] ByTriangle(StressField stresses, VelocityField mechanism)
    {
        var meshed = mechanism.Programme.Meshed;
        var gaps = new double[meshed.Mesh.Triangles.Length];
        foreach (var point in mechanism.Programme.StrainPoints)
        {
            var stratum = meshed.StratumOf(point.Triangle);
            var depth = meshed.Mesh.ShapeOf(point.Triangle).At(point.Place).Z;
            var strainRate = mechanism.RateOf(point.Terms);
            var dissipation = MohrCoulomb.Flow(strainRate, stratum.ApparentCohesionAt(depth), stratum.Friction).Dissipation;
            gaps[point.Triangle] += dissipation - stresses.ExcessAt(point.Triangle, point.Place).Dot(strainRate);
        }

        foreach (var point in mechanism.Programme.SlipPoints)
        {
            var edge = point.Edge;
            var stress = stresses.ExcessAt(edge.Near.Triangle, edge.Near.At(point.Share));
            var traction = new BlockVector(Component.NormalStress(edge.Normal).Dot(stress), Component.ShearStress(edge.Normal).Dot(stress));
            var jump = mechanism.RateOf(point.Terms);
            var gap = mechanism.Programme.ExcessStrengthAt(point).Flow(jump).Dissipation - traction.Dot(jump);
            gaps[edge.Near.Triangle] += gap / 2;
            gaps[(edge.Far ?? edge.Near).Triangle] += gap / 2;
        }

        return gaps;
    }

    /// <summary>If a solution has failed, its values say nothing, and all triangles have equal shares.</summary>
    private static double[] SharesOf(double[] values)
    {
        var total = values.Sum(Math.Abs);
        return Array.ConvertAll(values, value => double.IsNormal(total) ? Math.Abs(value) / total : 1.0 / values.Length);
    }
}
