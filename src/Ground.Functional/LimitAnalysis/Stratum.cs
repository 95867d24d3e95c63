namespace Ground.Functional;

/// <summary>A level band of one soil, in which strength and stress are linear in depth. Units are m, kN and radians.</summary>
/// <param name="Top">The depth of its top below the load's base. A fill's is negative.</param>
/// <param name="Bottom">That of its bottom; infinite for a half-space.</param>
/// <param name="Cohesion">c at its top.</param>
/// <param name="Friction">φ.</param>
/// <param name="UnitWeight">Its effective unit weight.</param>
internal sealed record Stratum(double Top, double Bottom, double Cohesion, double Friction, double UnitWeight)
{
    /// <summary>The rise of c with depth.</summary>
    public double CohesionGradient { get; init; }

    /// <summary>The effective vertical stress at its top before loading.</summary>
    public double OverburdenAtTop { get; init; }

    /// <summary>Whether its underside takes no shear.</summary>
    public bool IsSmoothBelow { get; init; }

    /// <summary>Whether it lies above the ground. Its weight is then the load.</summary>
    public bool IsFill => Top < 0;

    public double CohesionAt(double depth) => Cohesion + (CohesionGradient * (depth - Top));

    /// <summary>σ0, the effective vertical stress before loading.</summary>
    public double OverburdenAt(double depth) => IsFill ? 0 : OverburdenAtTop + (UnitWeight * (depth - Top));

    /// <summary>
    /// c + σ0·tan φ. A pressure of σ0 in all directions carries the ground's weight and the surcharge, so the cone programmes seek only
    /// the excess over it. To that excess the ground is weightless, and has this cohesion.
    /// </summary>
    public double ApparentCohesionAt(double depth) => CohesionAt(depth) + (OverburdenAt(depth) * Math.Tan(Friction));

    /// <summary>The stratum with c and tan φ divided by a factor of safety.</summary>
    public Stratum WeakenedBy(double factor) => this with
    {
        Cohesion = Cohesion / factor,
        CohesionGradient = CohesionGradient / factor,
        Friction = Math.Atan(Math.Tan(Friction) / factor),
    };
}
