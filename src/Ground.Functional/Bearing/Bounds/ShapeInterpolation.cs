namespace Ground.Functional;

/// <summary>One bound of each of a footing's sections, in kPa, and the footing's own from them.</summary>
/// <param name="Sections">The sections.</param>
/// <param name="Strip">The bound of the strip under a vertical load; null if there is no such section.</param>
/// <param name="Circle">That of the circle.</param>
/// <param name="Leaning">The least of those of the strips under the leaning load.</param>
internal sealed record ShapeInterpolation(FootingSections Sections, double? Strip, double? Circle, double? Leaning)
{
    /// <summary>The mean pressure on the whole footing.</summary>
    public double OnFooting => Sections.AreaShare * (Leaning is { } leaning ? Inclined(leaning) : Vertical);

    /// <summary>The capacity under the inclined load over that under a vertical one.</summary>
    public double InclinationFactor => OnFooting / (Sections.AreaShare * Vertical);

    /// <summary>Linear in B'/L' from the strip to the circle of the same width, as the codes' factors for shape are.</summary>
    private double Vertical => double.Lerp(Strip ?? Circle!.Value, Circle ?? Strip!.Value, Sections.Squareness);

    private static double PressureAtSliding(LoadedSection section)
    {
        var underBase = section.Strata[0];
        var unresistedShare = section.HorizontalShare - Math.Tan(underBase.Friction);
        return unresistedShare > 0 ? underBase.Cohesion / unresistedShare : double.PositiveInfinity;
    }

    /// <summary>The gain from the shape fades as inclination lowers the capacity, since failure nears sliding, which has none.</summary>
    private double Inclined(double leaning)
    {
        if (Strip is not { } strip)
        {
            return leaning;
        }

        var shapeFactor = Vertical / strip;
        var faded = Math.Min(shapeFactor, double.Lerp(1, shapeFactor, Math.Min(1, leaning / strip)));
        return Math.Min(faded * leaning, PressureAtSliding(Sections.Leaning[0]));
    }
}
