namespace Ground.Functional;

/// <summary>A band of one soil in which cohesion and effective stress are linear. Depths are metres below the footing's base.</summary>
/// <param name="Layer">The profile's layer.</param>
/// <param name="Top">Its top.</param>
/// <param name="Bottom">Its bottom.</param>
/// <param name="Cohesion">c at its top, in kPa.</param>
/// <param name="Friction">φ, in radians.</param>
/// <param name="WeightAtTop">The effective weight of the ground between the base and its top, in kPa.</param>
/// <param name="UnitWeight">Its effective unit weight.</param>
internal sealed record SoilBand(
    int Layer, double Top, double Bottom, double Cohesion, double Friction, double WeightAtTop, double UnitWeight)
{
    /// <summary>The rise of c with depth, in kPa/m.</summary>
    public double CohesionGradient { get; init; }

    public double TanFriction { get; } = Math.Tan(Friction);

    /// <summary>√Kp = tan(45° + φ/2), the root of Rankine's passive coefficient.</summary>
    public double RootKp { get; } = Math.Tan((Math.PI / 4) + (Friction / 2));

    /// <summary>The friction angle that sets a slip line's direction here. It is φ, except in a band too thin to turn the line.</summary>
    public double GuidingFriction { get; init; } = Friction;

    /// <summary>45° + φ/2, the slope of a slip line in Rankine's active state.</summary>
    public double ActiveSlope => (Math.PI / 4) + (GuidingFriction / 2);

    /// <summary>45° − φ/2, the slope of a slip line in Rankine's passive state.</summary>
    public double PassiveSlope => (Math.PI / 4) - (GuidingFriction / 2);

    /// <summary>c at a finite depth in this band.</summary>
    public double CohesionAt(double depth) => Cohesion + (CohesionGradient * (depth - Top));

    public BandStrength StrengthAt(double depth) => new(CohesionAt(depth), Friction);

    /// <summary>Whether it is the soil of the band above it, with no step in its strength.</summary>
    public bool Continues(SoilBand above)
    {
        var own = StrengthAt(Top);
        var other = above.StrengthAt(Top);
        return CohesionGradient == above.CohesionGradient && !own.FallsShortOf(other) && !other.FallsShortOf(own);
    }

    /// <summary>The effective weight of the ground between the base and a depth in this band, in kPa.</summary>
    public double WeightAt(double depth) => WeightAtTop + (UnitWeight * (depth - Top));
}
