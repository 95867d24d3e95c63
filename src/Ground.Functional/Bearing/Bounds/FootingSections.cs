namespace Ground.Functional;

/// <summary>The sections whose bounds give a footing's capacity. Each is null if it is not needed.</summary>
/// <param name="Strip">A strip under a vertical, central load.</param>
/// <param name="Circle">A circle under such a load.</param>
/// <param name="Leaning">A strip under the inclined or eccentric load. There are two if the load may lean either way.</param>
internal sealed record FootingSections(LoadedSection? Strip, LoadedSection? Circle, ValueList<LoadedSection> Leaning)
{
    /// <summary>B'/L' of the effective base: 0 for a strip, and 1 for a circle or a square.</summary>
    public double Squareness { get; private init; }

    /// <summary>The share of the footing's area that the sections stand for.</summary>
    public double AreaShare { get; private init; } = 1;

    /// <summary>Whether no section is the footing's own, so that its capacity is interpolated.</summary>
    public bool AreStandIns { get; private init; }

    public IEnumerable<LoadedSection> All => new[] { Strip, Circle }.OfType<LoadedSection>().Concat(Leaning);

    /// <exception cref="NoResultException">A layer has no strength, or the load is so inclined that the base slides.</exception>
    public static FootingSections Of(BearingGround ground, Footing footing, LimitAnalysisOptions options)
    {
        var strata = GroundStrata.Of(ground, options);
        var horizontalShare = Math.Tan(double.DegreesToRadians(ground.Inclination));
        if (horizontalShare > 0 && strata[0].Cohesion == 0 && horizontalShare >= Math.Tan(strata[0].Friction))
        {
            throw new NoResultException(WarningCodes.NotApplicable, Phrases.Bounds.Slides);
        }

        if (footing.Shape == FootingShape.Strip)
        {
            var whole = new LoadedSection(strata, footing.Outline.Width / 2);
            return OfStrip(whole, footing, horizontalShare) with { AreStandIns = footing.IsPushedAlongY };
        }

        // Other shapes are taken on Meyerhof's effective base, with the horizontal load across it.
        var strip = new LoadedSection(strata, ground.Base.Width / 2);
        var squareness = ground.Base.Width / ground.Base.Length;
        var needsStrip = squareness < 1 || horizontalShare > 0;
        ValueList<LoadedSection> leaning = horizontalShare > 0 ? [strip with { HorizontalShare = horizontalShare }] : [];
        return new(needsStrip ? strip : null, strip with { IsAxisymmetric = true }, leaning)
        {
            Squareness = squareness,
            AreaShare = ground.Base.Share,
            AreStandIns = footing.Shape != FootingShape.Circle || footing.Leans,
        };
    }

    /// <summary>The section is seen from the side that puts the load at a positive x.</summary>
    private static FootingSections OfStrip(LoadedSection whole, Footing footing, double horizontalShare)
    {
        if (!footing.Leans)
        {
            return new(whole, Circle: null, Leaning: []);
        }

        var toward = whole with { Eccentricity = Math.Abs(footing.Eccentricity.X), HorizontalShare = horizontalShare };
        var away = toward with { HorizontalShare = -horizontalShare };
        var directionMatters = toward.Eccentricity > 0 && horizontalShare > 0;
        ValueList<LoadedSection> leaning = (directionMatters, footing.IsPushedTowardEccentricity) switch
        {
            (false, _) or (true, true) => [toward],
            (true, false) => [away],
            (true, null) => [toward, away],
        };
        return new(Strip: null, Circle: null, leaning);
    }
}
