namespace Ground.Functional;

/// <summary>Bounds an embankment's factor of safety by limit analysis.</summary>
internal static class EmbankmentBounds
{
    /// <summary>It is more than the edge of a fill with no friction can carry, so a clay fill that stands takes all.</summary>
    private const double MostOnSurfaceOverCohesion = 6;

    /// <summary>The part of the crest's pressure that acts on its surface, in kPa.</summary>
    public static double PressureOnSurface(EmbankmentSection embankment) =>
        Math.Min(embankment.CrestPressure, MostOnSurfaceOverCohesion * embankment.Cohesion);

    /// <param name="embankment">The fill and its ground.</param>
    /// <param name="guess">The factor, roughly.</param>
    /// <param name="options">The gap and the dilation.</param>
    /// <param name="progress">Receives the share of the work that is done.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="NoResultException">A layer has no strength.</exception>
    public static SectionBounds Of(
        EmbankmentSection embankment,
        double guess,
        LimitAnalysisOptions options,
        IProgress<double>? progress,
        CancellationToken cancellation) =>
        new SafetySearch(SectionOf(embankment, options), guess, options.Gap, cancellation).Run(progress);

    /// <summary>
    /// The edge of a pressure on a surface with little cohesion always fails, in a sliver that does no harm. So such a fill takes
    /// only a part on its surface. The rest is added to the weight of the band under the crest.
    /// </summary>
    private static LoadedSection SectionOf(EmbankmentSection embankment, LimitAnalysisOptions options)
    {
        var top = -embankment.Height;
        var onSurface = PressureOnSurface(embankment);
        var addedWeight = (embankment.CrestPressure - onSurface) / embankment.Cover;

        var friction = double.DegreesToRadians(embankment.Friction);
        var fill = GroundStrata.Reduced(new(top + embankment.Cover, 0, embankment.Cohesion, friction, embankment.UnitWeight), options);
        var underCrest = fill with { Top = top, Bottom = fill.Top, UnitWeight = fill.UnitWeight + addedWeight };
        return new([underCrest, fill, .. GroundStrata.Of(embankment.Ground, options)], embankment.ToeX)
        {
            CrestHalfWidth = embankment.ShoulderX,
            CrestPressure = onSurface,
        };
    }
}
