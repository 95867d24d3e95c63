namespace Ground.Functional;

/// <summary>A control point of the jump in velocity across an edge. Its block's unknowns are the normal and shear stress there.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="Share">How far along the edge lies the centroid of the third of it that the point stands for.</param>
/// <param name="Terms">The terms that give its rates of closing and of sliding, times that third's area, from the velocities.</param>
internal readonly record struct SlipPoint(MeshEdge Edge, double Share, List<EquationTerm> Terms)
{
    public static readonly BlockVector Normal = new(1, 0);
    public static readonly BlockVector Tangential = new(0, 1);

    public double Depth => double.Lerp(Edge.From.Z, Edge.To.Z, Share);
}

/// <summary>A limit on the shear stress along an edge: |τ| ≤ c + σ·tan φ.</summary>
internal readonly record struct ShearLimit(double Cohesion, double TanFriction)
{
    public double Under(double normalStress) => Cohesion + (normalStress * TanFriction);
}

/// <summary>The strength of an edge: the less of that of the soils on its two sides.</summary>
/// <param name="Near">The limit of the near soil.</param>
/// <param name="Far">That of the soil beyond; the same if there is none.</param>
/// <param name="LeastNormalStress">The normal stress at which the edge opens; null if only the soil limits its tension.</param>
internal readonly record struct SlipStrength(ShearLimit Near, ShearLimit Far, double? LeastNormalStress)
{
    public void AddCones(List<ConeConstraint> cones)
    {
        foreach (var limit in new[] { Near, Far }.Distinct())
        {
            cones.Add(new(new(limit.Cohesion, 0, 0), new(limit.TanFriction * SlipPoint.Normal, SlipPoint.Tangential, default)));
        }

        if (LeastNormalStress is { } least)
        {
            cones.Add(ConeConstraint.NotNegative(-least, SlipPoint.Normal));
        }
    }

    /// <summary>The dissipation is the most work that a stress within the limits can do. That stress is at one of their corners.</summary>
    public PlasticFlow Flow(BlockVector jump)
    {
        var opening = -SlipPoint.Normal.Dot(jump);
        var sliding = Math.Abs(SlipPoint.Tangential.Dot(jump));
        var lowest = Math.Max(LeastNormalStress ?? double.NegativeInfinity, Math.Max(Apex(Near), Apex(Far)));
        if (double.IsInfinity(lowest))
        {
            return new(Dissipation: Math.Min(Near.Cohesion, Far.Cohesion) * sliding, Violation: Math.Abs(opening));
        }

        var leastOpening = Math.Min(Near.TanFriction, Far.TanFriction) * sliding;
        var admissibleOpening = Math.Max(opening, leastOpening);
        var crossing = Near.TanFriction == Far.TanFriction ? lowest : (Far.Cohesion - Near.Cohesion) / (Near.TanFriction - Far.TanFriction);
        var atLowest = WorkAt(lowest, admissibleOpening, sliding);
        var atCrossing = WorkAt(Math.Max(lowest, crossing), admissibleOpening, sliding);
        return new(Dissipation: Math.Max(atLowest, atCrossing), Violation: admissibleOpening - opening);
    }

    /// <summary>The normal stress at which a soil has no shear strength left.</summary>
    private static double Apex(ShearLimit limit) => limit.TanFriction > 0 ? -limit.Cohesion / limit.TanFriction : double.NegativeInfinity;

    private double WorkAt(double normalStress, double opening, double sliding) =>
        (Math.Min(Near.Under(normalStress), Far.Under(normalStress)) * sliding) - (normalStress * opening);
}
