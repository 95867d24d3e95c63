namespace Ground.Functional;

/// <summary>How a load bears on a base, as the formulas for bearing capacity see it.</summary>
/// <param name="Base">The part of the base that carries it.</param>
/// <param name="Inclination">θ, its angle from the vertical in degrees.</param>
/// <param name="FullWidth">The shorter side of the whole base, in metres.</param>
internal readonly record struct BaseLoad(EffectiveBase Base, double Inclination, double FullWidth)
{
    /// <summary>sin² of the angle between the horizontal force and the base's length. It is 1 across the base, the worst case.</summary>
    public double AcrossShare { get; init; } = 1;

    /// <summary>
    /// The design load's mean effective pressure on the whole base, in kPa. If null, the load grows at its inclination until the ground
    /// fails. The two differ only in a formula that takes forces, on ground that has cohesion.
    /// </summary>
    public double? DesignPressure { get; init; }

    /// <summary>The share of the base that footings stand on. It is under 1 only where the base stands for a group of them.</summary>
    public double CoveredShare { get; init; } = 1;

    /// <summary>Whether it is a uniform pressure that follows the ground, as a fill's is, and not a rigid base.</summary>
    public bool IsFlexible { get; init; }

    /// <summary>The footing's whole outline; null if the base stands for a group of footings.</summary>
    public Outline? Outline { get; init; }

    /// <summary>The footing's own inclination and eccentricity.</summary>
    public static BaseLoad Of(Footing footing) =>
        new(EffectiveBase.Of(footing.Outline, footing.Eccentricity), footing.Inclination.Degrees, footing.Outline.ShortSide)
        {
            Outline = footing.Outline,
        };

    /// <summary>A resultant that presses down within the outline.</summary>
    public static BaseLoad Of(Outline outline, Resultant load)
    {
        var effective = EffectiveBase.Of(outline, load.Eccentricity);
        var baseLoad = new BaseLoad(effective, load.Inclination, outline.ShortSide) { Outline = outline };
        if (effective.IsWidthAlongX is not { } isAlongX || load.Horizontal == 0)
        {
            return baseLoad;
        }

        var sine = (isAlongX ? load.HorizontalX : load.HorizontalY) / load.Horizontal;
        return baseLoad with { AcrossShare = sine * sine };
    }
}
