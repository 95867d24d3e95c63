namespace Ground.Functional;

/// <summary>The strength of the soil at one depth of a <see cref="SlipSection"/>, or its mean between two.</summary>
/// <param name="Cohesion">c, in kPa.</param>
/// <param name="Friction">φ, in radians.</param>
internal readonly record struct BandStrength(double Cohesion, double Friction)
{
    /// <summary>Values within this share of each other differ only by rounding.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>c + σ·tan φ, in kPa.</summary>
    public double Under(double normalStress) => Cohesion + (normalStress * Math.Tan(Friction));

    /// <summary>Whether it has less cohesion or less friction than another, and so is the weaker under some stress.</summary>
    public bool FallsShortOf(BandStrength other) =>
        Cohesion < other.Cohesion * (1 - Tolerance) || Friction < other.Friction * (1 - Tolerance);
}
